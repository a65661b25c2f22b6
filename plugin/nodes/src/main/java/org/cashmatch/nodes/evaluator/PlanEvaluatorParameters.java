package org.cashmatch.nodes.evaluator;

import org.cashmatch.core.api.EvaluateSettings;
import org.cashmatch.core.table.Table;
import org.cashmatch.nodes.parameters.Mapping;
import org.cashmatch.nodes.parameters.Mappings;
import org.cashmatch.nodes.parameters.ScenarioParameters;
import org.cashmatch.nodes.parameters.Sections;
import org.cashmatch.nodes.parameters.Texts;
import org.cashmatch.nodes.widget.Least;
import org.cashmatch.nodes.widget.Most;
import org.cashmatch.nodes.widget.Percent;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.number.NumberInputWidget;

@LoadDefaultsForAbsentFields
final class PlanEvaluatorParameters extends ScenarioParameters {
    @Widget(title = Texts.ALPHA, description = Texts.ALPHA_HELP)
    @NumberInputWidget(minValidation = Least.Zero.class, maxValidation = Most.Below100.class)
    @Persistor(Percent.Alpha.class)
    double alpha = 90;

    @Widget(title = Texts.THRESHOLD, description = Texts.THRESHOLD_HELP)
    double threshold;

    @Layout(Sections.Columns.class)
    @Widget(title = "Plan columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(addButtonText = "Name a plan column", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Mappings.Plan[] planColumns = {};

    EvaluateSettings settings(@Nullable Table givenCurve) {
        return new EvaluateSettings(shared(givenCurve))
                .alpha(Percent.fraction(alpha))
                .threshold(threshold)
                .planColumns(Mapping.names(planColumns));
    }

    @Override
    protected void check() {
        settings(null).validate();
    }
}
