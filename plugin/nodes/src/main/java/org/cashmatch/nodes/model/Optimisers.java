package org.cashmatch.nodes.model;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.cashmatch.core.api.MinCost;
import org.cashmatch.core.api.MinCostSettings;
import org.cashmatch.core.api.PlanResult;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.table.Column;
import org.cashmatch.nodes.file.MpsExport;
import org.cashmatch.nodes.file.ReportExport;
import org.cashmatch.nodes.parameters.Budget;
import org.cashmatch.nodes.port.Port;
import org.cashmatch.nodes.port.Ports;

/** The ports and outputs that the nodes which find one plan share. */
public final class Optimisers {
    /** Those of the three optimisers on scenarios. */
    public static final Ports PORTS = new Ports(
            List.of(Port.BONDS, Port.LIABILITIES, Port.SCENARIOS, Port.OPTIONAL_CURVE),
            List.of(Port.PLAN, Port.SUMMARY, Port.LEDGER, Port.LOSSES, Port.INCOME_CHART));

    private Optimisers() {}

    public static void configure(Configuration node) {
        configure(node, Port.SUMMARY, PlanResult.summaryColumns());
    }

    public static void configure(Configuration node, Port summary, List<Column> columns) {
        node.output(Port.PLAN, PlanResult.planColumns());
        node.summary(summary, columns);
        node.output(Port.LEDGER, PlanResult.ledgerColumns());
        if (node.hasOutput(Port.LOSSES)) {
            node.output(Port.LOSSES, PlanResult.lossesColumns());
        }
        node.chart(Port.INCOME_CHART);
    }

    /** Solves, writes the files that are chosen, and then fills the ports. */
    public static void execute(Execution node, MpsExport mps, ReportExport report, Supplier<PlanResult> solve) {
        mps.checkWritable();
        report.checkWritable();
        PlanResult result = solve.get();
        mps.write(out -> result.writeMps(out, node.monitor()), node.monitor());
        node.report(report, basis -> basis.html(result));
        output(node, Port.SUMMARY, result);
    }

    /** Fills the ports, or fails with why there is no plan. */
    public static void output(Execution node, Port summary, PlanResult result) {
        if (!result.hasPlan()) {
            throw new InputException(result.reasonMessage());
        }
        node.output(Port.PLAN, result.plan());
        node.summary(summary, result.summary());
        node.output(Port.LEDGER, result.ledger());
        if (node.hasOutput(Port.LOSSES)) {
            node.output(Port.LOSSES, result.losses());
        }
        node.chart(Port.INCOME_CHART, result::incomeChart);
    }

    /** The budget that is set, or else the cost of the plan that the settings ask for. */
    public static double budget(Execution node, Optional<Double> set, MinCostSettings breakEven) {
        if (set.isPresent()) {
            Budget.remind(set, node.monitor());
            return set.get();
        }
        PlanResult cheapest = MinCost.run(
                node.input(Port.BONDS),
                node.input(Port.LIABILITIES),
                node.input(Port.SCENARIOS),
                breakEven,
                node.quietMonitor());
        if (!cheapest.hasPlan()) {
            throw new InputException(
                    Message.of(Setting.BUDGET, " is not set, and no budget keeps CVaR within the threshold. Set one."));
        }
        double cost = (Double) Objects.requireNonNull(cheapest.values().get("cost"));
        node.monitor()
                .warn(Message.of(
                        Setting.BUDGET,
                        String.format(
                                Locale.ROOT,
                                " is not set, so it is %,.2f: the least that keeps CVaR within the threshold.",
                                cost)));
        return cost;
    }
}
