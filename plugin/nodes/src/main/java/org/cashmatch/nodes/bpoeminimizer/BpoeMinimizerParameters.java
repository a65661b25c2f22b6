package org.cashmatch.nodes.bpoeminimizer;

import org.cashmatch.core.api.MinBpoeSettings;
import org.cashmatch.nodes.parameters.ScenarioParameters;
import org.cashmatch.nodes.parameters.Sections;
import org.cashmatch.nodes.parameters.SolverParameters;
import org.cashmatch.nodes.parameters.Texts;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

@LoadDefaultsForAbsentFields
final class BpoeMinimizerParameters extends ScenarioParameters {
    @Widget(title = Texts.BUDGET, description = Texts.BUDGET_HELP)
    double budget;

    @Widget(title = Texts.THRESHOLD, description = Texts.THRESHOLD_HELP)
    double threshold;

    @Advanced
    @Widget(title = Texts.ALPHA, description = Texts.ALPHA_HELP + Texts.REPORTED_ONLY)
    double alpha = 0.9;

    @Layout(Sections.Solver.class)
    SolverParameters solver = new SolverParameters();

    MinBpoeSettings settings() {
        return new MinBpoeSettings(solver.applyTo(shared()))
                .budget(budget)
                .threshold(threshold)
                .alpha(alpha);
    }

    @Override
    protected void check() {
        settings().validate();
    }
}
