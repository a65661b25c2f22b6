package org.cashmatch.nodes.parameters;

import org.cashmatch.core.api.GeneratorSettings;
import org.cashmatch.nodes.widget.Least;
import org.cashmatch.nodes.widget.Most;
import org.cashmatch.nodes.widget.Percent;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.number.NumberInputWidget;

/** How inflation is drawn beside the rates. */
@LoadDefaultsForAbsentFields
public final class InflationModel extends Inflation {
    @Widget(
            title = "Inflation's mean reversion (% a year)",
            description = "How fast expected inflation returns to its path. As a flow variable it is a fraction.")
    @NumberInputWidget(minValidation = Least.Zero.class, maxValidation = Most.Thousand.class)
    @Persistor(Percent.MeanReversion.class)
    @Effect(predicate = IsFollowed.class, type = Effect.EffectType.SHOW)
    double meanReversion = 10;

    @Widget(
            title = "Inflation's volatility (percentage points a year)",
            description = "Of expected inflation. As a flow variable, one point is 0.01.")
    @NumberInputWidget(minValidation = Least.Zero.class, maxValidation = Most.Twenty.class)
    @Persistor(Percent.Volatility.class)
    @Effect(predicate = IsFollowed.class, type = Effect.EffectType.SHOW)
    double volatility = 0.7;

    @Widget(
            title = "Inflation's correlation (%)",
            description = "Of expected inflation with the ten-year yield. As a flow variable it is from -1 to 1.")
    @NumberInputWidget(minValidation = Least.Minus100.class, maxValidation = Most.Hundred.class)
    @Persistor(Percent.Correlation.class)
    @Effect(predicate = IsFollowed.class, type = Effect.EffectType.SHOW)
    double correlation = 30;

    @Widget(
            title = "Index volatility (% a year)",
            description = "Of the price index around expected inflation. As a flow variable it is a fraction.")
    @NumberInputWidget(minValidation = Least.Zero.class, maxValidation = Most.Twenty.class)
    @Persistor(Percent.IndexVolatility.class)
    @Effect(predicate = IsFollowed.class, type = Effect.EffectType.SHOW)
    double indexVolatility = 1;

    public void applyTo(GeneratorSettings settings, boolean hasRealCurve) {
        percent(hasRealCurve).ifPresent(settings::inflationPercent);
        if (hasRealCurve) {
            settings.realCurveColumns(columns());
        }
        if (used || hasRealCurve) {
            settings.inflationMeanReversion(Percent.fraction(meanReversion))
                    .inflationVolatility(Percent.fraction(volatility))
                    .inflationCorrelation(Percent.fraction(correlation))
                    .indexVolatility(Percent.fraction(indexVolatility));
        }
    }
}
