package org.cashmatch.core.solver;

import java.util.Arrays;

/** A column of a sparse matrix, whose entries come and go. They are in no order. */
final class Column {
    private static final int SPARE = 4;

    int[] rows;
    double[] values;
    int size;

    /** An empty one with room for so many entries, and a few more. */
    Column(int expected) {
        rows = new int[expected + SPARE];
        values = new double[expected + SPARE];
    }

    Column(Column other) {
        size = other.size;
        rows = Arrays.copyOf(other.rows, size + SPARE);
        values = Arrays.copyOf(other.values, size + SPARE);
    }

    void add(int row, double value) {
        if (size == rows.length) {
            rows = Arrays.copyOf(rows, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        rows[size] = row;
        values[size++] = value;
    }

    /** Takes out an entry that is there, and gives its value. */
    double remove(int row) {
        int i = --size;
        while (rows[i] != row) {
            i--;
        }
        double value = values[i];
        rows[i] = rows[size];
        values[i] = values[size];
        return value;
    }

    double dot(double[] byRow) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += values[i] * byRow[rows[i]];
        }
        return sum;
    }

    void addTo(double[] byRow, double factor) {
        for (int i = 0; i < size; i++) {
            byRow[rows[i]] += factor * values[i];
        }
    }
}
