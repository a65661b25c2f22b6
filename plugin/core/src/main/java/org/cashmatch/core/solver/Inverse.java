package org.cashmatch.core.solver;

import java.util.Arrays;

/**
 * The inverse of the square matrix of active constraints over basic variables, held dense and updated in place.
 *
 * <p>It has a <em>slot</em> for each basic variable and an <em>edge</em> for each constraint. Edge {@code i} is the move
 * of the basic variables that raises constraint {@code i} by 1 and keeps all others. The matrix is about as large as
 * the number of periods, and on a half-yearly grid coupons fill it. On a much finer grid its size dominates the time.
 */
final class Inverse {
    private static final double SINGULAR = 1e-13;

    /** How many times faster an entry of a dense product is than one of a sparse product. */
    private static final int DENSE_SPEED = 4;

    /** By slot, then by edge: nearly all work is then on whole rows, and vectorises. */
    private double[][] rows = new double[0][];

    /** By edge. They are summed while a pivot has each row in the cache anyway. */
    private double[] squaredLengths = {};

    private int size;

    /** The move of one slot along one edge. */
    double entry(int slot, int edge) {
        return rows[slot][edge];
    }

    /** The rate at which a function, given by slot, changes along each edge. */
    double[] alongEdges(double[] bySlot) {
        double[] rates = new double[size];
        for (int slot = 0; slot < size; slot++) {
            if (bySlot[slot] != 0) {
                Vectors.addMultiple(rates, bySlot[slot], rows[slot], size);
            }
        }
        return rates;
    }

    /** The move of each slot when each edge is followed by the given amount. */
    double[] combine(double[] byEdge) {
        double[] moves = new double[size];
        Form sparse = Form.of(byEdge);
        boolean isSparse = DENSE_SPEED * sparse.coordinates().length < size;
        for (int slot = 0; slot < size; slot++) {
            moves[slot] = isSparse ? sparse.at(rows[slot]) : Vectors.dot(rows[slot], byEdge, size);
        }
        return moves;
    }

    double length(int edge) {
        return Math.sqrt(squaredLengths[edge]);
    }

    /** Adds a last slot, and a last edge that moves it by 1 and the other slots as given. A pivot must follow. */
    void grow(double[] moves) {
        if (size == rows.length) {
            int capacity = size + size / 4 + 16;
            squaredLengths = new double[capacity];
            rows = Arrays.copyOf(rows, capacity);
            Arrays.setAll(rows, slot -> slot < size ? Arrays.copyOf(rows[slot], capacity) : new double[capacity]);
        }
        for (int slot = 0; slot < size; slot++) {
            rows[slot][size] = moves[slot];
        }
        Arrays.fill(rows[size], 0);
        rows[size][size] = 1;
        size++;
    }

    /** Replaces the constraint of an edge by one that has the given rates along the present edges. */
    void replace(int edge, double[] rates) {
        Arrays.fill(squaredLengths, 0);
        double squaredLength = 0;
        for (int slot = 0; slot < size; slot++) {
            double move = rows[slot][edge] / rates[edge];
            subtract(rows[slot], move, rates, squaredLengths, size);
            rows[slot][edge] = move;
            squaredLength += move * move;
        }
        squaredLengths[edge] = squaredLength;
    }

    /** Fixes a slot's variable in place of an edge's constraint. The last slot and the last edge fill the gaps. */
    void shrink(int slot, int edge) {
        double[] fixed = rows[slot];
        size--;
        rows[slot] = rows[size];
        rows[size] = fixed;
        Arrays.fill(squaredLengths, 0);
        for (int other = 0; other < size; other++) {
            double[] row = rows[other];
            subtract(row, row[edge] / fixed[edge], fixed, squaredLengths, size + 1);
            row[edge] = row[size];
        }
        squaredLengths[edge] = squaredLengths[size];
    }

    private static void subtract(double[] row, double factor, double[] values, double[] squares, int length) {
        for (int i = 0; i < length; i++) {
            double entry = row[i] - factor * values[i];
            row[i] = entry;
            squares[i] += entry * entry;
        }
    }

    /** Makes an edge the negative sum of the given edges, itself among them. */
    void reverse(int edge, int[] edges) {
        squaredLengths[edge] = 0;
        for (int slot = 0; slot < size; slot++) {
            double sum = 0;
            for (int other : edges) {
                sum += rows[slot][other];
            }
            rows[slot][edge] = -sum;
            squaredLengths[edge] += sum * sum;
        }
    }

    void clear() {
        size = 0;
    }

    /**
     * Inverts afresh, by Gauss-Jordan elimination with partial pivoting, to shed the rounding of many updates.
     *
     * @param constraints by edge, then by slot; they are overwritten
     * @return false where the matrix is singular
     */
    boolean invert(double[][] constraints, Runnable checkpoint) {
        int[] pivotEdge = new int[size];
        boolean[] used = new boolean[size];
        for (int slot = 0; slot < size; slot++) {
            checkpoint.run();
            int best = -1;
            for (int edge = 0; edge < size; edge++) {
                if (!used[edge]
                        && (best < 0 || Math.abs(constraints[edge][slot]) > Math.abs(constraints[best][slot]))) {
                    best = edge;
                }
            }
            if (!(Math.abs(constraints[best][slot]) > SINGULAR)) {
                return false;
            }
            used[best] = true;
            pivotEdge[slot] = best;
            eliminate(constraints, constraints[best], slot);
        }
        Arrays.fill(squaredLengths, 0);
        for (int slot = 0; slot < size; slot++) {
            for (int other = 0; other < size; other++) {
                rows[slot][pivotEdge[other]] = constraints[pivotEdge[slot]][other];
            }
            Vectors.addProducts(squaredLengths, rows[slot], rows[slot], size);
        }
        return true;
    }

    /** One step of the elimination. The cleared column is reused for the matching column of the inverse. */
    private void eliminate(double[][] matrix, double[] pivotRow, int column) {
        double pivot = pivotRow[column];
        pivotRow[column] = 1;
        for (int i = 0; i < size; i++) {
            pivotRow[i] /= pivot;
        }
        for (double[] row : matrix) {
            double factor = row[column];
            if (row != pivotRow && factor != 0) {
                row[column] = 0;
                Vectors.addMultiple(row, -factor, pivotRow, size);
            }
        }
    }
}
