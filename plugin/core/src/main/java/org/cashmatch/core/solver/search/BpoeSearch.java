package org.cashmatch.core.solver.search;

import org.cashmatch.core.solver.cvar.CvarSolver;
import org.cashmatch.core.solver.cvar.Solution;
import org.cashmatch.core.solver.space.Bounds;
import org.cashmatch.core.solver.space.Sample;

/**
 * Problem (8): least bPOE within a budget.
 *
 * <p>A decision has a bPOE below {@code b} just where its CVaR over a tail of {@code b} is below the threshold. So each step
 * minimises CVaR over a tail a little thinner than the best bPOE so far: it finds a better decision, or proves that there is
 * none. This is Dinkelbach's method for the ratio that problem (14) makes linear. Unlike (14), it has no point
 * {@code lambda = 0} at which every row is tied.
 */
public record BpoeSearch(CvarSolver solver, double threshold, double budget) implements Search {
    /** How much thinner that tail is, and so the gap that is proven. */
    private static final double STEP = 4e-8;

    private static final int MOST_STEPS = 100;

    /** The most by which one forecast multiplies or divides the probability. */
    private static final double STRIDE = 4;

    /** A forecast is followed while it moves the probability by more than this share. */
    private static final double FAR = 0.01;

    /** A sample's bPOE is left when the forecast is within this share of it. */
    private static final double NEAR = 0.3;

    /** The largest loss alone tells nothing of the bPOE. A thin tail is tried next, since a wide one is slow. */
    private static final double AFTER_ZERO = 0.01;

    private static final int MOST_FORECASTS = 8;

    private static final double WIDEST_RANKING = 0.15;

    /** A bPOE that takes a decision this many times as large as the last counts as never reached. */
    private static final double FARTHEST = 1024;

    /** A ray is the first that the simplex meets, and may gain very little. After so many, the tail is bisected. */
    private static final int MOST_PLAIN_RAYS = 8;

    /** A limit with a wider gap than this is not proven. */
    private static final double OPEN = 1e-6;

    @Override
    public SearchResult minimise(Sample sample, Bounds bounds, double floor, double cutoff) {
        double tolerance = solver.model().tolerance();
        double bound = Math.max(0, floor);
        double probability = Math.min(solver.lastProbability(), Math.max(0, cutoff));
        double[] shadowPrices = null;
        SearchResult best = SearchResult.none(bound);
        SearchResult reached = best;
        int rays = 0;
        for (int step = 0; step < MOST_STEPS && bound < cutoff; step++) {
            Solution solution = solver.solve(sample, probability, budget, bounds);
            if (solution instanceof Solution.Ray ray) {
                double limit = sample.distribution(ray.losses()).bpoe(0, tolerance);
                SearchResult far = along(ray, limit, sample);
                reached = far.value() < reached.value() ? far : reached;
                boolean improves = limit < best.value();
                if (improves) {
                    best = far.value() <= limit + STEP / 2 ? far : SearchResult.unbounded(ray.variable(), limit);
                }
                if (best.value() - bound <= 2 * STEP || solver.deadline().isLate()) {
                    break;
                }
                probability = improves && ++rays <= MOST_PLAIN_RAYS
                        ? best.value() - STEP
                        : (bound + Math.min(probability, best.value())) / 2;
                continue;
            }
            if (!(solution instanceof Solution.Solved solved)) {
                return SearchResult.INFEASIBLE;
            }
            double bpoe = bpoe(solved.losses(), sample);
            reached = bpoe < reached.value() ? new SearchResult(solved.decision(), bpoe, bound, null) : reached;
            boolean improves = bpoe < best.value() - STEP / 2;
            if (bpoe < best.value() + (best.isUnbounded() ? STEP / 2 : 0)) {
                best = new SearchResult(solved.decision(), bpoe, bound, null);
            }
            // Losses within the tolerance count as equal to the threshold, so such a CVaR is no way to a better
            // decision.
            if (solved.certificate().bound() >= threshold - (improves ? 0 : tolerance) && probability >= bound) {
                bound = probability;
                double room = threshold - solved.level();
                shadowPrices = room > tolerance ? solved.certificate().perConstantTimes(probability / room) : null;
            }
            double next = Math.min(cutoff, best.value() == 1 ? 1 : best.value() - STEP);
            if (best.value() - bound <= 2 * STEP
                    || next == probability && !improves
                    || solver.deadline().isLate()) {
                break;
            }
            double forecast = Math.min(next, forecast(solved.asEstimate(), probability));
            boolean far = Math.abs(forecast - probability) > FAR * probability;
            probability = far && step < MOST_FORECASTS && forecast > bound ? forecast : next;
        }
        // That no decision is best may be said only where the limit is proven.
        boolean isOpen = best.isUnbounded() && best.value() - bound > OPEN;
        return (isOpen ? reached : best).provenBy(bound, shadowPrices);
    }

