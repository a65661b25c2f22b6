package org.cashmatch.core.risk;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.cashmatch.core.job.Monitor;

/**
 * 95% confidence intervals for the five measures, where the scenarios are independent draws that played no part in
 * choosing the plan. Unequal probabilities are read as importance weights. No resampling is needed, so the result is
 * quick and has no seed:
 *
 * <ul>
 *   <li>POE: Wilson's interval with continuity correction. VaR: the losses at the ends of that interval for the tail.
 *   <li>CVaR: bounds on the mean {@link Excess} over VaR, where the next record is taken as twice the largest excess.
 *   <li>bPOE: the tail sizes whose CVaR interval holds the threshold, since bPOE is the inverse of CVaR.
 * </ul>
 *
 * <p>A sample says nothing of losses beyond its largest. So with fewer than {@link #FEWEST_IN_TAIL} scenarios in the
 * tail, or {@link #FEWEST_CARRIERS} that carry its variance, the intervals of VaR and CVaR can be too narrow; and the
 * upper end of a bPOE near 0 supposes an exponential tail.
 */
public final class Confidence {

    /** The fewest scenarios in a tail for which the intervals come near their level. */
    public static final int FEWEST_IN_TAIL = 20;

    /** About as many as carry the variance of an exponential tail of {@link #FEWEST_IN_TAIL} scenarios. */
    public static final int FEWEST_CARRIERS = 3;

    private static final double Z = 1.959963984540054;
    private static final int BISECTIONS = 24;

    private final LossDistribution losses;
    private final Monitor monitor;
    private final double effectiveSize;

    public Confidence(LossDistribution losses, Monitor monitor) {
        this.losses = losses;
        this.monitor = monitor;
        effectiveSize = losses.effectiveSize();
    }

    /** The number of equally likely scenarios that the worst {@code 1 - alpha} is worth. */
    public double scenariosInTail(double alpha) {
        return (1 - alpha) * sizeFor(losses.varRank(alpha) + 1);
    }

    /** How many equally large losses would carry the variance of CVaR as ours do; infinite where it has none. */
    public double carriers(double alpha) {
        return new Excess(losses, alpha).carriers();
    }

    /** The low and then the high end of each interval, in the order of {@link LossDistribution#measures}. */
    public List<Double> bounds(double alpha, double threshold, double tolerance) {
        return Stream.of(
                        var(alpha),
                        cvar(alpha),
                        poe(threshold, tolerance),
                        bpoe(threshold, tolerance),
                        lowerBpoe(threshold, tolerance))
                .flatMap(interval -> Stream.of(interval.low(), interval.high()))
                .toList();
    }

    public Interval var(double alpha) {
        int rank = losses.varRank(alpha);
        double size = sizeFor(rank + 1);
        Interval tail = wilson(1 - alpha, size);
        double below = Math.max(0, Math.min(alpha, 1 - tail.high()));
        double above = 1 - tail.low();
        return new Interval(losses.var(below), above < 1 ? losses.var(Math.max(alpha, above)) : losses.largest());
    }

    public Interval cvar(double alpha) {
        monitor.checkCancelled();
        Excess excess = new Excess(losses, alpha);
        return excess.isNone()
                ? new Interval(var(alpha).low(), losses.cvar(alpha))
                : new Interval(excess.cvarAtLeast(Z), excess.cvarAtMost(Z, excess.heaviest()));
    }

    /**
     * A one-sided bound: the true CVaR is at most this with the given probability, of 0.5 or more.
     *
     * @param reach how far beyond the largest loss the next record would lie, as the caller knows it from elsewhere
     */
    public double cvarAtMost(double alpha, double probability, double reach) {
        return new Excess(losses, alpha).cvarAtMost(normalQuantile(probability), reach / effectiveSize);
    }

    /** Formula 26.2.23 of Abramowitz and Stegun, for a probability from 0.5 to below 1. It errs by under 0.0005. */
    public static double normalQuantile(double probability) {
        double t = Math.sqrt(-2 * Math.log(1 - probability));
        return t - (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
    }

    public Interval poe(double threshold, double tolerance) {
        return shareOfFirst(losses.countAbove(threshold, tolerance));
    }

    public Interval bpoe(double threshold, double tolerance) {
        Interval lower = lowerBpoe(threshold, tolerance);
        double reaching =
                shareOfFirst(losses.countReaching(threshold, tolerance)).low();
        return new Interval(Math.max(lower.low(), reaching), lower.high());
    }

    public Interval lowerBpoe(double threshold, double tolerance) {
        double estimate = losses.bpoe(threshold, tolerance);
        int above = losses.countAbove(threshold, tolerance);
        // An exponential tail has a bPOE of e times its POE.
        double unseen = Math.E * wilson(0, effectiveSize).high();
        double reaching =
                shareOfFirst(losses.countReaching(threshold, tolerance)).high();
        double high = edge(estimate, 1, tail -> cvarOfTail(tail).high() >= threshold);
        high = Math.min(1, Math.max(Math.max(high, reaching), estimate + unseen * (1 - estimate)));
        if (above == 0) {
            return new Interval(0, high);
        }
        double least = shareOfFirst(above).low();
        return new Interval(edge(estimate, least, tail -> cvarOfTail(tail).low() <= threshold), high);
    }

    private Interval cvarOfTail(double tail) {
        return cvar(Math.min(1 - tail, Math.nextDown(1.0)));
    }

    /** How far one can go from {@code inside} towards {@code limit} while the test holds. */
    private static double edge(double inside, double limit, DoublePredicate holds) {
        if (inside == limit || holds.test(limit)) {
            return limit;
        }
        double reached = inside;
        double outside = limit;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (reached + outside) / 2;
            if (holds.test(middle)) {
                reached = middle;
            } else {
                outside = middle;
            }
        }
        return reached;
    }

    private Interval shareOfFirst(int count) {
        return wilson(losses.massOfFirst(count), sizeFor(count));
    }

    /** The number of equally likely draws that would fix the probability of the largest losses as well as ours do. */
    private double sizeFor(int count) {
        double share = losses.massOfFirst(count);
        double variance = 0;
        for (int k = 0; k < losses.size(); k++) {
            double influence = losses.probability(k) * (k < count ? 1 - share : share);
            variance += influence * influence;
        }
        return variance > 0 && share < 1 ? share * (1 - share) / variance : effectiveSize;
    }

    private static Interval wilson(double share, double size) {
        double fewer = share - 0.5 / size;
        double more = share + 0.5 / size;
        return new Interval(fewer <= 0 ? 0 : wilsonEnd(fewer, size, -Z), more >= 1 ? 1 : wilsonEnd(more, size, Z));
    }

    private static double wilsonEnd(double share, double size, double z) {
        double spread = Math.sqrt(size * share * (1 - share) + z * z / 4);
        return Math.max(0, Math.min(1, (size * share + z * z / 2 + z * spread) / (size + z * z)));
    }
}
