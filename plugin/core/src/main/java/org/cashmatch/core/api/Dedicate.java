package org.cashmatch.core.api;

import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.input.fault.Transcript;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.planning.Aim;
import org.cashmatch.core.result.Levels;
import org.cashmatch.core.table.Table;

/** Cash Flow Dedication, or {@code dedicate}: the cheapest of today's bonds that leave no shortfall at any date. */
public final class Dedicate {
    /** With one scenario, a CVaR of at most 0 is no shortfall. */
    private static final Aim NO_SHORTFALL = new Aim(Aim.Figure.COST, new Levels(0, 0), Double.NaN, Double.NaN);

    private Dedicate() {}

    /** Checks the settings and the columns, without reading a row. {@link PlanResult} has the output columns. */
    public static void check(Table bonds, Table liabilities, DedicateSettings settings, Monitor monitor) {
        settings.validate();
        FundInputs.checkColumns(bonds, liabilities, null, settings.shared, monitor)
                .throwIfAny();
    }

    public static PlanResult run(Table bonds, Table liabilities, DedicateSettings settings, Monitor monitor) {
        settings.validate();
        Transcript transcript = new Transcript(monitor);
        Fund fund = new FundInputs(bonds, liabilities, settings.shared, transcript).fundOfToday(settings.step);
        return PlanResult.solve(fund, NO_SHORTFALL, settings.shared.seconds(transcript), transcript);
    }
}
