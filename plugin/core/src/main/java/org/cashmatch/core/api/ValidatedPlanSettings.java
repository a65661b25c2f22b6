package org.cashmatch.core.api;

import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;

/** The settings of {@link ValidatedPlan}. By default the bPOE of a loss of 0 is at most 0.1, with 95% confidence. */
public final class ValidatedPlanSettings {
    private static final double USUAL_BPOE = 0.1;

    final MatchSettings shared;
    final GeneratorSettings generator;
    private final Targets targets = new Targets();
    double confidence = 0.95;
    boolean stress = true;

    /**
     * Takes the settings that other operations have too.
     *
     * @param shared how the bonds, the liabilities and the curve are read, and the mandate. The curve's own table need
     *     not be in it
     * @param generator the model, inflation, the bonds for later trades and the seed. A step, horizon, count or years to
     *     sell after that it does not set are picked. If it sets none of the five parameters of rates, they are those
     *     that fit the US Treasury's history; otherwise the model is the one that {@link Generator} would use
     */
    public ValidatedPlanSettings(MatchSettings shared, GeneratorSettings generator) {
        this.shared = shared;
        this.generator = generator;
    }

    /** {@link Setting#MAX_BPOE}: limits the threshold's bPOE, above 0 and below 1. Set this or alpha, not both. */
    public ValidatedPlanSettings maxBpoe(double probability) {
        targets.maxBpoe = probability;
        return this;
    }

    /** {@link Setting#ALPHA}: the mean of the worst {@code 1 - alpha} of the losses stays within the threshold. */
    public ValidatedPlanSettings alpha(double level) {
        targets.alpha = level;
        return this;
    }

    /** {@link Setting#THRESHOLD}: the loss that is tolerated, in money. */
    public ValidatedPlanSettings threshold(double loss) {
        targets.threshold = loss;
        return this;
    }

    /** {@link Setting#CONFIDENCE}: the probability, from 0.5 to 0.999, with which the plan keeps its limit in the model. */
    public ValidatedPlanSettings confidence(double probability) {
        confidence = probability;
        return this;
    }

    /** Whether to try the plan under three other models, as is the default. Each may need a fit of its own. */
    public ValidatedPlanSettings stress(boolean wanted) {
        stress = wanted;
        return this;
    }

    /** Throws an {@link InputException} where a setting cannot be used. */
    public void validate() {
        limit().validate();
        generator.validate();
        if (!shared.scenarioColumns.asMap().isEmpty()) {
            throw new InputException(
                    Message.of(Setting.MAP, " names scenario columns, and none are read. Remove them."));
        }
        MarketReading own = generator.reading();
        if (!own.isLike(new GeneratorSettings().reading()) && !own.isLike(reading())) {
            throw new InputException("The generator's settings read the bonds or the curve otherwise than the shared"
                    + " ones do. Give the settlement date, columns and quotes in the shared settings only.");
        }
    }

    MarketReading reading() {
        return new MarketReading(shared.bondChoice(), shared.curveSettings.choice(), shared.extension);
    }

    MinCostSettings limit() {
        MinCostSettings limit = new MinCostSettings(shared).confidence(confidence);
        limit.targets.alpha = targets.alpha;
        limit.targets.threshold = targets.threshold;
        limit.targets.maxBpoe =
                targets.alpha == null && targets.maxBpoe == null ? Double.valueOf(USUAL_BPOE) : targets.maxBpoe;
        return limit;
    }
}
