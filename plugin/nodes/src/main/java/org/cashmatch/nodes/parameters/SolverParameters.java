package org.cashmatch.nodes.parameters;

import java.util.Optional;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.nodes.file.MpsExport;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/** The settings of one solve. */
@LoadDefaultsForAbsentFields
public final class SolverParameters implements NodeParameters {
    @Widget(title = Texts.TIME_LIMIT, description = Texts.TIME_LIMIT_HELP)
    Optional<Double> timeLimit = Optional.empty();

    @Advanced
    MpsExport mps = new MpsExport();

    public MatchSettings applyTo(MatchSettings shared) {
        timeLimit.ifPresent(shared::timeLimit);
        return shared;
    }

    public MpsExport mps() {
        return mps;
    }
}
