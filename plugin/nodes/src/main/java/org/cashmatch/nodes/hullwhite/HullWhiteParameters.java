package org.cashmatch.nodes.hullwhite;

import org.cashmatch.core.api.GeneratorSettings;
import org.cashmatch.nodes.parameters.CurveParameters;
import org.cashmatch.nodes.parameters.Mappings;
import org.cashmatch.nodes.parameters.PricingParameters;
import org.cashmatch.nodes.parameters.Sections;
import org.cashmatch.nodes.parameters.Texts;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

@LoadDefaultsForAbsentFields
final class HullWhiteParameters extends PricingParameters {
    @Widget(title = "Scenarios", description = """
            How many to draw. Risk figures hold on fresh scenarios only from about 10,000 up. The table has a row for each
            scenario and step.""")
    int count = 10_000;

    @Widget(title = "Horizon", description = "The years to cover. It must reach the last liability.")
    double horizon = 60;

    @Widget(title = "Step", description = "The years between dates. With a settlement date it must be whole months.")
    double step = 0.5;

    @Widget(title = "Mean reversion", description = "How fast the short rate returns to its path, a year; 0 or more.")
    double meanReversion = 0.1;

    @Widget(title = "Volatility", description = "Of the short rate itself: 0.01 is one percentage point over a year.")
    double volatility = 0.01;

    @Widget(title = "Seed", description = "Any whole number. Another seed gives fresh scenarios.")
    long seed = 1;

    @Layout(Sections.Curve.class)
    CurveParameters curve = new CurveParameters();

    @Layout(Sections.Columns.class)
    @Widget(title = "Curve columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(addButtonText = Texts.ADD_COLUMN, elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Mappings.Curve[] curveColumns = {};

    HullWhiteParameters() {
        showNotes = false;
    }

    GeneratorSettings settings() {
        return applyTo(new GeneratorSettings())
                .count(count)
                .horizon(horizon)
                .step(step)
                .meanReversion(meanReversion)
                .volatility(volatility)
                .seed(seed)
                .curve(curve.settings(curveColumns));
    }

    @Override
    protected void check() {
        settings().validate();
    }
}
