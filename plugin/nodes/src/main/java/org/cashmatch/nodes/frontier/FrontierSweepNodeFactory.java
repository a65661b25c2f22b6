package org.cashmatch.nodes.frontier;

import java.util.List;
import org.cashmatch.core.api.FrontierResult;
import org.cashmatch.core.api.FrontierSettings;
import org.cashmatch.core.api.FrontierSweep;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.table.Table;
import org.cashmatch.nodes.model.Configuration;
import org.cashmatch.nodes.model.Execution;
import org.cashmatch.nodes.model.Model;
import org.cashmatch.nodes.model.Optimisers;
import org.cashmatch.nodes.model.ReportingNodeFactory;
import org.cashmatch.nodes.parameters.Budget;
import org.cashmatch.nodes.parameters.Texts;
import org.cashmatch.nodes.parameters.Wording;
import org.cashmatch.nodes.port.Port;
import org.cashmatch.nodes.port.Ports;
import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultNode;

/** Frontier Sweep. Saved workflows name this class, so it can be neither renamed nor moved. */
public final class FrontierSweepNodeFactory extends ReportingNodeFactory {
    private static final String DESCRIPTION = """
            <p>Finds the plan of least cost, CVaR or bPOE at each of a range of budgets, alphas or thresholds. A point that
            has no plan keeps its row, with the reason; the node fails only where no point has one.</p>
            <p>With fresh scenarios, each plan is also tried on them. The chart then shows the risk that was promised beside
            the risk that was delivered. A wide gap between them calls for more scenarios to fit to.</p>
            """ + Texts.LOSS;

    private static final Port FRESH = Port.optionalTable("Fresh scenarios", """
            Optional: scenarios that no plan is fitted to, with the same bonds and times, such as from another seed.""");
    private static final Port FRONTIER = Port.table("Frontier", """
            One row a point: its number in <tt>point</tt>, then an optimiser's summary. With fresh scenarios also
            <tt>fresh_cvar</tt>, <tt>fresh_bpoe</tt> and so on.""");
    private static final Port PLANS = Port.table("Plans", """
            The purchases of every point. Keep the rows of one <tt>point</tt> to give its plan to the Plan Evaluator.""");
    private static final Port CHART =
            Port.image("Chart", "The frontier: as promised, and as delivered on any fresh scenarios.");
    private static final Ports PORTS = new Ports(
            List.of(Port.BONDS, Port.LIABILITIES, Port.SCENARIOS, FRESH, Port.OPTIONAL_CURVE),
            List.of(FRONTIER, PLANS, CHART));

    public FrontierSweepNodeFactory() {
        super(new Model<>(
                        FrontierSweepParameters.class,
                        PORTS,
                        FrontierSweepNodeFactory::configure,
                        FrontierSweepNodeFactory::execute)
                .of(DefaultNode.create()
                        .name("Frontier Sweep")
                        .icon("icon.png")
                        .shortDescription(
                                "Shows how cost and shortfall risk trade off, by solving over a range of one parameter.")
                        .fullDescription(DESCRIPTION))
                .nodeType(NodeFactory.NodeType.Learner)
                .keywords(
                        "efficient frontier",
                        "trade-off",
                        "CVaR",
                        "bPOE",
                        "budget",
                        "cash flow matching",
                        "out of sample"));
    }

    private static void configure(FrontierSweepParameters parameters, Configuration node) {
        Table fresh = node.optionalInput(FRESH);
        FrontierSweep.check(
                node.input(Port.BONDS),
                node.input(Port.LIABILITIES),
                node.input(Port.SCENARIOS),
                fresh,
                parameters.settings(node.optionalInput(Port.OPTIONAL_CURVE), parameters.budget.orElse(0.0)),
                node.monitor());
        if (parameters.usesBudget()) {
            Budget.remind(parameters.budget, node.monitor());
        }
        node.output(FRONTIER, FrontierSweep.frontierColumns(fresh != null));
        node.output(PLANS, FrontierSweep.plansColumns());
        node.chart(CHART);
    }

    private static void execute(FrontierSweepParameters parameters, Execution node) {
        parameters.report().checkWritable();
        FrontierSettings settings = parameters.usesBudget()
                ? parameters.settings(
                        node.optionalInput(Port.OPTIONAL_CURVE),
                        Optimisers.budget(node, parameters.budget, parameters.breakEven()))
                : parameters.settings(node.optionalInput(Port.OPTIONAL_CURVE), 0);
        FrontierResult result = FrontierSweep.run(
                node.input(Port.BONDS),
                node.input(Port.LIABILITIES),
                node.input(Port.SCENARIOS),
                node.optionalInput(FRESH),
                settings,
                node.monitor());
        node.report(parameters.report(), basis -> basis.html(result));
        if (!result.hasPlan()) {
            throw new InputException(result.reasonMessage());
        }
        node.output(FRONTIER, result.frontier(new Wording(parameters)::of));
        node.output(PLANS, result.plans());
        node.chart(CHART, result::chart);
    }
}
