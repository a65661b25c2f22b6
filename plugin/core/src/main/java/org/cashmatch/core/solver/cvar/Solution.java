package org.cashmatch.core.solver.cvar;

import org.cashmatch.core.machine.Vectors;

/** What came of minimising CVaR within one budget. */
public sealed interface Solution {
    /**
     * The optimum over the working set, with no pass over all scenarios to confirm it. It is good for steering a search.
     *
     * @param decision of the perturbed point
     */
    record Estimate(double[] decision, double cvar, double level, double rounding, Certificate certificate)
            implements Solution {
        /** Whether all losses in the tail are equal. */
        public boolean isTied() {
            return cvar - level <= rounding;
        }
    }

    /**
     * A decision within the limits.
     *
     * @param losses of the decision in the sample that was solved
     * @param cvar of those losses
     * @param level {@code mu}, as a loss
     * @param rounding the error that the figures may have by their size alone
     */
    record Solved(
            double[] decision, double[] losses, double cvar, double level, double rounding, Certificate certificate)
            implements Solution {
        public Estimate asEstimate() {
            return new Estimate(decision, cvar, level, rounding, certificate);
        }
    }

    /**
     * CVaR falls without end as a decision moves in a direction that no limit stops.
     *
     * @param direction about as large as the decision at the start
     * @param losses of the direction in the recession model
     * @param fall minus their CVaR: a whole step lowers the decision's by at least this
     * @param variable the one that moves most
     */
    record Ray(Solved start, double[] direction, double[] losses, double fall, int variable) implements Solution {
        public double[] after(double steps) {
            double[] decision = start.decision().clone();
            Vectors.addMultiple(decision, steps, direction, decision.length);
            return decision;
        }
    }

    /** No decision keeps the hard limits, nor can any unless the budget grows by this much, which may be infinite. */
    record OutOfReach(double missingBudget) implements Solution {}
}
