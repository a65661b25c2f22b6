package org.cashmatch.core.solver.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cashmatch.core.machine.SparseVector;
import org.cashmatch.core.machine.Vectors;

/**
 * The inverse of a square matrix whose rows and columns come and go: its {@link Factors} at some time, and a list of the
 * changes since. Edge {@code i} is the move of the columns that raises row {@code i} by 1 and keeps all others.
 *
 * <p>Inside, a row or column keeps its rank until the next factors. A new one takes the next number, and one that has
 * gone leaves a number that is no longer read.
 */
public final class Inverse {
    private sealed interface Change {}

    /** Other edges are taken from that of one row, in the given amounts. */
    private record Combination(int row, SparseVector amounts) implements Change {}

    /** The edge of one row is taken from every edge, in the given amounts. */
    private record Pivot(int row, double[] amounts) implements Change {}

    private final Factors factors;
    private final List<Change> changes = new ArrayList<>();
    private int[] rowRanks;
    private int[] columnRanks;
    private int size;
    private int ranks;

    public Inverse(Factors factors) {
        this.factors = factors;
        rowRanks = factors.rowRanks();
        columnRanks = factors.columnRanks();
        size = rowRanks.length;
        ranks = size;
    }

    /** The number of changes since the factors. */
    public int changes() {
        return changes.size();
    }

    /** The rate at which a function, given by column, changes along each edge. */
    public double[] alongEdges(double[] byColumn) {
        double[] rates = ranked(byColumn, columnRanks);
        factors.solveTransposed(rates);
        for (Change change : changes) {
            if (change instanceof Pivot pivot) {
                Vectors.addMultiple(rates, -rates[pivot.row], pivot.amounts, pivot.amounts.length);
            } else if (change instanceof Combination combination) {
                rates[combination.row] -= combination.amounts.dot(rates);
            }
        }
        return unranked(rates, rowRanks);
    }

    /** The move of each column when each edge is followed by the given amount. */
    public double[] combine(double[] byEdge) {
        double[] moves = ranked(byEdge, rowRanks);
        Support support = new Support(moves);
        for (int i = changes.size() - 1; i >= 0; i--) {
            if (changes.get(i) instanceof Pivot pivot) {
                support.add(pivot.row, -support.dot(pivot.amounts));
            } else if (changes.get(i) instanceof Combination combination) {
                double factor = moves[combination.row];
                for (int n = 0; factor != 0 && n < combination.amounts.size; n++) {
                    support.add(combination.amounts.indices[n], -factor * combination.amounts.values[n]);
                }
            }
        }
        factors.solve(moves);
        return unranked(moves, columnRanks);
    }

    /** Adds a last column, and a last row that is 1 there and 0 elsewhere. */
    public void grow(SparseVector column) {
        rowRanks = Arrays.copyOf(rowRanks, size + 1);
        columnRanks = Arrays.copyOf(columnRanks, size + 1);
        rowRanks[size] = ranks;
        columnRanks[size++] = ranks++;
        subtract(size - 1, column);
    }

    /** Takes other edges from one, in the given amounts. */
    public void subtract(int edge, SparseVector amounts) {
        SparseVector ranked = new SparseVector(amounts);
        for (int i = 0; i < ranked.size; i++) {
            ranked.indices[i] = rowRanks[ranked.indices[i]];
        }
        changes.add(new Combination(rowRanks[edge], ranked));
    }

    /** Takes one edge from every edge, in the given amounts. */
    public void pivot(int edge, double[] amounts) {
        changes.add(new Pivot(rowRanks[edge], ranked(amounts, rowRanks)));
    }

    /** Drops a column and the row that holds it fixed. The last column and the last row fill the gaps. */
    public void shrink(int column, int row) {
        size--;
        columnRanks[column] = columnRanks[size];
        rowRanks[row] = rowRanks[size];
    }

    private double[] ranked(double[] vector, int[] order) {
        double[] ranked = new double[ranks];
        for (int i = 0; i < size; i++) {
            ranked[order[i]] = vector[i];
        }
        return ranked;
    }

    private double[] unranked(double[] ranked, int[] order) {
        double[] vector = new double[size];
        for (int i = 0; i < size; i++) {
            vector[i] = ranked[order[i]];
        }
        return vector;
    }

    /** Keeps track of where a vector that is mostly zeros is not. */
    private static final class Support {
        private final double[] vector;
        private final boolean[] isListed;
        private final int[] listed;
        private int size;

        Support(double[] vector) {
            this.vector = vector;
            isListed = new boolean[vector.length];
            listed = new int[vector.length];
            for (int i = 0; i < vector.length; i++) {
                if (vector[i] != 0) {
                    add(i, 0);
                }
            }
        }

        void add(int index, double amount) {
            vector[index] += amount;
            if (!isListed[index]) {
                isListed[index] = true;
                listed[size++] = index;
            }
        }

        /** The other vector is zero beyond its end. */
        double dot(double[] other) {
            if (4 * size > other.length) {
                return Vectors.dot(other, vector, other.length);
            }
            double sum = 0;
            for (int i = 0; i < size; i++) {
                sum += listed[i] < other.length ? other[listed[i]] * vector[listed[i]] : 0;
            }
            return sum;
        }
    }
}
