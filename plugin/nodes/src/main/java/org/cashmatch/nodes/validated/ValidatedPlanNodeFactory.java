package org.cashmatch.nodes.validated;

import java.util.List;
import org.cashmatch.core.api.ValidatedPlan;
import org.cashmatch.core.api.ValidatedPlanResult;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;
import org.cashmatch.nodes.model.Configuration;
import org.cashmatch.nodes.model.Execution;
import org.cashmatch.nodes.model.Model;
import org.cashmatch.nodes.model.Optimisers;
import org.cashmatch.nodes.model.ReportingNodeFactory;
import org.cashmatch.nodes.parameters.Texts;
import org.cashmatch.nodes.port.Port;
import org.cashmatch.nodes.port.Ports;
import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultNode;

/** Validated Plan. Saved workflows name this class, so it can be neither renamed nor moved. */
public final class ValidatedPlanNodeFactory extends ReportingNodeFactory {
    private static final String DESCRIPTION = """
    <p>Does the whole job. From the bonds, the liabilities and today's curve it draws scenarios of interest rates, finds
    the cheapest plan that keeps the risk limit with the stated confidence, and tests that plan on fresh scenarios. It
    then tries the plan under other models. Open the view for the report.</p>
    <p>It picks the horizon, the step and the number of scenarios, and keeps none of them, so the workflow stays small.
    The default model is fitted to the US Treasury's history; for another market, connect the Rate Model Calibrator. The
    promise holds within the model: the table of stresses shows how much rests on that. This node always has notes.
    They are in the report, and on the node only where <i>Show notes</i> is set.</p>
    """ + Texts.LOSS;

    private static final Port SUMMARY = Port.table("Summary", """
    One row: <tt>status</tt>, <tt>cost</tt>, <tt>liability_value</tt>, <tt>cost_over_value</tt>,
    <tt>implied_yield_percent</tt>, and the risk on fresh scenarios as <tt>fresh_bpoe</tt>, <tt>fresh_cvar</tt> and so on.
    Each column is also a flow variable.""");
    private static final Port STRESS = Port.table("Stress", """
    One row for each other model: its name, the plan's risk there, and the cost that would keep the limit there.""");
    private static final Port PRICED_BONDS = Port.table("Priced bonds", """
    The bonds that the plan names, with those that were added for later trades. Give Roll Forward this table.""");
    private static final Ports PORTS = new Ports(
            List.of(Port.BONDS, Port.LIABILITIES, Port.CURVE, Port.MODEL, Port.REAL_CURVE),
            List.of(Port.PLAN, SUMMARY, Port.LEDGER, Port.LOSSES, STRESS, PRICED_BONDS, Port.INCOME_CHART));

    public ValidatedPlanNodeFactory() {
        super(new Model<>(
                        ValidatedPlanParameters.class,
                        PORTS,
                        ValidatedPlanNodeFactory::configure,
                        ValidatedPlanNodeFactory::execute)
                .of(DefaultNode.create()
                        .name("Validated Plan")
                        .icon("icon.png")
                        .shortDescription(
                                "Goes from bonds, liabilities and a curve to a plan that is tested on fresh scenarios.")
                        .fullDescription(DESCRIPTION))
                .nodeType(NodeFactory.NodeType.Learner)
                .keywords(
                        "cash flow matching",
                        "pension",
                        "LDI",
                        "ALM",
                        "bPOE",
                        "CVaR",
                        "stress test",
                        "bonds",
                        "liabilities",
                        "report"));
    }

    private static void configure(ValidatedPlanParameters parameters, Configuration node) {
        Table model = node.optionalInput(Port.MODEL);
        Table real = node.optionalInput(Port.REAL_CURVE);
        List<Column> bonds = ValidatedPlan.check(
                node.input(Port.BONDS),
                node.input(Port.LIABILITIES),
                node.input(Port.CURVE),
                real,
                model,
                parameters.settings(model != null, real != null),
                node.monitor());
        Optimisers.configure(node, SUMMARY, ValidatedPlan.summaryColumns());
        node.output(STRESS, ValidatedPlan.stressColumns());
        node.bonds(PRICED_BONDS, bonds, parameters.settle(), Port.BONDS);
    }

    private static void execute(ValidatedPlanParameters parameters, Execution node) {
        parameters.solver.mps().checkWritable();
        parameters.report().checkWritable();
        Table model = node.optionalInput(Port.MODEL);
        Table real = node.optionalInput(Port.REAL_CURVE);
        ValidatedPlanResult result = ValidatedPlan.run(
                node.input(Port.BONDS),
                node.input(Port.LIABILITIES),
                node.input(Port.CURVE),
                real,
                model,
                parameters.settings(model != null, real != null),
                node.monitor());
        parameters.solver.mps().write(out -> result.plan().writeMps(out, node.monitor()), node.monitor());
        node.report(parameters.report(), basis -> basis.html(result));
        Optimisers.output(node, SUMMARY, result.plan());
        node.output(STRESS, result.stress());
        node.output(PRICED_BONDS, result.bonds());
    }
}
