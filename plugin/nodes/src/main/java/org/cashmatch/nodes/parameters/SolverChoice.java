package org.cashmatch.nodes.parameters;

import org.cashmatch.core.job.Solver;
import org.knime.node.parameters.widget.choices.Label;

/** {@link Solver}, with labels. */
public enum SolverChoice {
    @Label("Built in")
    AUTO,
    @Label("ojAlgo")
    OJALGO;

    public Solver setting() {
        return Solver.valueOf(name());
    }
}
