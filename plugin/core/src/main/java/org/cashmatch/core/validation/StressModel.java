package org.cashmatch.core.validation;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.cashmatch.core.market.RateModel;
import org.cashmatch.core.market.RateParameter;

/** The other models under which a plan is tried. Each changes one thing in the user's own. */
enum StressModel {
    VOLATILITY("volatility up a quarter", model -> model.times(1.25, RateParameter::isVolatility)),
    MEAN_REVERSION("mean reversion halved", model -> model.times(0.5, RateParameter::isMeanReversion)),
    DRIFT("drift of -1 point", model -> model.with(Map.of(RateParameter.RATE_DRIFT_PERCENT, model.driftPercent() - 1)));

    final String label;
    final UnaryOperator<RateModel> change;

    StressModel(String label, UnaryOperator<RateModel> change) {
        this.label = label;
        this.change = change;
    }
}
