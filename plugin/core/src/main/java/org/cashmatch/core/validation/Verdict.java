package org.cashmatch.core.validation;

import java.util.stream.IntStream;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.PeriodLosses;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.planning.Aim;
import org.cashmatch.core.result.Plan;
import org.cashmatch.core.risk.Confidence;
import org.cashmatch.core.risk.LossDistribution;

/**
 * What scenarios that a plan was not fitted to say of its limit.
 *
 * @param bound which the true CVaR is within, with the confidence
 * @param excess how far the bound must fall for the plan to pass
 * @param outlier whether one large loss makes the bound what it is
 */
record Verdict(double bound, double excess, boolean outlier) {
    /**
     * The next record loss lies about this many standard deviations of the riskiest date beyond the last one. The losses
     * alone cannot tell that: where all of them tie, they show no spread at all.
     */
    private static final double REACH = 0.15;

    /** Fewer scenarios than this that carry the bound's variance are one. */
    private static final double ONE_OUTLIER = 2;

    static Verdict of(Plan plan, LossDistribution unseen, Aim aim, double confidence, Monitor monitor) {
        double alpha = aim.levels().alpha();
        Confidence test = new Confidence(unseen, monitor);
        double reach = REACH * largestDeviation(plan, monitor);
        double bound = test.cvarAtMost(alpha, confidence, reach);
        // A tie with the threshold keeps a limit on CVaR, but breaks one on bPOE.
        double tie = (Double.isNaN(aim.maxBpoe()) ? -1 : 1) * plan.model().tolerance();
        return new Verdict(
                bound,
                bound - aim.levels().threshold() + tie,
                test.carriers(alpha) < ONE_OUTLIER && unseen.largest() - unseen.var(alpha) > reach);
    }

    boolean passes() {
        return excess <= 0;
    }

    /** The standard deviation of the shortfall on the date where it is largest. */
    private static double largestDeviation(Plan plan, Monitor monitor) {
        LossModel model = plan.model();
        PeriodLosses losses = new PeriodLosses(model, plan.decision());
        double[] origins = new double[model.periods().size()];
        double[] means = new double[origins.length];
        double[] squares = new double[origins.length];
        losses.walk(0, 1, (period, values) -> origins[period - 1] = values[0]);
        for (int block = 0; block < ByScenario.blockCount(model.scenarios()); block++) {
            monitor.checkCancelled();
            int first = block * ByScenario.BLOCK;
            losses.walk(block, (period, values) -> {
                for (int k = 0; k < values.length; k++) {
                    double distance = values[k] - origins[period - 1];
                    means[period - 1] += model.probabilities()[first + k] * distance;
                    squares[period - 1] += model.probabilities()[first + k] * distance * distance;
                }
            });
        }
        return Math.sqrt(IntStream.range(0, means.length)
                .mapToDouble(t -> squares[t] - means[t] * means[t])
                .reduce(0, Math::max));
    }
}
