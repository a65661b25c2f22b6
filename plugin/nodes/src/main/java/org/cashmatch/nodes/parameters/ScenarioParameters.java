package org.cashmatch.nodes.parameters;

import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.job.Monitor;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persistor;

/** The settings of every node that takes bonds, liabilities and scenarios. */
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

    @Override
    protected MatchSettings shared() {
        return surplus.applyTo(super.shared().scenarioColumns(Mapping.names(scenarioColumns)));
    }

    @Override
    public void remind(Monitor monitor) {
        surplus.remind(monitor);
    }
}
