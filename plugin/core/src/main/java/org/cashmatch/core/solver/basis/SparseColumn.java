package org.cashmatch.core.solver.basis;

import java.util.Arrays;

/** A column of a sparse matrix, whose entries come and go. They are in no order. */
public final class SparseColumn {
    private static final int SPARE = 4;

    public int[] rows;
    public double[] values;
    public int size;

    /** An empty one with room for so many entries, and a few more. */
    public SparseColumn(int expected) {
        rows = new int[expected + SPARE];
        values = new double[expected + SPARE];
    }

    public SparseColumn(SparseColumn other) {
        size = other.size;
        rows = Arrays.copyOf(other.rows, size + SPARE);
        values = Arrays.copyOf(other.values, size + SPARE);
    }

    public void add(int row, double value) {
        if (size == rows.length) {
            rows = Arrays.copyOf(rows, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        rows[size] = row;
        values[size++] = value;
    }

    /** Adds to the last entry where that is in the same row, and otherwise adds an entry. */
    public void merge(int row, double value) {
        if (size > 0 && rows[size - 1] == row) {
            values[size - 1] += value;
        } else {
            add(row, value);
        }
    }

    /** Takes out an entry and gives its value, or 0 where there is none. */
    public double remove(int row) {
        for (int i = size - 1; i >= 0; i--) {
            if (rows[i] == row) {
                double value = values[i];
                rows[i] = rows[--size];
                values[i] = values[size];
                return value;
            }
        }
        return 0;
    }

    public double dot(double[] byRow) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += values[i] * byRow[rows[i]];
        }
        return sum;
    }

    public void addTo(double[] byRow, double factor) {
        for (int i = 0; i < size; i++) {
            byRow[rows[i]] += factor * values[i];
        }
    }
}
