package org.cashmatch.nodes.parameters;

import org.cashmatch.core.api.CurveExtension;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Table;
import org.cashmatch.nodes.widget.Connected;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The settings of every node that takes bonds, liabilities and scenarios, and perhaps a curve at its last input. */
public abstract class ScenarioParameters extends FundParameters {
    @Layout(Sections.Fund.class)
    @Persistor(Surplus.Saved.class)
    Surplus surplus = new Surplus();

    @Layout(Sections.Columns.class)
    @Widget(title = "Scenario columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(
            addButtonText = "Name a scenario column",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Mappings.Scenario[] scenarioColumns = {};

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
    Mappings.LastCurve[] curveColumns = {};

    protected MatchSettings shared(@Nullable Table givenCurve) {
        MatchSettings shared = surplus.applyTo(shared().scenarioColumns(Mapping.names(scenarioColumns)));
        return givenCurve == null
                ? shared
                : shared.curve(givenCurve, curve.settings(curveColumns)).extension(extension);
    }

    @Override
    public boolean uses(String title) {
        return surplus.uses(title);
    }

    @Override
    public void remind(Monitor monitor) {
        surplus.remind(monitor);
    }

    @Section(title = "Curve")
    @After(Sections.Fund.class)
    @Before(Sections.SalesAndInflation.class)
    @Advanced
    @Effect(predicate = Connected.Last.class, type = Effect.EffectType.SHOW)
    interface GivenCurve {}
}
