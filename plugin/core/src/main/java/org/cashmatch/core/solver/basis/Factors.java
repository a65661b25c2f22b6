package org.cashmatch.core.solver.basis;

/**
 * A square matrix as the product {@code L D U}, once its rows and columns are put in the order of their <em>ranks</em>.
 * Vectors are by rank.
 *
 * @param inversePivots by rank: one over the entry of {@code D}
 */
public record Factors(int[] rowRanks, int[] columnRanks, Triangle lower, double[] inversePivots, Triangle upper) {
    /** Turns a right side into the solution. */
    void solve(double[] vector) {
        lower.forward(vector);
        scale(vector);
        upper.backward(vector);
    }

    /** The same for the transposed matrix. */
    void solveTransposed(double[] vector) {
        upper.forward(vector);
        scale(vector);
        lower.backward(vector);
    }

    private void scale(double[] vector) {
        for (int rank = 0; rank < inversePivots.length; rank++) {
            vector[rank] *= inversePivots[rank];
        }
    }
}
