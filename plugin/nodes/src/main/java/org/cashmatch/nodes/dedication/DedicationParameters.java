package org.cashmatch.nodes.dedication;

import java.util.Optional;
import org.cashmatch.core.api.CurveExtension;
import org.cashmatch.core.api.CurveSettings;
import org.cashmatch.core.api.DedicateSettings;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.table.Table;
import org.cashmatch.nodes.parameters.CurveParameters;
import org.cashmatch.nodes.parameters.FundParameters;
import org.cashmatch.nodes.parameters.Inflation;
import org.cashmatch.nodes.parameters.Mappings;
import org.cashmatch.nodes.parameters.Sections;
import org.cashmatch.nodes.parameters.SolverParameters;
import org.cashmatch.nodes.parameters.Texts;
import org.cashmatch.nodes.widget.Connected;
import org.cashmatch.nodes.widget.Least;
import org.cashmatch.nodes.widget.Most;
import org.cashmatch.nodes.widget.Ticked;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;

@LoadDefaultsForAbsentFields
final class DedicationParameters extends FundParameters {
    @Widget(title = Texts.STEP, description = """
            The length of a period, in years. Unless it is set, the liabilities' own times are the grid. Between grid dates,
            money coming in counts at the next and money going out at the one before.""")
    @NumberInputWidget(minValidation = Least.AboveZero.class, maxValidation = Most.Thousand.class)
    @OptionalWidget(defaultProvider = Ticked.HalfYear.class)
    Optional<Double> step = Optional.empty();

    @Layout(Sections.Fund.class)
    @Widget(title = Texts.CARRY, description = Texts.CARRY_HELP)
    @NumberInputWidget(minValidation = Least.AboveMinus100.class, maxValidation = Most.Hundred.class)
    @OptionalWidget(defaultProvider = Ticked.Zero.class)
    Optional<Double> carryPercent = Optional.empty();

    @Layout(GivenCurve.class)
    CurveParameters.AtPort curve = new CurveParameters.AtPort();

    @Layout(GivenCurve.class)
    @Widget(title = Texts.EXTENSION, description = Texts.EXTENSION_HELP)
    @ValueSwitchWidget
    CurveExtension extension = CurveExtension.FORWARD;

    @Layout(GivenCurve.class)
    @Widget(title = "Curve columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(
            addButtonText = "Name a curve column",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Mappings.ThirdCurve[] curveColumns = {};

    @Layout(Sections.SalesAndInflation.class)
    Inflation inflation = new Inflation();

    @Layout(Sections.SalesAndInflation.class)
    @Widget(title = "Buy linked bonds only", description = """
    Buys only bonds that are linked to prices, as in a TIPS ladder. Linked liabilities are then met at any inflation.""")
    @Effect(predicate = Inflation.IsFollowed.class, type = Effect.EffectType.SHOW)
    boolean linkedOnly;

    @Layout(Sections.Solver.class)
    SolverParameters solver = new SolverParameters();

    DedicateSettings settings(@Nullable Table givenCurve, @Nullable Table realCurve) {
        MatchSettings shared = solver.applyTo(shared());
        carryPercent.ifPresent(shared::carryPercent);
        if (givenCurve != null) {
            shared.curve(givenCurve, curve.settings(curveColumns)).extension(extension);
        }
        DedicateSettings settings = new DedicateSettings(shared);
        Optional<Double> expected = inflation.percent(realCurve != null);
        expected.ifPresent(settings::inflationPercent);
        if (realCurve != null) {
            settings.realCurve(realCurve, new CurveSettings().columns(inflation.columns()));
        }
        settings.linkedOnly(linkedOnly && (realCurve != null || expected.isPresent()));
        step.ifPresent(settings::step);
        return settings;
    }

    @Override
    protected void check() {
        settings(null, null).validate();
    }

    @Section(title = "Curve")
    @After(Sections.Fund.class)
    @Before(Sections.SalesAndInflation.class)
    @Advanced
    @Effect(predicate = Connected.Third.class, type = Effect.EffectType.SHOW)
    interface GivenCurve {}
}
