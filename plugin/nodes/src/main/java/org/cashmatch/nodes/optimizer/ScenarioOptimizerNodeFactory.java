package org.cashmatch.nodes.optimizer;

import java.util.List;
import org.cashmatch.core.api.DecisionResult;
import org.cashmatch.core.api.ScenarioOptimizer;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.table.Table;
import org.cashmatch.nodes.model.Configuration;
import org.cashmatch.nodes.model.Execution;
import org.cashmatch.nodes.model.Model;
import org.cashmatch.nodes.model.ReportingNodeFactory;
import org.cashmatch.nodes.port.Port;
import org.cashmatch.nodes.port.Ports;
import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultNode;

/** Scenario Optimizer. Saved workflows name this class, so it can be neither renamed nor moved. */
public final class ScenarioOptimizerNodeFactory extends ReportingNodeFactory {
    private static final String DESCRIPTION = """
    <p>Chooses the variables of any problem whose loss is linear in each scenario: the weights of a portfolio, the size of
    hedges, or shares of reinsurance. It finds the least CVaR, the least bPOE, or the least cost with either within a
    limit. A row's loss is the sum of its cells, each times its variable, plus any constant.</p>
    <p>For a portfolio, connect a table of returns, set <i>Returns</i>, and set <i>Sum</i> to 1. Where no decision meets
    the constraints, or the optimum has no bound, the node fails and names the cause.</p>""";

    private static final Port GIVEN = Port.table("Scenario losses", """
    One row a scenario, and a column of numbers for each variable: the loss of one unit of it. Optional:
    <tt>constant</tt>, <tt>probability</tt>, and <tt>scenario</tt>, whose rows count with their largest loss. A column
    of dates or text is a label.""");
    private static final Port VARIABLES = Port.optionalTable("Variables", """
    Optional: <tt>variable</tt>, and any of <tt>lower</tt> (0 unless given), <tt>upper</tt> and <tt>cost</tt>.
    <tt>none</tt>, <tt>-inf</tt> and <tt>inf</tt> are no bound.""");
    private static final Port CONSTRAINTS = Port.optionalTable("Constraints", """
    Optional: <tt>constraint</tt>, <tt>lower</tt>, <tt>upper</tt>, and a column of coefficients for each variable. A
    missing cell is no bound, or 0.""");
    private static final Port DECISION =
            Port.table("Decision", "One row a <tt>variable</tt>, with its <tt>value</tt>.");
    private static final Port SUMMARY = Port.table("Summary", """
    One row: <tt>status</tt>, the cost, the five risk measures, and <tt>gap</tt>, the proven distance from the optimum.
    Each column is also a flow variable.""");
    private static final Port LOSSES = Port.table(
            "Losses", "One row a scenario: its <tt>probability</tt>, and its <tt>loss</tt> under the decision.");
    private static final Ports PORTS =
            new Ports(List.of(GIVEN, VARIABLES, CONSTRAINTS), List.of(DECISION, SUMMARY, LOSSES, Port.LOSS_CHART));

    public ScenarioOptimizerNodeFactory() {
        super(new Model<>(
                        ScenarioOptimizerParameters.class,
                        PORTS,
                        ScenarioOptimizerNodeFactory::configure,
                        ScenarioOptimizerNodeFactory::execute)
                .of(DefaultNode.create()
                        .name("Scenario Optimizer")
                        .icon("icon.png")
                        .shortDescription(
                                "Finds the least CVaR, bPOE or cost on any table of scenario losses or returns.")
                        .fullDescription(DESCRIPTION))
                .nodeType(NodeFactory.NodeType.Learner)
                .keywords(
                        "portfolio optimization",
                        "CVaR",
                        "bPOE",
                        "expected shortfall",
                        "hedging",
                        "asset allocation",
                        "linear program",
                        "returns"));
    }

    private static void configure(ScenarioOptimizerParameters parameters, Configuration node) {
        Table variables = node.optionalInput(VARIABLES);
        Table constraints = node.optionalInput(CONSTRAINTS);
        ScenarioOptimizer.check(
                node.input(GIVEN),
                variables,
                constraints,
                parameters.settings(variables != null, constraints != null),
                node.monitor());
        node.output(DECISION, DecisionResult.decisionColumns());
        node.summary(SUMMARY, DecisionResult.summaryColumns());
        node.output(LOSSES, DecisionResult.lossesColumns());
        node.chart(Port.LOSS_CHART);
    }

    private static void execute(ScenarioOptimizerParameters parameters, Execution node) {
        parameters.solver.mps().checkWritable();
        parameters.report.checkWritable();
        Table variables = node.optionalInput(VARIABLES);
        Table constraints = node.optionalInput(CONSTRAINTS);
        DecisionResult result = ScenarioOptimizer.run(
                node.input(GIVEN),
                variables,
                constraints,
                parameters.settings(variables != null, constraints != null),
                node.monitor());
        parameters.solver.mps().write(out -> result.writeMps(out, node.monitor()), node.monitor());
        node.report(parameters.report, basis -> basis.html(result));
        if (!result.hasDecision()) {
            throw new InputException(result.reasonMessage());
        }
        node.output(DECISION, result.decision());
        node.summary(SUMMARY, result.summary());
        node.output(LOSSES, result.losses());
        node.chart(Port.LOSS_CHART, result::lossChart);
    }
}
