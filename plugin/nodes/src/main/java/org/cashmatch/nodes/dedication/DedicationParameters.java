package org.cashmatch.nodes.dedication;

import java.util.Optional;
import org.cashmatch.core.api.DedicateSettings;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.nodes.parameters.FundParameters;
import org.cashmatch.nodes.parameters.Sections;
import org.cashmatch.nodes.parameters.SolverParameters;
import org.cashmatch.nodes.parameters.Texts;
import org.cashmatch.nodes.widget.Least;
import org.cashmatch.nodes.widget.Most;
import org.cashmatch.nodes.widget.Ticked;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;

@LoadDefaultsForAbsentFields
final class DedicationParameters extends FundParameters {
    @Widget(title = Texts.STEP, description = """
            The length of a period, in years. Unless it is set, the liabilities' own times are the grid. Between grid dates,
            money coming in counts at the next and money going out at the one before.""")
    @NumberInputWidget(minValidation = Least.AboveZero.class, maxValidation = Most.Thousand.class)
    @OptionalWidget(defaultProvider = Ticked.HalfYear.class)
    Optional<Double> step = Optional.empty();

    @Layout(Sections.Fund.class)
    @Widget(title = Texts.CARRY, description = Texts.CARRY_HELP)
    @NumberInputWidget(minValidation = Least.AboveMinus100.class, maxValidation = Most.Hundred.class)
    @OptionalWidget(defaultProvider = Ticked.Zero.class)
    Optional<Double> carryPercent = Optional.empty();

    @Layout(Sections.Solver.class)
    SolverParameters solver = new SolverParameters();

    DedicateSettings settings() {
        MatchSettings shared = solver.applyTo(shared());
        carryPercent.ifPresent(shared::carryPercent);
        DedicateSettings settings = new DedicateSettings(shared);
        step.ifPresent(settings::step);
        return settings;
    }

    @Override
    protected void check() {
        settings().validate();
    }
}
