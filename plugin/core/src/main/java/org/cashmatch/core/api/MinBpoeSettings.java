package org.cashmatch.core.api;

import org.cashmatch.core.job.InputException;
import org.cashmatch.core.planning.Aim;

/** The settings of {@link MinBpoe}. */
public final class MinBpoeSettings {
    final MatchSettings shared;
    final Targets targets = new Targets();

    public MinBpoeSettings(MatchSettings shared) {
        this.shared = shared;
    }

    /** "Budget" (--budget): the most that today's purchases may cost. It must be set. */
    public MinBpoeSettings budget(double cost) {
        targets.budget = cost;
        return this;
    }

    /** "Threshold" (--threshold): the loss whose bPOE is made least, in money. Default 0. */
    public MinBpoeSettings threshold(double loss) {
        targets.threshold = loss;
        return this;
    }

    /** "Alpha" (--alpha): the level at which VaR and CVaR are reported. It does not change the plan. Default 0.9. */
    public MinBpoeSettings alpha(double level) {
        targets.alpha = level;
        return this;
    }

    /** Throws an {@link InputException} where a setting cannot be used. */
    public void validate() {
        shared.validate();
        aim();
    }

    Aim aim() {
        return targets.aim(Aim.Figure.BPOE, shared);
    }
}
