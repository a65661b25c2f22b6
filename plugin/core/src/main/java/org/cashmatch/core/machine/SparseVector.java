package org.cashmatch.core.machine;

import java.util.Arrays;

/** A sparse vector, such as a column of a matrix, whose entries come and go. They are in no order. */
public final class SparseVector {
    private static final int SPARE = 4;

    public int[] indices;
    public double[] values;
    public int size;

    /** An empty one with room for so many entries, and a few more. */
    public SparseVector(int expected) {
        indices = new int[expected + SPARE];
        values = new double[expected + SPARE];
    }

    public SparseVector(SparseVector other) {
        size = other.size;
        indices = Arrays.copyOf(other.indices, size + SPARE);
        values = Arrays.copyOf(other.values, size + SPARE);
    }

    public void add(int index, double value) {
        if (size == indices.length) {
            indices = Arrays.copyOf(indices, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        indices[size] = index;
        values[size++] = value;
    }

    /** Adds to the last entry where that is at the same index, and otherwise adds an entry. */
    public void merge(int index, double value) {
        if (size > 0 && indices[size - 1] == index) {
            values[size - 1] += value;
        } else {
            add(index, value);
        }
    }

    /** Takes out an entry and gives its value, or 0 where there is none. */
    public double remove(int index) {
        for (int i = size - 1; i >= 0; i--) {
            if (indices[i] == index) {
                double value = values[i];
                indices[i] = indices[--size];
                values[i] = values[size];
                return value;
            }
        }
        return 0;
    }

    public double dot(double[] dense) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += values[i] * dense[indices[i]];
        }
        return sum;
    }

    public void addTo(double[] dense, double factor) {
        for (int i = 0; i < size; i++) {
            dense[indices[i]] += factor * values[i];
        }
    }
}
