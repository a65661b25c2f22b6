package org.cashmatch.core.lp.program;

import java.util.Arrays;

/** A constant plus multiples of columns. It grows in place, and may name a column more than once. */
public final class Sum {
    private int[] columns = new int[4];
    private double[] coefficients = new double[4];
    private int size;
    private double constant;

    static Sum ofColumn(int column) {
        Sum sum = new Sum();
        sum.append(column, 1);
        return sum;
    }

    static Sum ofConstant(double constant) {
        Sum sum = new Sum();
        sum.constant = constant;
        return sum;
    }

    /** Adds a multiple of another sum to this one. */
    Sum plus(double factor, Sum other) {
        for (int i = 0; factor != 0 && i < other.size; i++) {
            append(other.columns[i], factor * other.coefficients[i]);
        }
        constant += factor * other.constant;
        return this;
    }

    Sum plus(Sum other) {
        return plus(1, other);
    }

    Sum minus(Sum other) {
        return plus(-1, other);
    }

    /** A new sum. */
    Sum times(double factor) {
        return new Sum().plus(factor, this);
    }

    private void append(int column, double coefficient) {
        if (size == columns.length) {
            columns = Arrays.copyOf(columns, 4 * size);
            coefficients = Arrays.copyOf(coefficients, 4 * size);
        }
        columns[size] = column;
        coefficients[size++] = coefficient;
    }

    public int size() {
        return size;
    }

    public int column(int term) {
        return columns[term];
    }

    public double coefficient(int term) {
        return coefficients[term];
    }

    public double constant() {
        return constant;
    }

    double at(double[] solution) {
        double sum = constant;
        for (int i = 0; i < size; i++) {
            sum += coefficients[i] * solution[columns[i]];
        }
        return sum;
    }

    double largestCoefficient() {
        return Arrays.stream(coefficients, 0, size).map(Math::abs).max().orElse(0);
    }
}
