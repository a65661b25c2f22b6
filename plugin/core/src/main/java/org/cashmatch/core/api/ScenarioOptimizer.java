package org.cashmatch.core.api;

import org.cashmatch.core.decision.Decider;
import org.cashmatch.core.decision.OwnProblem;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.input.fault.Transcript;
import org.cashmatch.core.input.loss.LossTable;
import org.cashmatch.core.input.loss.LossTableReader;
import org.cashmatch.core.input.loss.RestrictionReader;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Least CVaR, least bPOE, or least cost within a limit on either, for any table of scenario losses or returns.
 *
 * <p>The losses have a column for each variable, and perhaps {@code constant}, {@code probability} and {@code scenario};
 * the rows of one scenario count with their largest. The variables have {@code variable}, and perhaps {@code lower}
 * (by default 0), {@code upper} and {@code cost}. The constraints have {@code constraint}, {@code lower}, {@code upper}
 * and a column for each variable that they use.
 */
public final class ScenarioOptimizer {
    private ScenarioOptimizer() {}

    /** Checks the settings and the columns, without reading a row. {@link DecisionResult} has the output columns. */
    public static void check(
            Table losses,
            @Nullable Table variables,
            @Nullable Table constraints,
            ScenarioOptimizerSettings settings,
            Monitor monitor) {
        settings.validate();
        Faults faults = new Faults();
        faults.collect(() -> new LossTableReader(losses, settings.lossColumns, settings.returns, monitor));
        faults.collect(() -> restrictions(variables, constraints, settings, monitor));
        faults.throwIfAny();
    }

    public static DecisionResult run(
            Table losses,
            @Nullable Table variables,
            @Nullable Table constraints,
            ScenarioOptimizerSettings settings,
            Monitor monitor) {
        Transcript transcript = new Transcript(monitor);
        check(losses, variables, constraints, settings, transcript);
        LossTable table = new LossTableReader(losses, settings.lossColumns, settings.returns, transcript).read();
        RestrictionReader restrictions = restrictions(variables, constraints, settings, transcript);
        OwnProblem problem = new OwnProblem(table, restrictions.read(table), settings.sum);
        Decider decider = new Decider(problem, settings.aim(), settings.solver, settings.timeLimit, transcript);
        return new DecisionResult(decider.decide(), transcript);
    }

    private static RestrictionReader restrictions(
            @Nullable Table variables,
            @Nullable Table constraints,
            ScenarioOptimizerSettings settings,
            Monitor monitor) {
        RestrictionReader reader = new RestrictionReader(monitor);
        if (variables != null) {
            reader.variables(variables, settings.variableColumns);
        }
        if (constraints != null) {
            reader.constraints(constraints, settings.constraintColumns);
        }
        return reader;
    }
}
