package org.cashmatch.core.api;

import java.util.List;
import java.util.function.Supplier;
import org.cashmatch.core.fund.orders.Orders;
import org.cashmatch.core.fund.orders.PlanReader;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.input.fault.Transcript;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.planning.Evaluation;
import org.cashmatch.core.result.Outcome;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;

/** Plan Evaluator, or {@code evaluate}: the risk of any plan on any scenarios, with 95% confidence bounds. */
public final class Evaluate {
    private Evaluate() {}

    /** The optimisers' summary columns, then the bounds. {@link PlanResult} has the columns of the other tables. */
    public static List<Column> summaryColumns() {
        return Evaluation.COLUMNS;
    }

    /** Checks the settings and the columns, without reading a row. */
    public static void check(
            Table bonds, Table liabilities, Table scenarios, Table plan, EvaluateSettings settings, Monitor monitor) {
        settings.validate();
        Faults faults = FundInputs.checkColumns(bonds, liabilities, scenarios, settings.shared, monitor);
        faults.collect(() -> PlanReader.checkColumns(plan, settings.planColumns, monitor));
        faults.throwIfAny();
    }

    /** The result's plan is the one given, with its outlays at the prices of these scenarios. */
    public static PlanResult run(
            Table bonds, Table liabilities, Table scenarios, Table plan, EvaluateSettings settings, Monitor monitor) {
        settings.validate();
        Transcript transcript = new Transcript(monitor);
        FundInputs inputs = new FundInputs(bonds, liabilities, settings.shared, transcript);
        Supplier<Orders> orders = inputs.also(() -> PlanReader.read(plan, settings.planColumns, transcript));
        Outcome outcome = inputs.withFund(
                scenarios, fund -> Evaluation.run(fund, orders.get(), settings.targets.levels(), transcript));
        return new PlanResult(outcome, null, transcript);
    }
}
