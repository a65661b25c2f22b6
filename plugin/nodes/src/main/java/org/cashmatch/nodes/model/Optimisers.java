package org.cashmatch.nodes.model;

import java.util.List;
import java.util.function.Supplier;
import org.cashmatch.core.api.PlanResult;
import org.cashmatch.core.job.InputException;
import org.cashmatch.nodes.file.MpsExport;
import org.cashmatch.nodes.port.Port;
import org.cashmatch.nodes.port.Ports;

/** The ports and outputs that the nodes which find one plan share. */
public final class Optimisers {
    /** Those of the three optimisers on scenarios. */
    public static final Ports PORTS = new Ports(
            List.of(Port.BONDS, Port.LIABILITIES, Port.SCENARIOS),
            List.of(Port.PLAN, Port.SUMMARY, Port.LEDGER, Port.LOSSES, Port.INCOME_CHART));

    private Optimisers() {}

    public static void configure(Configuration node) {
        node.output(Port.PLAN, PlanResult.planColumns());
        node.summary(Port.SUMMARY, PlanResult.summaryColumns());
        node.output(Port.LEDGER, PlanResult.ledgerColumns());
        if (node.ports.outputs().contains(Port.LOSSES)) {
            node.output(Port.LOSSES, PlanResult.lossesColumns());
        }
        node.chart(Port.INCOME_CHART);
    }

    /** Solves, writes the MPS file if one is chosen, and then fills the ports or fails with why there is no plan. */
    public static void execute(Execution node, MpsExport mps, Supplier<PlanResult> solve) {
        mps.checkWritable();
        PlanResult result = solve.get();
        mps.write(out -> result.writeMps(out, node.monitor()), node.monitor());
        if (!result.hasPlan()) {
            throw new InputException(result.reason());
        }
        node.output(Port.PLAN, result.plan());
        node.summary(Port.SUMMARY, result.summary());
        node.output(Port.LEDGER, result.ledger());
        if (node.ports.outputs().contains(Port.LOSSES)) {
            node.output(Port.LOSSES, result.losses());
        }
        node.chart(Port.INCOME_CHART, result::incomeChart);
    }
}
