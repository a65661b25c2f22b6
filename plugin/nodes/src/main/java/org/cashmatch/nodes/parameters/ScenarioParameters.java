package org.cashmatch.nodes.parameters;

import org.cashmatch.core.api.MatchSettings;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;

/** The settings of every node that takes bonds, liabilities and scenarios. */
public abstract class ScenarioParameters extends FundParameters {
    @Layout(Sections.Fund.class)
    @Widget(title = "Reinvest in", description = """
            The name of a zero-coupon bond that runs for one period, or empty for none. Each scenario keeps its surplus
            in that bond, and its loss becomes the greatest present value of its accumulated deficiency. Set this or
            <i>Carry percent</i>, not both.""")
    String reinvestIn = "";

    @Layout(Sections.Columns.class)
    @Widget(title = "Scenario columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(addButtonText = Texts.ADD_COLUMN, elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Mappings.Scenario[] scenarioColumns = {};

    @Override
    protected MatchSettings shared() {
        MatchSettings shared = super.shared().scenarioColumns(Mapping.names(scenarioColumns));
        return text(reinvestIn).isBlank() ? shared : shared.reinvestIn(reinvestIn);
    }
}
