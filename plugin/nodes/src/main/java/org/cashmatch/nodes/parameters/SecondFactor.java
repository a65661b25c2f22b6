package org.cashmatch.nodes.parameters;

import org.cashmatch.core.api.GeneratorSettings;
import org.cashmatch.nodes.widget.Least;
import org.cashmatch.nodes.widget.Most;
import org.cashmatch.nodes.widget.Percent;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.number.NumberInputWidget;

/** The second factor of the Hull-White model. */
@LoadDefaultsForAbsentFields
public final class SecondFactor implements NodeParameters {
    @Widget(title = "Second factor", description = """
    Lets the short and the long end of the curve move apart. With one factor they move as one, which flatters a plan
    that sells bonds later.""")
    @ValueReference(UsedField.class)
    boolean used;

    @Widget(
            title = "Second mean reversion (% a year)",
            description = "Of the second factor. As a flow variable it is a fraction.")
    @NumberInputWidget(minValidation = Least.Zero.class, maxValidation = Most.Thousand.class)
    @Persistor(Percent.MeanReversion.class)
    @Effect(predicate = IsUsed.class, type = Effect.EffectType.SHOW)
    double meanReversion = 40;

    @Widget(
            title = "Second volatility (percentage points a year)",
            description = "Of the second factor. As a flow variable, one point is 0.01.")
    @NumberInputWidget(minValidation = Least.Zero.class, maxValidation = Most.Twenty.class)
    @Persistor(Percent.Volatility.class)
    @Effect(predicate = IsUsed.class, type = Effect.EffectType.SHOW)
    double volatility = 1;

    @Widget(
            title = "Correlation (%)",
            description = "Of the two factors' moves. As a flow variable it is from -1 to 1.")
    @NumberInputWidget(minValidation = Least.Minus100.class, maxValidation = Most.Hundred.class)
    @Persistor(Percent.Correlation.class)
    @Effect(predicate = IsUsed.class, type = Effect.EffectType.SHOW)
    double correlation = -70;

    public void applyTo(GeneratorSettings settings) {
        if (used) {
            settings.meanReversion2(Percent.fraction(meanReversion))
                    .volatility2(Percent.fraction(volatility))
                    .correlation(Percent.fraction(correlation));
        }
    }

    interface UsedField extends ParameterReference<Boolean> {}

    static final class IsUsed implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getBoolean(UsedField.class).isTrue();
        }
    }
}
