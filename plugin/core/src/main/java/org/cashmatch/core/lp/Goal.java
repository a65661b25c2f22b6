package org.cashmatch.core.lp;

/** What to make least, and what to hold. The numbers are those of Shang, Kuzmenko and Uryasev (2016). */
public sealed interface Goal {
    /** The most that a decision may cost: of any sign, and infinite where there is no such limit. */
    default double budget() {
        return Double.POSITIVE_INFINITY;
    }

    /** Problem (5): least cost with CVaR at most the threshold. With one scenario and threshold 0 it is (4). */
    record LeastCost(double alpha, double threshold) implements Goal {}

    /** Problem (6): least cost with the threshold's bPOE at most {@code maxBpoe}, from 0 to below 1. */
    record LeastCostWithinBpoe(double maxBpoe, double threshold) implements Goal {}

    /** Problem (7): least CVaR within the budget. */
    record LeastCvar(double alpha, double budget) implements Goal {}

    /** Problem (8): least bPOE of the threshold within the budget. */
    record LeastBpoe(double threshold, double budget) implements Goal {}
}
