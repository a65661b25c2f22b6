package org.cashmatch.nodes.cvarminimizer;

import org.cashmatch.core.api.MinCvarSettings;
import org.cashmatch.nodes.parameters.ScenarioParameters;
import org.cashmatch.nodes.parameters.Sections;
import org.cashmatch.nodes.parameters.SolverParameters;
import org.cashmatch.nodes.parameters.Texts;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

@LoadDefaultsForAbsentFields
final class CvarMinimizerParameters extends ScenarioParameters {
    @Widget(title = Texts.BUDGET, description = Texts.BUDGET_HELP)
    double budget;

    @Widget(title = Texts.ALPHA, description = Texts.ALPHA_HELP)
    double alpha = 0.9;

    @Advanced
    @Widget(title = Texts.THRESHOLD, description = Texts.THRESHOLD_HELP + Texts.REPORTED_ONLY)
    double threshold;

    @Layout(Sections.Solver.class)
    SolverParameters solver = new SolverParameters();

    MinCvarSettings settings() {
        return new MinCvarSettings(solver.applyTo(shared()))
                .budget(budget)
                .alpha(alpha)
                .threshold(threshold);
    }

    @Override
    protected void check() {
        settings().validate();
    }
}
