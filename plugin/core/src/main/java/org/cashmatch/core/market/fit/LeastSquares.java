package org.cashmatch.core.market.fit;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.QR;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/** Levenberg and Marquardt's search for the least sum of squares of a few smooth functions. ojAlgo solves each step. */
final class LeastSquares {
    private static final int MOST_STEPS = 300;
    private static final double DIFFERENCE = 1e-6;
    private static final double LEAST_GAIN = 1e-11;
    private static final double MOST_DAMPING = 1e8;
    private static final double LEAST_DAMPING = 1e-9;

    static {
        System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
    }

    private LeastSquares() {}

    /** The nearest point to {@code start} at which the squared residuals have a minimum. */
    static double[] minimise(UnaryOperator<double[]> residuals, double[] start) {
        double[] point = start;
        double damping = 1;
        for (int step = 0; step < MOST_STEPS && damping < MOST_DAMPING; step++) {
            double[] here = residuals.apply(point);
            double[] next = step(residuals, point, here, damping);
            double gain = sumOfSquares(here) - sumOfSquares(residuals.apply(next));
            if (gain > 0 && gain < LEAST_GAIN) {
                return next;
            }
            point = gain > 0 ? next : point;
            damping = gain > 0 ? Math.max(LEAST_DAMPING, damping / 3) : 4 * damping;
        }
        return point;
    }

    static double sumOfSquares(double[] values) {
        return Arrays.stream(values).map(value -> value * value).sum();
    }

    /** The damping enters as further rows, which keeps the linear problem of full rank. */
    private static double[] step(UnaryOperator<double[]> residuals, double[] point, double[] here, double damping) {
        R064Store slopes = R064Store.FACTORY.make(here.length + point.length, point.length);
        R064Store wanted = R064Store.FACTORY.make(here.length + point.length, 1);
        for (int j = 0; j < point.length; j++) {
            double[] moved = point.clone();
            moved[j] += DIFFERENCE;
            double[] there = residuals.apply(moved);
            for (int i = 0; i < here.length; i++) {
                slopes.set(i, j, (there[i] - here[i]) / DIFFERENCE);
                wanted.set(i, 0, -here[i]);
            }
            slopes.set(here.length + j, j, Math.sqrt(damping));
        }
        QR<Double> factors = QR.R064.make(slopes);
        factors.decompose(slopes);
        MatrixStore<Double> change = factors.getSolution(wanted);
        return IntStream.range(0, point.length)
                .mapToDouble(j -> point[j] + change.doubleValue(j))
                .toArray();
    }
}
