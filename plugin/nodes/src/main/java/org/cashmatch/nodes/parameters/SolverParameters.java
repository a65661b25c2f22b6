package org.cashmatch.nodes.parameters;

import java.util.Optional;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.api.ScenarioOptimizerSettings;
import org.cashmatch.nodes.file.MpsExport;
import org.cashmatch.nodes.widget.Least;
import org.cashmatch.nodes.widget.Ticked;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;

/** The settings of one solve. */
@LoadDefaultsForAbsentFields
public final class SolverParameters implements NodeParameters {
    @Widget(title = Texts.TIME_LIMIT, description = Texts.TIME_LIMIT_HELP)
    @NumberInputWidget(minValidation = Least.AboveZero.class)
    @OptionalWidget(defaultProvider = Ticked.Sixty.class)
    Optional<Double> timeLimit = Optional.empty();

    @Widget(title = "Solver", description = Texts.SOLVER_HELP)
    @ValueSwitchWidget
    SolverChoice solver = SolverChoice.AUTO;

    MpsExport mps = new MpsExport();

    public MatchSettings applyTo(MatchSettings shared) {
        timeLimit.ifPresent(shared::timeLimit);
        return shared.solver(solver.setting());
    }

    public ScenarioOptimizerSettings applyTo(ScenarioOptimizerSettings settings) {
        timeLimit.ifPresent(settings::timeLimit);
        return settings.solver(solver.setting());
    }

    public MpsExport mps() {
        return mps;
    }
}
