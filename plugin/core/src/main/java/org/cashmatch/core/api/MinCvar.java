package org.cashmatch.core.api;

import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Table;

/** CVaR Minimizer, or {@code min-cvar}: the plan of least CVaR within a budget. */
public final class MinCvar {
    private MinCvar() {}

    /** Checks the settings and the columns, without reading a row. {@link PlanResult} has the output columns. */
    public static void check(
            Table bonds, Table liabilities, Table scenarios, MinCvarSettings settings, Monitor monitor) {
        settings.validate();
        FundInputs.checkColumns(bonds, liabilities, scenarios, settings.shared, monitor)
                .throwIfAny();
    }

    public static PlanResult run(
            Table bonds, Table liabilities, Table scenarios, MinCvarSettings settings, Monitor monitor) {
        settings.validate();
        return PlanResult.solve(bonds, liabilities, scenarios, settings.shared, settings.aim(), monitor);
    }
}
