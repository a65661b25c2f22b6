package org.cashmatch.core.ojalgo;

import java.util.Arrays;
import java.util.Optional;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.program.Formulation;
import org.ojalgo.optimisation.Optimisation;

/** ojAlgo's own answer, which our solver has not seen. */
public final class Oracle {
    private Oracle() {}

    /** The optimal decision, where ojAlgo finds one. */
    public static Optional<double[]> solve(LossModel model, Goal goal) {
        Formulation formulation = new Formulation(model, goal);
        Optimisation.Result result = OjAlgoRun.solve(formulation.program(), 60, Monitor.SILENT);
        return Optional.of(result)
                .filter(each -> each.getState().isOptimal())
                .map(each -> formulation.decision(each.toRawCopy1D()))
                .filter(decision -> Arrays.stream(decision).allMatch(Double::isFinite));
    }
}
