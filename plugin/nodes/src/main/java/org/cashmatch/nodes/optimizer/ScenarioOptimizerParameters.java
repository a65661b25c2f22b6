package org.cashmatch.nodes.optimizer;

import java.util.Optional;
import org.cashmatch.core.api.ScenarioOptimizerSettings;
import org.cashmatch.nodes.file.ReportExport;
import org.cashmatch.nodes.parameters.Figure;
import org.cashmatch.nodes.parameters.Limit;
import org.cashmatch.nodes.parameters.Mapping;
import org.cashmatch.nodes.parameters.Mappings;
import org.cashmatch.nodes.parameters.Sections;
import org.cashmatch.nodes.parameters.SolverParameters;
import org.cashmatch.nodes.parameters.TableParameters;
import org.cashmatch.nodes.parameters.Texts;
import org.cashmatch.nodes.widget.Connected;
import org.cashmatch.nodes.widget.Least;
import org.cashmatch.nodes.widget.Most;
import org.cashmatch.nodes.widget.Percent;
import org.cashmatch.nodes.widget.Ticked;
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
final class ScenarioOptimizerParameters extends TableParameters {
    @Widget(
            title = "Minimize",
            description =
                    "What the decision makes least. A cost needs the column <tt>cost</tt> in the variables table.")
    @ValueSwitchWidget
    @ValueReference(Figure.Switch.class)
    Figure minimize = Figure.CVAR;

    @Widget(title = "Limit", description = "How the risk is held.")
    @ValueSwitchWidget
    @ValueReference(Limit.Switch.class)
    @Effect(predicate = Figure.IsCost.class, type = Effect.EffectType.SHOW)
    Limit limit = Limit.CVAR;

    @Widget(title = Texts.ALPHA, description = Texts.ALPHA_HELP)
    @NumberInputWidget(minValidation = Least.Zero.class, maxValidation = Most.Below100.class)
    @Persistor(Percent.Alpha.class)
    @Effect(predicate = UsesAlpha.class, type = Effect.EffectType.SHOW)
    double alpha = 90;

    @Widget(title = Texts.MAX_BPOE, description = Texts.MAX_BPOE_HELP)
    @NumberInputWidget(minValidation = Least.Zero.class, maxValidation = Most.Below100.class)
    @Persistor(Percent.MaxBpoe.class)
    @Effect(predicate = UsesMaxBpoe.class, type = Effect.EffectType.SHOW)
    double maxBpoe = 10;

    @Widget(title = Texts.ANY_THRESHOLD, description = Texts.THRESHOLD_HELP)
    @Effect(predicate = Figure.WantsThreshold.class, type = Effect.EffectType.SHOW)
    double threshold;

    @Widget(title = "Budget (in the unit of the costs)", description = """
    The most that the decision may cost, by the column <tt>cost</tt> of the variables table. Unless it is set, any.""")
    @OptionalWidget(defaultProvider = Ticked.One.class)
    @Effect(predicate = UsesBudget.class, type = Effect.EffectType.SHOW)
    Optional<Double> budget = Optional.empty();

    @Widget(
            title = "Sum (of the variables)",
            description = "Makes the variables add up to this, such as 1 for the weights of a portfolio.")
    @OptionalWidget(defaultProvider = Ticked.One.class)
    Optional<Double> sum = Optional.empty();

    @Widget(title = "Returns (the table holds gains, not losses)", description = """
    Larger numbers are better. The threshold and the results are still losses, so a return of -2% is a loss of 0.02.""")
    boolean returns;

    @Advanced
    @Widget(title = Texts.SHOW_REPORTED, description = Texts.SHOW_REPORTED_HELP)
    @ValueReference(Figure.ShowsReported.class)
    @Effect(predicate = Figure.IsCost.class, type = Effect.EffectType.HIDE)
    boolean showReported;

    @Layout(Sections.Columns.class)
    @Widget(title = "Loss columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(
            addButtonText = "Name a column of the losses",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Mappings.Loss[] lossColumns = {};

    @Layout(Sections.Columns.class)
    @Widget(title = "Variable columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(
            addButtonText = "Name a column of the variables",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Effect(predicate = Connected.Second.class, type = Effect.EffectType.SHOW)
    Mappings.Variable[] variableColumns = {};

    @Layout(Sections.Columns.class)
    @Widget(title = "Constraint columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(
            addButtonText = "Name a column of the constraints",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Effect(predicate = Connected.Third.class, type = Effect.EffectType.SHOW)
    Mappings.Constraint[] constraintColumns = {};

    @Layout(Sections.Solver.class)
    SolverParameters solver = new SolverParameters();

    @Layout(Sections.Output.class)
    ReportExport report = new ReportExport();

    /** Core refuses a setting that it would ignore, so it gets just those that the dialog shows. */
    ScenarioOptimizerSettings settings(boolean hasVariables, boolean hasConstraints) {
        ScenarioOptimizerSettings settings = solver.applyTo(new ScenarioOptimizerSettings())
                .minimize(minimize.setting())
                .returns(returns)
                .threshold(threshold)
                .lossColumns(Mapping.names(lossColumns));
        sum.ifPresent(settings::sum);
        if (hasVariables) {
            settings.variableColumns(Mapping.names(variableColumns));
            budget.filter(most -> minimize != Figure.COST).ifPresent(settings::budget);
        }
        if (hasConstraints) {
            settings.constraintColumns(Mapping.names(constraintColumns));
        }
        return minimize == Figure.COST && limit == Limit.BPOE
                ? settings.maxBpoe(Percent.fraction(maxBpoe))
                : settings.alpha(Percent.fraction(alpha));
    }

    @Override
    public boolean uses(String title) {
        return switch (minimize) {
            case COST -> limit.uses(title) || title.equals(Texts.ANY_THRESHOLD);
            case CVAR -> title.equals(Texts.ALPHA);
            case BPOE -> title.equals(Texts.ANY_THRESHOLD);
        };
    }

    @Override
    protected void check() {
        settings(true, true).validate();
    }

    static final class UsesMaxBpoe implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getPredicate(Figure.IsCost.class).and(fields.getPredicate(Limit.OnBpoe.class));
        }
    }

    static final class UsesAlpha implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getPredicate(Figure.WantsAlpha.class)
                    .and(fields.getPredicate(UsesMaxBpoe.class).negate());
        }
    }

    static final class UsesBudget implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getPredicate(Figure.IsCost.class).negate().and(fields.getPredicate(Connected.Second.class));
        }
    }
}
