package org.cashmatch.nodes.dedication;

import java.util.Optional;
import org.cashmatch.core.api.DedicateSettings;
import org.cashmatch.nodes.parameters.FundParameters;
import org.cashmatch.nodes.parameters.Sections;
import org.cashmatch.nodes.parameters.SolverParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

@LoadDefaultsForAbsentFields
final class DedicationParameters extends FundParameters {
    @Widget(title = "Step", description = """
            The length of a period, in years. Unless it is set, the liabilities' own times are the grid. Between grid dates,
            money coming in counts at the next and money going out at the one before.""")
    Optional<Double> step = Optional.empty();

    @Layout(Sections.Solver.class)
    SolverParameters solver = new SolverParameters();

    DedicateSettings settings() {
        DedicateSettings settings = new DedicateSettings(solver.applyTo(shared()));
        step.ifPresent(settings::step);
        return settings;
    }

    @Override
    protected void check() {
        settings().validate();
    }
}
