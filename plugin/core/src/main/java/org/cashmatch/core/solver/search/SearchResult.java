package org.cashmatch.core.solver.search;

import org.jspecify.annotations.Nullable;

/**
 * What a search found.
 *
 * @param decision the best, if any
 * @param value its cost, CVaR or bPOE; infinite without one
 * @param bound what no decision can be below; infinite where none exists
 * @param shadowPrices by period, where the bound's multipliers give them
 * @param runaway where no decision is best because one variable can always go further, that variable; otherwise -1
 */
public record SearchResult(
        double @Nullable [] decision, double value, double bound, double @Nullable [] shadowPrices, int runaway) {
    public static final SearchResult INFEASIBLE = none(Double.POSITIVE_INFINITY);

    public SearchResult(double @Nullable [] decision, double value, double bound, double @Nullable [] shadowPrices) {
        this(decision, value, bound, shadowPrices, -1);
    }

    public static SearchResult none(double bound) {
        return new SearchResult(null, Double.POSITIVE_INFINITY, bound, null);
    }

    /** @param limit what the figure tends to */
    static SearchResult unbounded(int variable, double limit) {
        return new SearchResult(null, limit, Double.NEGATIVE_INFINITY, null, variable);
    }

    public SearchResult provenBy(double otherBound, double @Nullable [] itsShadowPrices) {
        return new SearchResult(decision, value, otherBound, itsShadowPrices, runaway);
    }

    public boolean isInfeasible() {
        return decision == null && bound == Double.POSITIVE_INFINITY;
    }

    public boolean isUnbounded() {
        return runaway >= 0;
    }
}
