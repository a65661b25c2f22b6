package org.cashmatch.core.planning;

import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.result.Levels;

/**
 * What the user asks for: a goal, and the levels at which risk is reported. A parameter that the goal does not use is NaN.
 *
 * @param maxBpoe for least cost: the limit that takes the place of a CVaR limit
 */
public record Aim(Figure minimized, Levels levels, double budget, double maxBpoe) {
    /** What is made least. */
    public enum Figure {
        COST,
        CVAR,
        BPOE
    }

    /** What is varied. */
    public enum Swept {
        BUDGET,
        ALPHA,
        THRESHOLD
    }

    public Goal goal() {
        return switch (minimized) {
            case COST ->
                Double.isNaN(maxBpoe)
                        ? new Goal.LeastCost(levels.alpha(), levels.threshold())
                        : new Goal.LeastCostWithinBpoe(maxBpoe, levels.threshold());
            case CVAR -> new Goal.LeastCvar(levels.alpha(), budget);
            case BPOE -> new Goal.LeastBpoe(levels.threshold(), budget);
        };
    }

    public Aim with(Swept parameter, double value) {
        return switch (parameter) {
            case BUDGET -> new Aim(minimized, levels, value, maxBpoe);
            case ALPHA -> new Aim(minimized, new Levels(value, levels.threshold()), budget, maxBpoe);
            case THRESHOLD -> new Aim(minimized, new Levels(levels.alpha(), value), budget, maxBpoe);
        };
    }
}
