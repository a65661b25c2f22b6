package org.cashmatch.core.solver.basis;

import java.util.Arrays;

/**
 * A sparse triangular matrix with ones on its diagonal. Each other entry links an early index to a later one. Most
 * indices have only a few, so a solve is one flat loop over the entries: a loop for each index would mostly mispredict.
 */
final class Triangle {
    private int[] early = new int[64];
    private int[] late = new int[64];
    private double[] values = new double[64];
    private int size;

    /** Entries must come in order of their early index. */
    void add(int first, int second, double value) {
        if (size == values.length) {
            early = Arrays.copyOf(early, 2 * size);
            late = Arrays.copyOf(late, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        early[size] = first;
        late[size] = second;
        values[size++] = value;
    }

    /** Renumbers the late indices, which are not known while the entries are added. */
    void rank(int[] ranks) {
        for (int i = 0; i < size; i++) {
            late[i] = ranks[late[i]];
        }
    }

    /** Solves in place, as a lower triangle. */
    void forward(double[] vector) {
        for (int i = 0; i < size; i++) {
            vector[late[i]] -= values[i] * vector[early[i]];
        }
    }

    /** Solves in place, as an upper triangle. */
    void backward(double[] vector) {
        for (int i = size - 1; i >= 0; i--) {
            vector[early[i]] -= values[i] * vector[late[i]];
        }
    }
}
