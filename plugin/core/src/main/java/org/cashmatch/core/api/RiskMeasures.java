package org.cashmatch.core.api;

import org.cashmatch.core.risk.LossDistribution;

/**
 * The risk measures of an array of losses, where a larger loss is worse. It sorts a copy once, and is immutable. An
 * argument that is out of range gives an {@link IllegalArgumentException}. For tables, groups and confidence intervals,
 * use {@link TailRisk}.
 *
 * <pre>
 * RiskMeasures risk = RiskMeasures.of(new double[] {-4, -2, 0, 1, 3});
 * risk.cvar(0.6); // 2
 * risk.bpoe(0); // 0.9
 * </pre>
 */
public final class RiskMeasures {
    private final LossDistribution losses;

    private RiskMeasures(LossDistribution losses) {
        this.losses = losses;
    }

    /** Takes at least one loss. All are finite and equally likely. */
    public static RiskMeasures of(double[] losses) {
        return new RiskMeasures(LossDistribution.of(losses));
    }

    /** Takes a probability or a count for each loss. The weights are scaled to sum to 1. */
    public static RiskMeasures of(double[] losses, double[] weights) {
        return new RiskMeasures(LossDistribution.of(losses, weights));
    }

    public double mean() {
        return losses.mean();
    }

    /** The least loss with more than {@code alpha}, from 0 to below 1, of the probability at or below it. */
    public double var(double alpha) {
        return losses.var(alpha);
    }

    /** The mean of the worst {@code 1 - alpha} of the probability, for {@code alpha} from 0 to below 1. */
    public double cvar(double alpha) {
        return losses.cvar(alpha);
    }

    /** The probability of a loss above the threshold. */
    public double poe(double threshold) {
        return losses.poe(threshold, 0);
    }

    /** The size of the tail whose mean is the threshold: 1 up to the mean loss, and 0 above the largest. */
    public double bpoe(double threshold) {
        return losses.bpoe(threshold, 0);
    }

    /** The same as {@link #bpoe}, but 0 at the largest loss, where that gives the loss's probability. */
    public double lowerBpoe(double threshold) {
        return losses.lowerBpoe(threshold, 0);
    }
}
