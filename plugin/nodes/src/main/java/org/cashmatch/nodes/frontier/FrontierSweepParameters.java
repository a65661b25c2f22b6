package org.cashmatch.nodes.frontier;

import java.util.Optional;
import org.cashmatch.core.api.FrontierSettings;
import org.cashmatch.core.api.FrontierSettings.Parameter;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.api.MinCostSettings;
import org.cashmatch.core.table.Table;
import org.cashmatch.nodes.parameters.Budget;
import org.cashmatch.nodes.parameters.Figure;
import org.cashmatch.nodes.parameters.Limit;
import org.cashmatch.nodes.parameters.Mapping;
import org.cashmatch.nodes.parameters.Mappings;
import org.cashmatch.nodes.parameters.ScenarioParameters;
import org.cashmatch.nodes.parameters.Sections;
import org.cashmatch.nodes.parameters.SolverChoice;
import org.cashmatch.nodes.parameters.Texts;
import org.cashmatch.nodes.widget.Connected;
import org.cashmatch.nodes.widget.Least;
import org.cashmatch.nodes.widget.Most;
import org.cashmatch.nodes.widget.Percent;
import org.cashmatch.nodes.widget.TickAsSwitch;
import org.cashmatch.nodes.widget.Ticked;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;

@LoadDefaultsForAbsentFields
final class FrontierSweepParameters extends ScenarioParameters {

    @Widget(title = "Minimize", description = "What the plan of each point makes least.")
    @ValueSwitchWidget
    @ValueReference(Figure.Switch.class)
    Figure minimize = Figure.BPOE;

    @Persistor(Range.Saved.class)
    Range range = new Range();

    @Widget(title = "Points", description = "How many equally spaced values to solve for, both ends included.")
    @NumberInputWidget(minValidation = Least.One.class, maxValidation = Most.Thousand.class)
    int points = 20;

    @Widget(title = Texts.BUDGET, description = Texts.BUDGET_HELP)
    @Effect(predicate = UsesBudget.class, type = Effect.EffectType.SHOW)
    @OptionalWidget(defaultProvider = Budget.Suggested.class)
    @Persistor(Budget.Saved.class)
    Optional<Double> budget = Optional.empty();

    @Widget(title = "Limit", description = "How the risk is held at each threshold.")
    @ValueSwitchWidget
    @ValueReference(Limit.Switch.class)
    @Persistor(SavedLimit.class)
    @Effect(predicate = UsesLimit.class, type = Effect.EffectType.SHOW)
    Limit limit = Limit.CVAR;

    @Widget(title = Texts.ALPHA, description = Texts.ALPHA_HELP)
    @Effect(predicate = UsesAlpha.class, type = Effect.EffectType.SHOW)
    @NumberInputWidget(minValidation = Least.Zero.class, maxValidation = Most.Below100.class)
    @Persistor(Percent.Alpha.class)
    double alpha = 90;

    @Widget(title = Texts.MAX_BPOE, description = Texts.MAX_BPOE_HELP)
    @Effect(predicate = UsesMaxBpoe.class, type = Effect.EffectType.SHOW)
    @NumberInputWidget(minValidation = Least.Zero.class, maxValidation = Most.Below100.class)
    @Persistor(Percent.MaxBpoe.class)
    double maxBpoe = 10;

    @Widget(title = Texts.THRESHOLD, description = Texts.THRESHOLD_HELP)
    @Effect(predicate = UsesThreshold.class, type = Effect.EffectType.SHOW)
    double threshold;

    @Advanced
    @Widget(title = Texts.SHOW_REPORTED, description = Texts.SHOW_REPORTED_HELP)
    @ValueReference(Figure.ShowsReported.class)
    @Effect(predicate = Figure.IsCost.class, type = Effect.EffectType.HIDE)
    boolean showReported;

