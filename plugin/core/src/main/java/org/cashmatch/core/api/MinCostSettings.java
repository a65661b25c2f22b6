package org.cashmatch.core.api;

import org.cashmatch.core.job.InputException;
import org.cashmatch.core.planning.Aim;

/** The settings of {@link MinCost}. */
public final class MinCostSettings {
    final MatchSettings shared;
    final Targets targets = new Targets();

    public MinCostSettings(MatchSettings shared) {
        this.shared = shared;
    }

    /** "Alpha" (--alpha): the mean of the worst {@code 1 - alpha} of the losses stays within the threshold. Default 0.9. */
    public MinCostSettings alpha(double level) {
        targets.alpha = level;
        return this;
    }

    /** "Largest bPOE" (--max-bpoe): limits the threshold's bPOE, from 0 to below 1. Set this or alpha, not both. */
    public MinCostSettings maxBpoe(double probability) {
        targets.maxBpoe = probability;
        return this;
    }

    /** "Threshold" (--threshold): the loss that is tolerated, in money. Default 0. */
    public MinCostSettings threshold(double loss) {
        targets.threshold = loss;
        return this;
    }

    /** Throws an {@link InputException} where a setting cannot be used. */
    public void validate() {
        shared.validate();
        aim();
    }

    Aim aim() {
        return targets.aim(Aim.Figure.COST, shared);
    }
}
