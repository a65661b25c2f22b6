package org.cashmatch.core.solver;

/** A sparse linear function of the {@link Space}'s coordinates. */
record Form(int[] coordinates, double[] coefficients) {
    static Form of(double[] dense) {
        int count = 0;
        for (double coefficient : dense) {
            count += coefficient == 0 ? 0 : 1;
        }
        Form form = new Form(new int[count], new double[count]);
        for (int coordinate = 0, i = 0; i < count; coordinate++) {
            if (dense[coordinate] != 0) {
                form.coordinates[i] = coordinate;
                form.coefficients[i++] = dense[coordinate];
            }
        }
        return form;
    }

    double at(double[] point) {
        double sum = 0;
        for (int i = 0; i < coordinates.length; i++) {
            sum += coefficients[i] * point[coordinates[i]];
        }
        return sum;
    }

    void addTo(double[] dense, double factor) {
        for (int i = 0; i < coordinates.length; i++) {
            dense[coordinates[i]] += factor * coefficients[i];
        }
    }
}
