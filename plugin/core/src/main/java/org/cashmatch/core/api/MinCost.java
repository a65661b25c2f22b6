package org.cashmatch.core.api;

import java.util.List;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.input.fault.Transcript;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.result.Outcome;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.validation.Promise;

/** CVaR Constraint, or {@code min-cost}: the cheapest plan whose CVaR, or bPOE, keeps a limit. */
public final class MinCost {
    private MinCost() {}

    /** Those of {@link PlanResult#summaryColumns}, and with a confidence also what the promise rests on. */
    public static List<Column> summaryColumns(MinCostSettings settings) {
        return settings.confidence == null ? PlanResult.summaryColumns() : Promise.COLUMNS;
    }

    /** Checks the settings and the columns, without reading a row. {@link PlanResult} has the output columns. */
    public static void check(
            Table bonds, Table liabilities, Table scenarios, MinCostSettings settings, Monitor monitor) {
        settings.validate();
        FundInputs.checkColumns(bonds, liabilities, scenarios, settings.shared, monitor)
                .throwIfAny();
    }

    public static PlanResult run(
            Table bonds, Table liabilities, Table scenarios, MinCostSettings settings, Monitor monitor) {
        settings.validate();
        Double confidence = settings.confidence;
        if (confidence == null) {
            return PlanResult.solve(bonds, liabilities, scenarios, settings.shared, settings.aim(), monitor);
        }
        Transcript transcript = new Transcript(monitor);
        Fund fund = new FundInputs(bonds, liabilities, settings.shared, transcript).fund(scenarios);
        Promise promise = new Promise(fund, settings.aim(), confidence, transcript);
        Outcome outcome = promise.solve(settings.shared.seconds(transcript));
        return new PlanResult(outcome, new PlanResult.Model(promise.model(), promise.goal()), transcript);
    }
}
