package org.cashmatch.core.solver.simplex;

import java.util.Arrays;
import org.cashmatch.core.machine.SparseVector;
import org.cashmatch.core.machine.Vectors;
import org.cashmatch.core.solver.basis.Inverse;

/**
 * The length of every edge of a {@link Basis}, as {@link Probes} define it. Each probe's rates follow a pivot in one
 * vectorised loop, which costs less than any solve with the basis.
 */
final class EdgeLengths {
    /** A length of zero would be an accident of the probes' signs. */
    private static final double LEAST = 1e-9;

    private final double[][] probes;

    /** By probe, then by edge. */
    private final double[][] rates;

    /** By edge: the sum of its squared rates. */
    private double[] squares;

    EdgeLengths(double[][] probes, Basis basis) {
        this.probes = probes;
        rates = Arrays.stream(probes).map(basis::alongEdges).toArray(double[][]::new);
        squares = new double[basis.rows()];
        for (double[] byEdge : rates) {
            Vectors.addProducts(squares, byEdge, byEdge, squares.length);
        }
    }

    double of(int edge) {
        return LEAST + Math.sqrt(squares[edge]);
    }

    /** The length of the edge that raises a variable which is not basic. */
    double of(int variable, SparseVector column) {
        double sum = 0;
        for (int probe = 0; probe < probes.length; probe++) {
            double rate = probes[probe][variable] - column.dot(rates[probe]);
            sum += rate * rate;
        }
        return LEAST + Math.sqrt(sum);
    }

    /** Follows {@link Inverse#grow}. A pivot must come next. */
    void grow(int edge, int variable, SparseVector column) {
        if (edge == squares.length) {
            squares = Arrays.copyOf(squares, 2 * edge);
            Arrays.setAll(rates, probe -> Arrays.copyOf(rates[probe], 2 * edge));
        }
        for (int probe = 0; probe < probes.length; probe++) {
            rates[probe][edge] = probes[probe][variable] - column.dot(rates[probe]);
        }
    }

    /** Follows {@link Inverse#subtract}. */
    void subtract(int edge, SparseVector amounts) {
        squares[edge] = 0;
        for (double[] byEdge : rates) {
            byEdge[edge] -= amounts.dot(byEdge);
            squares[edge] += byEdge[edge] * byEdge[edge];
        }
    }

    /** Follows {@link Inverse#pivot}. */
    void pivot(int edge, double[] amounts) {
        double[] sums = squares;
        Arrays.fill(sums, 0, amounts.length, 0);
        for (double[] byEdge : rates) {
            double factor = byEdge[edge];
            for (int i = 0; i < amounts.length; i++) {
                double rate = byEdge[i] - factor * amounts[i];
                byEdge[i] = rate;
                sums[i] += rate * rate;
            }
        }
    }

    /** Lets the last edge fill a gap. */
    void move(int last, int gap) {
        squares[gap] = squares[last];
        for (double[] byEdge : rates) {
            byEdge[gap] = byEdge[last];
        }
    }
}
