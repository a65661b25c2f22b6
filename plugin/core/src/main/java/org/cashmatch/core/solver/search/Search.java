package org.cashmatch.core.solver.search;

import org.cashmatch.core.solver.cvar.CvarSolver;
import org.cashmatch.core.solver.cvar.Solution;
import org.cashmatch.core.solver.space.Bounds;
import org.cashmatch.core.solver.space.Sample;

/**
 * Minimises one figure with units of any size. Problems (5), (7) and (8) share their frontier, so each is a short walk
 * along it by warm solves of (7).
 */
public interface Search {
    /**
     * @param floor a value that the optimum is known not to be below
     * @param cutoff the search may stop once it has proven that no decision is below this
     */
    SearchResult minimise(Sample sample, Bounds bounds, double floor, double cutoff);

    /** Brings the solver near the optimum of a sample, as a start for a larger one. */
    void approach(Sample sample, Bounds bounds);

    /** Brings the solver to the optimum of a sample as far as estimates can, so that proving it takes one pass. */
    void closeIn(Sample sample, Bounds bounds);

    /** Estimates problem (7) at the tail and budget where a decision passes about if its figure is at most this value. */
    Solution estimateAt(double value, Sample sample, Bounds bounds);

    /** What the expected loss of no period can exceed in any decision that counts; infinite where there is no limit. */
    default double mostExpectedLoss() {
        return Double.POSITIVE_INFINITY;
    }

    CvarSolver solver();

    /** What a decision may cost; infinite where the cost is what is minimised. */
    double budget();

    /** The same search with another solver. */
    Search on(CvarSolver other);

    /** What a distance from the optimum is divided by to give the gap. */
    double scale(double value);

    /** The gap between a decision's value and a bound. */
    default double gap(double value, double bound) {
        if (value == Double.POSITIVE_INFINITY) {
            return value;
        }
        return bound >= value ? 0 : (value - bound) / scale(value);
    }
}
