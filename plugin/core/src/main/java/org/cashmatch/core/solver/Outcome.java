package org.cashmatch.core.solver;

import org.jspecify.annotations.Nullable;

/**
 * What a search found.
 *
 * @param units the best plan, if any
 * @param value its cost, CVaR or bPOE; infinite without a plan
 * @param bound what no plan can be below; infinite where no plan exists
 * @param shadowPrices by period, where the bound's multipliers give them
 */
record Outcome(double @Nullable [] units, double value, double bound, double @Nullable [] shadowPrices) {
    static final Outcome INFEASIBLE = none(Double.POSITIVE_INFINITY);

    static Outcome none(double bound) {
        return new Outcome(null, Double.POSITIVE_INFINITY, bound, null);
    }

    boolean isInfeasible() {
        return units == null && bound == Double.POSITIVE_INFINITY;
    }
}
