package org.cashmatch.core.market.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.market.RateModel;
import org.cashmatch.core.text.Figures;
import org.jspecify.annotations.Nullable;

/**
 * The two-factor model whose yearly moves are most like those of a history.
 *
 * <p>It has the least sum of squares of each tenor's error in deviation, as a share of the average deviation, and
 * of each pair's error in correlation. Errors as a share of each tenor's own would let short rates that a central bank
 * has pinned decide the fit.
 *
 * <p>A year's moves say little about mean reversion, and on their own they often ask for almost none. A model that
 * reprices its curve must then lift the average of far rates, by convexity, to levels that nobody expects. So the fit
 * is held to a limit on that lift.
 *
 * @param model with four digits to each parameter, and the slower factor first
 * @param unheld what the fit would be without the limit; null where that made no difference
 */
public record ModelFit(
        YearlyMoves history, RateModel model, @Nullable RateModel unheld) {
    /** How far the average short rate may lie above the forward rate, as a fraction, in the year {@link #FAR_YEAR}. */
    public static final double MOST_LIFT = 0.035;

    public static final int FAR_YEAR = 80;

    /** There are about four pairs to a tenor, so this gives correlations the say that deviations have. */
    private static final double PAIR_WEIGHT = 0.5;

    /** The weight of the share by which the limit is broken. */
    private static final double PENALTY = 20;

    /**
     * Of the slow mean reversion, its volatility, the gap to the fast one, that one's volatility, and the correlation.
     */
    private static final double[] LOWEST = {0, 0, 0.05, 0, -0.99};

    private static final double[] HIGHEST = {1, 0.2, 5, 0.2, 0.99};

    private static final double[][] STARTS = {
        {0.05, 0.01, 0.4, 0.01, -0.3}, {0.02, 0.005, 1, 0.01, 0.3}, {0.15, 0.02, 0.2, 0.02, -0.7}
    };

    private static final int DIGITS = 4;

    public static ModelFit of(YearlyMoves history, Monitor monitor) {
        RateModel free = best(history, 0, monitor);
        return free.lift(FAR_YEAR) <= MOST_LIFT
                ? new ModelFit(history, free, null)
                : new ModelFit(history, best(history, PENALTY, monitor), free);
    }

    /** The moves of the fitted model, at the history's tenors and level. */
    public YearlyMoves fitted() {
        return moves(model, history);
    }

    private static RateModel best(YearlyMoves history, double penalty, Monitor monitor) {
        UnaryOperator<double[]> residuals = point -> {
            monitor.checkCancelled();
            return residuals(model(point, value -> value), history, penalty);
        };
        double[] best = Arrays.stream(STARTS)
                .map(start -> LeastSquares.minimise(residuals, unbounded(start)))
                .min(Comparator.comparingDouble(point -> LeastSquares.sumOfSquares(residuals.apply(point))))
                .orElseThrow();
        return model(best, value -> Double.parseDouble(Figures.rounded(Math.rint(1e7 * value) / 1e7, DIGITS)));
    }

    private static double[] residuals(RateModel model, YearlyMoves history, double penalty) {
        YearlyMoves moves = moves(model, history);
        double average = Arrays.stream(history.deviations()).average().orElseThrow();
        DoubleStream.Builder errors = DoubleStream.builder();
        for (int i = 0; i < history.tenors().length; i++) {
            errors.add((moves.deviations()[i] - history.deviations()[i]) / average);
            for (int j = 0; j < i; j++) {
                double seen = history.correlations()[i][j];
                errors.add(Double.isNaN(seen) ? 0 : PAIR_WEIGHT * (moves.correlations()[i][j] - seen));
            }
        }
        return errors.add(penalty * Math.max(0, model.lift(FAR_YEAR) / MOST_LIFT - 1))
                .build()
                .toArray();
    }

    private static YearlyMoves moves(RateModel model, YearlyMoves like) {
        double[][] covariances = model.yearlyParCovariances(like.tenors(), like.level());
        double[] deviations = new double[covariances.length];
        Arrays.setAll(deviations, i -> Math.sqrt(covariances[i][i]));
        double[][] correlations = new double[deviations.length][deviations.length];
        for (int i = 0; i < deviations.length; i++) {
            for (int j = 0; j < deviations.length; j++) {
                correlations[i][j] = covariances[i][j] / deviations[i] / deviations[j];
            }
        }
        return new YearlyMoves(like.tenors(), deviations, correlations, like.years(), like.level());
    }

    /** The search has no bounds: a logistic curve takes each of its coordinates into the parameter's range. */
    private static RateModel model(double[] point, DoubleUnaryOperator rounding) {
        double[] values = new double[point.length];
        Arrays.setAll(values, i -> LOWEST[i] + (HIGHEST[i] - LOWEST[i]) / (1 + Math.exp(-point[i])));
        values[2] += values[0];
        Arrays.setAll(values, i -> rounding.applyAsDouble(values[i]));
        return RateModel.of(values[0], values[1], values[2], values[3], values[4]);
    }

    private static double[] unbounded(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> Math.log((values[i] - LOWEST[i]) / (HIGHEST[i] - values[i])))
                .toArray();
    }
}
