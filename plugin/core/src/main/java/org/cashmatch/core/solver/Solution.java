package org.cashmatch.core.solver;

/** What came of minimising CVaR within one budget. */
sealed interface Solution {
    /**
     * The optimum over the working set, with no pass over all scenarios to confirm it. It is good for steering a search.
     *
     * @param perBudget how much CVaR falls with one more unit of budget
     */
    record Estimate(double cvar, double level, double rounding, double perBudget) implements Solution {
        /** Whether all losses in the tail are equal. */
        boolean isTied() {
            return cvar - level <= rounding;
        }
    }

    /**
     * A plan within the limits.
     *
     * @param losses of the plan in the sample that was solved
     * @param cvar of those losses
     * @param level {@code mu}, in money
     * @param rounding the error in money that the figures may have by their size alone
     */
    record Plan(double[] units, double[] losses, double cvar, double level, double rounding, Certificate certificate)
            implements Solution {
        Estimate asEstimate() {
            return new Estimate(cvar, level, rounding, certificate.perBudget());
        }
    }

    /** No plan keeps the hard limits, nor can any unless the budget grows by this much, which may be infinite. */
    record OutOfReach(double missingBudget) implements Solution {}
}
