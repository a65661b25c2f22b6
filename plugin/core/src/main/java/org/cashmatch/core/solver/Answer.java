package org.cashmatch.core.solver;

import java.util.List;

/** What came of solving for one goal. */
public sealed interface Answer {
    /**
     * A plan that keeps every limit, checked against all scenarios.
     *
     * @param units one for each purchase, free of numerical dust
     * @param gap the proven distance from the optimum: over the cost for a cost, over the largest liability for a
     *     CVaR, and as it is for a bPOE; infinite where nothing is proven
     * @param proven whether the gap is small enough to call the plan optimal
     * @param shadowPrices by period: how much the minimised figure rises with one more unit of money owed then; NaN
     *     where that is not defined
     * @param notes sentences for the user, on edge cases and on why a plan is not proven
     */
    record Found(double[] units, double gap, boolean proven, double[] shadowPrices, List<String> notes)
            implements Answer {}

    /** No plan exists. The reason names the date or the limit that is in the way. */
    record Infeasible(String reason) implements Answer {}

    /** The search ended with no plan, and no proof that there is none. */
    record Stopped(String reason) implements Answer {}
}
