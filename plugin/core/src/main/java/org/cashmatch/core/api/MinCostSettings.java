package org.cashmatch.core.api;

import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.planning.Aim;
import org.jspecify.annotations.Nullable;

/** The settings of {@link MinCost}. */
public final class MinCostSettings {
    final MatchSettings shared;
    final Targets targets = new Targets();

    @Nullable
    Double confidence;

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

    /**
     * "Confidence" (--confidence): the probability, from 0.5 to 0.999, with which the plan keeps its limit in the
     * distribution that the scenarios were drawn from. Unless it is set, the limit holds just for these scenarios.
     */
    public MinCostSettings confidence(double probability) {
        confidence = probability;
        return this;
    }

    /** Throws an {@link InputException} where a setting cannot be used. */
    public void validate() {
        shared.validate();
        aim();
        if (confidence == null) {
            return;
        }
        Ranges.require(
                confidence >= 0.5 && confidence <= 0.999,
                Setting.CONFIDENCE,
                confidence,
                "from 0.5 to 0.999" + Ranges.asFraction(confidence, confidence < 100));
        if (1 - aim().maxBpoe() == 1) {
            throw new InputException(Message.of(
                    "No number of scenarios can bear out a bPOE of 0. With ",
                    Setting.CONFIDENCE,
                    ", set ",
                    Setting.MAX_BPOE,
                    " to a small figure above 0."));
        }
    }

    Aim aim() {
        return targets.aim(Aim.Figure.COST, shared);
    }
}
