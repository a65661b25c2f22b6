package org.cashmatch.nodes.frontier;

import java.util.Optional;
import org.cashmatch.core.api.FrontierSettings;
import org.cashmatch.core.api.FrontierSettings.Parameter;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.nodes.parameters.Budget;
import org.cashmatch.nodes.parameters.Mapping;
import org.cashmatch.nodes.parameters.Mappings;
import org.cashmatch.nodes.parameters.ScenarioParameters;
import org.cashmatch.nodes.parameters.Sections;
import org.cashmatch.nodes.parameters.Texts;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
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
final class FrontierSweepParameters extends ScenarioParameters {
    private static final String FOUND = " Unless it is set, it is found from the range in which the risk moves.";

    /** {@link FrontierSettings.Minimize}, with labels. */
    enum Figure {
        @Label(value = "Cost", description = "Over alpha or the threshold.")
        COST,
        @Label(value = "CVaR", description = "Over the budget or alpha.")
        CVAR,
        @Label(value = "bPOE", description = "Over the budget or the threshold.")
        BPOE
    }

    @Widget(title = "Minimize", description = "What the plan of each point makes least.")
    @ValueSwitchWidget
    @ValueReference(MinimizeField.class)
    Figure minimize = Figure.BPOE;

    @Widget(title = "Sweep", description = "The parameter that differs from point to point.")
    @ValueSwitchWidget
    @ValueReference(SweepField.class)
    Parameter sweep = Parameter.BUDGET;

    @Widget(title = "From", description = "The first value of the swept parameter, in its own unit." + FOUND)
    Optional<Double> from = Optional.empty();

    @Widget(title = "To", description = "The last value of the swept parameter, in its own unit." + FOUND)
    Optional<Double> to = Optional.empty();

    @Widget(title = "Points", description = "How many equally spaced values to solve for, both ends included.")
    int points = 20;

    @Widget(title = Texts.BUDGET, description = Texts.BUDGET_HELP)
    @Effect(predicate = UsesBudget.class, type = Effect.EffectType.SHOW)
    double budget;

    @Widget(title = Texts.ALPHA, description = Texts.ALPHA_HELP)
    @Effect(predicate = UsesAlpha.class, type = Effect.EffectType.SHOW)
    double alpha = 0.9;

    @Widget(
            title = Texts.MAX_BPOE,
            description = Texts.MAX_BPOE_HELP + " Where it is set, it takes the place of alpha.")
    @Effect(predicate = UsesMaxBpoe.class, type = Effect.EffectType.SHOW)
    Optional<Double> maxBpoe = Optional.empty();

    @Widget(title = Texts.THRESHOLD, description = Texts.THRESHOLD_HELP)
    @Effect(predicate = UsesThreshold.class, type = Effect.EffectType.SHOW)
    double threshold;

    @Layout(Sections.Columns.class)
    @Advanced
    @Widget(
            title = "Fresh scenario columns",
            description = Texts.COLUMNS_HELP + " With no rows, the scenario columns apply.")
    @ArrayWidget(addButtonText = Texts.ADD_COLUMN, elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Mappings.FreshScenario[] freshColumns = {};

    @Layout(Sections.Solver.class)
    @Widget(title = Texts.TIME_LIMIT, description = Texts.TIME_LIMIT_HELP + " It is for all points together.")
    Optional<Double> timeLimit = Optional.empty();

    /** Core refuses a setting that it would ignore, so it gets just those that the dialog shows. */
    FrontierSettings settings() {
        MatchSettings shared = shared();
        timeLimit.ifPresent(shared::timeLimit);
        FrontierSettings settings = new FrontierSettings(shared)
                .minimize(FrontierSettings.Minimize.valueOf(minimize.name()))
                .sweep(sweep)
                .points(points);
        from.ifPresent(settings::from);
        to.ifPresent(settings::to);
        if (usesBudget()) {
            settings.budget(budget);
        }
        if (minimize == Figure.COST && sweep == Parameter.THRESHOLD && maxBpoe.isPresent()) {
            settings.maxBpoe(maxBpoe.get());
        } else if (sweep != Parameter.ALPHA) {
            settings.alpha(alpha);
        }
        if (sweep != Parameter.THRESHOLD) {
            settings.threshold(threshold);
        }
        return freshColumns.length == 0 ? settings : settings.freshColumns(Mapping.names(freshColumns));
    }

    void remindOfBudget(Monitor monitor) {
        if (usesBudget()) {
            Budget.remindIfUnset(budget, monitor);
        }
    }

    private boolean usesBudget() {
        return minimize != Figure.COST && sweep != Parameter.BUDGET;
    }

    @Override
    protected void check() {
        settings().validate();
    }

    interface MinimizeField extends ParameterReference<Figure> {}

    interface SweepField extends ParameterReference<Parameter> {}

    static final class UsesBudget implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getEnum(MinimizeField.class)
                    .isOneOf(Figure.CVAR, Figure.BPOE)
                    .and(fields.getEnum(SweepField.class).isOneOf(Parameter.ALPHA, Parameter.THRESHOLD));
        }
    }

    static final class UsesAlpha implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getEnum(SweepField.class).isOneOf(Parameter.BUDGET, Parameter.THRESHOLD);
        }
    }

    static final class UsesMaxBpoe implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getEnum(MinimizeField.class)
                    .isOneOf(Figure.COST)
                    .and(fields.getEnum(SweepField.class).isOneOf(Parameter.THRESHOLD));
        }
    }

    static final class UsesThreshold implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getEnum(SweepField.class).isOneOf(Parameter.BUDGET, Parameter.ALPHA);
        }
    }
}
