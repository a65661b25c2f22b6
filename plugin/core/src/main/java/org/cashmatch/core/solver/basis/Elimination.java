package org.cashmatch.core.solver.basis;

import java.util.Arrays;
import org.cashmatch.core.machine.MinQueue;
import org.cashmatch.core.machine.SparseVector;
import org.cashmatch.core.machine.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Gaussian elimination that keeps a sparse matrix sparse. Each step takes the shortest column that is left, and of its
 * large entries the one in the shortest row. On our bases that fills in little more than Markowitz's full search.
 */
public final class Elimination {
    private static final double SINGULAR = 1e-13;

    /** A pivot is at least this share of the largest entry in its column. */
    private static final double THRESHOLD = 0.2;

    private final SparseVector[] columns;

    /** By row: the columns that have had an entry there, and how many of them are left. */
    private final int[][] patterns;

    private final int[] patternSizes;
    private final int[] rowLengths;
    private final MinQueue shortestFirst = new MinQueue();
    private final Factors factors;

    /** By row: where it stands in the pivot's column, counted from 1; otherwise 0. */
    private final int[] places;

    /** By place: the last update that found that row in its column. */
    private final int[] seen;

    private int updates;

    private Elimination(SparseVector[] matrix) {
        int size = matrix.length;
        columns = new SparseVector[size];
        patterns = new int[size][8];
        patternSizes = new int[size];
        rowLengths = new int[size];
        places = new int[size];
        seen = new int[size + 1];
        factors = new Factors(new int[size], new int[size], new Triangle(), new double[size], new Triangle());
        Arrays.fill(factors.columnRanks(), -1);
        for (int j = 0; j < size; j++) {
            columns[j] = new SparseVector(matrix[j]);
            shortestFirst.add(columns[j].size, j);
            for (int i = 0; i < columns[j].size; i++) {
                note(columns[j].indices[i], j);
            }
        }
    }

    /** The factors of a square matrix, or null where it is singular. */
    public static @Nullable Factors of(SparseVector[] matrix, Runnable checkpoint) {
        Elimination elimination = new Elimination(matrix);
        for (int rank = 0; rank < matrix.length; rank++) {
            checkpoint.run();
            if (!elimination.step(rank)) {
                return null;
            }
        }
        Factors factors = elimination.factors;
        factors.lower().rank(factors.rowRanks());
        factors.upper().rank(factors.columnRanks());
        return factors;
    }

    private void note(int row, int column) {
        if (patternSizes[row] == patterns[row].length) {
            patterns[row] = Arrays.copyOf(patterns[row], 2 * patternSizes[row]);
        }
        patterns[row][patternSizes[row]++] = column;
        rowLengths[row]++;
    }

    private boolean step(int rank) {
        int shortest = shortestColumn();
        SparseVector column = columns[shortest];
        double largest = Vectors.largestMagnitude(column.values, column.size);
        if (!(largest > SINGULAR)) {
            return false;
        }
        int row = shortestRow(column, THRESHOLD * largest);
        double inversePivot = 1 / column.remove(row);
        factors.rowRanks()[row] = rank;
        factors.columnRanks()[shortest] = rank;
        factors.inversePivots()[rank] = inversePivot;
        for (int i = 0; i < column.size; i++) {
            factors.lower().add(rank, column.indices[i], column.values[i] * inversePivot);
            places[column.indices[i]] = i + 1;
            rowLengths[column.indices[i]]--;
        }
        for (int i = 0; i < patternSizes[row]; i++) {
            int other = patterns[row][i];
            if (factors.columnRanks()[other] < 0) {
                int before = columns[other].size;
                double factor = columns[other].remove(row) * inversePivot;
                factors.upper().add(rank, other, factor);
                subtract(other, factor, column);
                if (columns[other].size < before) {
                    shortestFirst.add(columns[other].size, other);
                }
            }
        }
        for (int i = 0; i < column.size; i++) {
            places[column.indices[i]] = 0;
        }
        return true;
    }

    /** A column that has grown since it was queued goes back into the queue. */
    private int shortestColumn() {
        while (true) {
            double queuedSize = shortestFirst.firstPriority();
            int column = (int) shortestFirst.removeFirst();
            if (factors.columnRanks()[column] < 0) {
                if (columns[column].size <= queuedSize) {
                    return column;
                }
                shortestFirst.add(columns[column].size, column);
            }
        }
    }

    private int shortestRow(SparseVector column, double leastPivot) {
        int best = -1;
        for (int i = 0; i < column.size; i++) {
            int row = column.indices[i];
            if (Math.abs(column.values[i]) >= leastPivot && (best < 0 || rowLengths[row] < rowLengths[best])) {
                best = row;
            }
        }
        return best;
    }

    /** Takes a multiple of the pivot's column from another. */
    private void subtract(int target, double factor, SparseVector pivot) {
        SparseVector column = columns[target];
        updates++;
        for (int i = 0; i < column.size; i++) {
            int place = places[column.indices[i]];
            if (place > 0) {
                column.values[i] -= factor * pivot.values[place - 1];
                seen[place] = updates;
            }
        }
        for (int i = 0; i < pivot.size; i++) {
            if (seen[i + 1] != updates) {
                column.add(pivot.indices[i], -factor * pivot.values[i]);
                note(pivot.indices[i], target);
            }
        }
    }
}
