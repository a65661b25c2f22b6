package org.cashmatch.core.api;

import org.cashmatch.core.job.InputException;
import org.cashmatch.core.planning.Aim;

/** The settings of {@link MinCvar}. */
public final class MinCvarSettings {
    final MatchSettings shared;
    final Targets targets = new Targets();

    public MinCvarSettings(MatchSettings shared) {
        this.shared = shared;
    }

    /** "Budget" (--budget): the most that today's purchases may cost. It must be set. */
    public MinCvarSettings budget(double cost) {
        targets.budget = cost;
        return this;
    }

    /** "Alpha" (--alpha): CVaR is the mean of the worst {@code 1 - alpha} of the losses. Default 0.9. */
    public MinCvarSettings alpha(double level) {
        targets.alpha = level;
        return this;
    }

    /** "Threshold" (--threshold): the loss whose POE and bPOE are reported. It does not change the plan. Default 0. */
    public MinCvarSettings threshold(double loss) {
        targets.threshold = loss;
        return this;
    }

    /** Throws an {@link InputException} where a setting cannot be used. */
    public void validate() {
        shared.validate();
        aim();
    }

    Aim aim() {
        return targets.aim(Aim.Figure.CVAR, shared);
    }
}
