package org.cashmatch.nodes.cvarminimizer;

import java.util.Optional;
import org.cashmatch.core.api.MinCostSettings;
import org.cashmatch.core.api.MinCvarSettings;
import org.cashmatch.core.table.Table;
import org.cashmatch.nodes.parameters.Budget;
import org.cashmatch.nodes.parameters.ScenarioParameters;
import org.cashmatch.nodes.parameters.Sections;
import org.cashmatch.nodes.parameters.SolverParameters;
import org.cashmatch.nodes.parameters.Texts;
import org.cashmatch.nodes.widget.Least;
import org.cashmatch.nodes.widget.Most;
import org.cashmatch.nodes.widget.Percent;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;

@LoadDefaultsForAbsentFields
final class CvarMinimizerParameters extends ScenarioParameters {
    @Widget(title = Texts.BUDGET, description = Texts.BUDGET_HELP)
    @OptionalWidget(defaultProvider = Budget.Suggested.class)
    @Persistor(Budget.Saved.class)
    Optional<Double> budget = Optional.empty();

    @Widget(title = Texts.ALPHA, description = Texts.ALPHA_HELP)
    @NumberInputWidget(minValidation = Least.Zero.class, maxValidation = Most.Below100.class)
    @Persistor(Percent.Alpha.class)
    double alpha = 90;

    @Advanced
    @Widget(title = Texts.THRESHOLD, description = Texts.THRESHOLD_HELP + Texts.REPORTED_ONLY)
    double threshold;

    @Layout(Sections.Solver.class)
    SolverParameters solver = new SolverParameters();

    MinCvarSettings settings(@Nullable Table givenCurve, double money) {
        return new MinCvarSettings(solver.applyTo(shared(givenCurve)))
                .budget(money)
                .alpha(Percent.fraction(alpha))
                .threshold(threshold);
    }

    MinCostSettings breakEven() {
        return new MinCostSettings(solver.applyTo(shared(null)))
                .alpha(Percent.fraction(alpha))
                .threshold(threshold);
    }

    @Override
    protected void check() {
        settings(null, budget.orElse(0.0)).validate();
    }
}
