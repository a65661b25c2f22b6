package org.cashmatch.core.solver.space;

import java.util.Arrays;
import org.cashmatch.core.machine.SparseVector;

/** A sparse vector over the {@link Space}'s coordinates; mostly a linear function of them. One may occur twice. */
public record Form(int[] coordinates, double[] coefficients) {
    public static final Form ZERO = new Form(new int[0], new double[0]);

    public static Form of(double[] dense) {
        SparseVector entries = new SparseVector(0);
        for (int coordinate = 0; coordinate < dense.length; coordinate++) {
            if (dense[coordinate] != 0) {
                entries.add(coordinate, dense[coordinate]);
            }
        }
        return of(entries);
    }

    public static Form of(SparseVector entries) {
        return new Form(Arrays.copyOf(entries.indices, entries.size), Arrays.copyOf(entries.values, entries.size));
    }

    /** The same with one more term. */
    public Form plus(int coordinate, double coefficient) {
        int count = coordinates.length;
        Form form = new Form(Arrays.copyOf(coordinates, count + 1), Arrays.copyOf(coefficients, count + 1));
        form.coordinates[count] = coordinate;
        form.coefficients[count] = coefficient;
        return form;
    }

    public double at(double[] point) {
        double sum = 0;
        for (int i = 0; i < coordinates.length; i++) {
            sum += coefficients[i] * point[coordinates[i]];
        }
        return sum;
    }

    public void addTo(double[] dense, double factor) {
        for (int i = 0; i < coordinates.length; i++) {
            dense[coordinates[i]] += factor * coefficients[i];
        }
    }

    /** Sets a vector to zero wherever this has a term. */
    public void clear(double[] dense) {
        for (int coordinate : coordinates) {
            dense[coordinate] = 0;
        }
    }
}
