package org.cashmatch.nodes.cvarconstraint;

import java.util.Optional;
import org.cashmatch.core.api.MinCostSettings;
import org.cashmatch.core.table.Table;
import org.cashmatch.nodes.parameters.Limit;
import org.cashmatch.nodes.parameters.ScenarioParameters;
import org.cashmatch.nodes.parameters.Sections;
import org.cashmatch.nodes.parameters.SolverParameters;
import org.cashmatch.nodes.parameters.Texts;
import org.cashmatch.nodes.widget.Least;
import org.cashmatch.nodes.widget.Most;
import org.cashmatch.nodes.widget.Percent;
import org.cashmatch.nodes.widget.Ticked;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;

@LoadDefaultsForAbsentFields
final class CvarConstraintParameters extends ScenarioParameters {

    @Widget(title = "Limit", description = "How the risk is held.")
    @ValueSwitchWidget
    @ValueReference(Limit.Switch.class)
    Limit limit = Limit.CVAR;

    @Widget(title = Texts.ALPHA, description = Texts.ALPHA_HELP)
    @Effect(predicate = Limit.OnCvar.class, type = Effect.EffectType.SHOW)
    @NumberInputWidget(minValidation = Least.Zero.class, maxValidation = Most.Below100.class)
    @Persistor(Percent.Alpha.class)
    double alpha = 90;

    @Widget(title = Texts.MAX_BPOE, description = Texts.MAX_BPOE_HELP)
    @Effect(predicate = Limit.OnBpoe.class, type = Effect.EffectType.SHOW)
    @NumberInputWidget(minValidation = Least.Zero.class, maxValidation = Most.Below100.class)
    @Persistor(Percent.MaxBpoe.class)
    double maxBpoe = 10;

    @Widget(title = Texts.THRESHOLD, description = Texts.THRESHOLD_HELP)
    double threshold;

    @Widget(title = Texts.CONFIDENCE, description = Texts.CONFIDENCE_HELP)
    @NumberInputWidget(minValidation = Least.Fifty.class, maxValidation = Most.Confidence.class)
    @Persistor(Percent.OptionalConfidence.class)
    @OptionalWidget(defaultProvider = Ticked.Confidence.class)
    Optional<Double> confidence = Optional.empty();

    @Layout(Sections.Solver.class)
    SolverParameters solver = new SolverParameters();

    MinCostSettings settings(@Nullable Table givenCurve) {
        MinCostSettings settings = new MinCostSettings(solver.applyTo(shared(givenCurve))).threshold(threshold);
        confidence.map(Percent::fraction).ifPresent(settings::confidence);
        return limit == Limit.CVAR
                ? settings.alpha(Percent.fraction(alpha))
                : settings.maxBpoe(Percent.fraction(maxBpoe));
    }

    @Override
    public boolean uses(String title) {
        return limit.uses(title) || super.uses(title);
    }

    @Override
    protected void check() {
        settings(null).validate();
    }
}