    /** Far along a ray, bPOE tends to a limit: that of the direction alone. Gives a decision at it, or else the farthest. */
    private SearchResult along(Solution.Ray ray, double limit, Sample sample) {
        for (double steps = 1; ; steps *= 2) {
            double[] decision = ray.after(steps);
            double bpoe = bpoe(
                    sample.losses(solver.model(), decision, solver.deadline()).values(), sample);
            if (bpoe <= limit + STEP / 2 || steps >= (limit == 0 ? FARTHEST * FARTHEST * FARTHEST : FARTHEST)) {
                return new SearchResult(decision, bpoe, 0, null);
            }
        }
    }

    @Override
    public void approach(Sample sample, Bounds bounds) {
        double probability = solver.lastProbability();
        for (int step = 0; step < MOST_FORECASTS; step++) {
            if (!(solver.estimate(sample, probability, budget, bounds) instanceof Solution.Estimate estimate)) {
                return;
            }
            // A sample says little of a tail in which each period has less than one scenario.
            double forecast = forecast(estimate, probability);
            boolean telling =
                    probability * sample.size() >= solver.model().periods().size();
            if (!telling && forecast < probability || estimate.isTied()) {
                return;
            }
            solver.suggest(budget, forecast);
            if (Math.abs(forecast - probability) <= NEAR * probability || forecast < probability) {
                return;
            }
            probability = forecast;
        }
    }

    @Override
    public void closeIn(Sample sample, Bounds bounds) {
        double probability = solver.lastProbability();
        for (int step = 0; step < MOST_FORECASTS && !solver.deadline().isLate(); step++) {
            if (!(solver.estimate(sample, probability, budget, bounds) instanceof Solution.Estimate estimate)
                    || estimate.isTied()) {
                return;
            }
            double forecast = forecast(estimate, probability);
            if (Math.abs(forecast - probability) <= STEP / 4) {
                // Just inside the optimum, one solve both finds the decision and proves it.
                solver.suggest(budget, forecast == 1 ? 1 : Math.max(0, forecast - STEP / 2));
                return;
            }
            probability = forecast;
        }
    }

    /**
     * Where the least CVaR will meet the threshold, by Newton's method on the logarithm of the probability, in which
     * CVaR is nearly linear. From afar that is a much better guess than the decision's own bPOE, which is often 1.
     */
    private double forecast(Solution.Estimate estimate, double probability) {
        if (estimate.isTied() || !Double.isFinite(estimate.cvar())) {
            return probability == 0 ? AFTER_ZERO : 1;
        }
        double factor = Math.exp((estimate.cvar() - threshold) / (estimate.cvar() - estimate.level()));
        return Math.min(1, probability * Math.max(1 / STRIDE, Math.min(STRIDE, factor)));
    }

    private double bpoe(double[] losses, Sample sample) {
        return sample.distribution(losses).bpoe(threshold, solver.model().tolerance());
    }

    @Override
    public Solution estimateAt(double value, Sample sample, Bounds bounds) {
        // A wide tail is slow to solve, and ranks choices much as a thinner one does.
        return solver.estimate(sample, Math.min(WIDEST_RANKING, value), budget, bounds);
    }

    @Override
    public Search on(CvarSolver other) {
        return new BpoeSearch(other, threshold, budget);
    }

    @Override
    public double scale(double value) {
        return 1;
    }
}
