package org.cashmatch.core.validation;

import java.util.function.UnaryOperator;
import org.cashmatch.core.market.RateModel;

/** The other models under which a plan is tried. Each changes one thing in the user's own. */
enum StressModel {
    VOLATILITY("volatility up a quarter", model -> model.withVolatilityTimes(1.25)),
    MEAN_REVERSION("mean reversion halved", model -> model.withMeanReversionTimes(0.5)),
    DRIFT("drift of -1 point", model -> model.withDriftPercent(model.driftPercent() - 1));

    final String label;
    final UnaryOperator<RateModel> change;

    StressModel(String label, UnaryOperator<RateModel> change) {
        this.label = label;
        this.change = change;
    }
}
