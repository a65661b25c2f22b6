package org.cashmatch.nodes.cvarconstraint;

import org.cashmatch.core.api.MinCostSettings;
import org.cashmatch.nodes.parameters.ScenarioParameters;
import org.cashmatch.nodes.parameters.Sections;
import org.cashmatch.nodes.parameters.SolverParameters;
import org.cashmatch.nodes.parameters.Texts;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

@LoadDefaultsForAbsentFields
final class CvarConstraintParameters extends ScenarioParameters {
    enum Limit {
        @Label(value = "CVaR", description = "The CVaR at level alpha is at most the threshold.")
        CVAR,
        @Label(value = "bPOE", description = "The threshold's bPOE is at most the largest bPOE.")
        BPOE
    }

    @Widget(title = "Limit", description = "How the risk is held.")
    @ValueSwitchWidget
    @ValueReference(LimitField.class)
    Limit limit = Limit.CVAR;

    @Widget(title = Texts.ALPHA, description = Texts.ALPHA_HELP)
    @Effect(predicate = LimitsCvar.class, type = Effect.EffectType.SHOW)
    double alpha = 0.9;

    @Widget(title = Texts.MAX_BPOE, description = Texts.MAX_BPOE_HELP)
    @Effect(predicate = LimitsBpoe.class, type = Effect.EffectType.SHOW)
    double maxBpoe = 0.1;

    @Widget(title = Texts.THRESHOLD, description = Texts.THRESHOLD_HELP)
    double threshold;

    @Layout(Sections.Solver.class)
    SolverParameters solver = new SolverParameters();

    MinCostSettings settings() {
        MinCostSettings settings = new MinCostSettings(solver.applyTo(shared())).threshold(threshold);
        return limit == Limit.CVAR ? settings.alpha(alpha) : settings.maxBpoe(maxBpoe);
    }

    @Override
    protected void check() {
        settings().validate();
    }

    interface LimitField extends ParameterReference<Limit> {}

    static final class LimitsCvar implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getEnum(LimitField.class).isOneOf(Limit.CVAR);
        }
    }

    static final class LimitsBpoe implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getEnum(LimitField.class).isOneOf(Limit.BPOE);
        }
    }
}
