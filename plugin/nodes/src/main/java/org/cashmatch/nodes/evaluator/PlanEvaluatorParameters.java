package org.cashmatch.nodes.evaluator;

import org.cashmatch.core.api.EvaluateSettings;
import org.cashmatch.nodes.parameters.Mapping;
import org.cashmatch.nodes.parameters.Mappings;
import org.cashmatch.nodes.parameters.ScenarioParameters;
import org.cashmatch.nodes.parameters.Sections;
import org.cashmatch.nodes.parameters.Texts;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

@LoadDefaultsForAbsentFields
final class PlanEvaluatorParameters extends ScenarioParameters {
    @Widget(title = Texts.ALPHA, description = Texts.ALPHA_HELP)
    double alpha = 0.9;

    @Widget(title = Texts.THRESHOLD, description = Texts.THRESHOLD_HELP)
    double threshold;

    @Layout(Sections.Columns.class)
    @Widget(title = "Plan columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(addButtonText = Texts.ADD_COLUMN, elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Mappings.Plan[] planColumns = {};

    EvaluateSettings settings() {
        return new EvaluateSettings(shared()).alpha(alpha).threshold(threshold).planColumns(Mapping.names(planColumns));
    }

    @Override
    protected void check() {
        settings().validate();
    }
}