    @Layout(Sections.Columns.class)
    @Widget(
            title = "Fresh scenario columns",
            description = Texts.COLUMNS_HELP + " With no rows, the scenario columns apply.")
    @ArrayWidget(
            addButtonText = "Name a fresh scenario column",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Effect(predicate = Connected.Fourth.class, type = Effect.EffectType.SHOW)
    Mappings.FreshScenario[] freshColumns = {};

    @Layout(Sections.Solver.class)
    @Widget(title = Texts.TIME_LIMIT, description = Texts.TIME_LIMIT_HELP + " It is for all points together.")
    @NumberInputWidget(minValidation = Least.AboveZero.class)
    @OptionalWidget(defaultProvider = Ticked.Sixty.class)
    Optional<Double> timeLimit = Optional.empty();

    @Layout(Sections.Solver.class)
    @Widget(title = "Solver", description = Texts.SOLVER_HELP)
    @ValueSwitchWidget
    SolverChoice solver = SolverChoice.AUTO;

    /** Core refuses a setting that it would ignore, so it gets just those that the dialog shows. */
    FrontierSettings settings(@Nullable Table givenCurve, double money) {
        Parameter sweep = range.sweep;
        MatchSettings shared = shared(givenCurve).solver(solver.setting());
        timeLimit.ifPresent(shared::timeLimit);
        FrontierSettings settings = new FrontierSettings(shared)
                .minimize(minimize.setting())
                .sweep(sweep)
                .points(points);
        range.first().ifPresent(settings::from);
        range.last().ifPresent(settings::to);
        if (usesBudget()) {
            settings.budget(money);
        }
        if (limitsBpoe()) {
            settings.maxBpoe(Percent.fraction(maxBpoe));
        } else if (sweep != Parameter.ALPHA) {
            settings.alpha(Percent.fraction(alpha));
        }
        if (sweep != Parameter.THRESHOLD) {
            settings.threshold(threshold);
        }
        return freshColumns.length == 0 ? settings : settings.freshColumns(Mapping.names(freshColumns));
    }

    MinCostSettings breakEven() {
        return new MinCostSettings(shared(null)).alpha(Percent.fraction(alpha)).threshold(threshold);
    }

    private boolean limitsBpoe() {
        return minimize == Figure.COST && range.sweep == Parameter.THRESHOLD && limit == Limit.BPOE;
    }

    boolean usesBudget() {
        return minimize != Figure.COST && range.sweep != Parameter.BUDGET;
    }

    /** The table of the points states their budget, alpha and threshold. */
    @Override
    public boolean uses(String title) {
        return limitsBpoe() && title.equals(Texts.MAX_BPOE) || super.uses(title);
    }

    @Override
    protected void check() {
        settings(null, budget.orElse(0.0)).validate();
    }

    static final class SavedLimit extends TickAsSwitch<Limit> {
        SavedLimit() {
            super("maxBpoe", Limit.BPOE, Limit.CVAR);
        }
    }

    private static EffectPredicate sweeps(EffectPredicateProvider.PredicateInitializer fields, Parameter parameter) {
        return fields.getEnum(Range.SweepField.class).isOneOf(parameter);
    }

    static final class UsesBudget implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getPredicate(Figure.IsCost.class)
                    .negate()
                    .and(sweeps(fields, Parameter.BUDGET).negate());
        }
    }

    static final class UsesLimit implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getPredicate(Figure.IsCost.class).and(sweeps(fields, Parameter.THRESHOLD));
        }
    }

    static final class UsesMaxBpoe implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getPredicate(UsesLimit.class).and(fields.getPredicate(Limit.OnBpoe.class));
        }
    }

    static final class UsesAlpha implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getPredicate(Figure.WantsAlpha.class)
                    .and(sweeps(fields, Parameter.ALPHA).negate())
                    .and(fields.getPredicate(UsesMaxBpoe.class).negate());
        }
    }

    static final class UsesThreshold implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getPredicate(Figure.WantsThreshold.class)
                    .and(sweeps(fields, Parameter.THRESHOLD).negate());
        }
    }
}
