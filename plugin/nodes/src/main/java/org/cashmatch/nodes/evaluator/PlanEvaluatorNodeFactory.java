package org.cashmatch.nodes.evaluator;

import java.util.List;
import org.cashmatch.core.api.Evaluate;
import org.cashmatch.core.api.PlanResult;
import org.cashmatch.nodes.model.Configuration;
import org.cashmatch.nodes.model.Execution;
import org.cashmatch.nodes.model.Model;
import org.cashmatch.nodes.model.ReportingNodeFactory;
import org.cashmatch.nodes.parameters.Texts;
import org.cashmatch.nodes.port.Port;
import org.cashmatch.nodes.port.Ports;
import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultNode;

/** Plan Evaluator. Saved workflows name this class, so it can be neither renamed nor moved. */
public final class PlanEvaluatorNodeFactory extends ReportingNodeFactory {
    private static final String DESCRIPTION = """
            <p>Runs a plan through the scenarios and gives VaR, CVaR, POE, bPOE and lower bPOE of its loss. On scenarios that
            the plan was not fitted to, this is the risk to expect. Give the same rule for surplus cash
            and the same sale cost as the plan was made with. A mandate is only checked here.</p>
            """ + Texts.LOSS;

    private static final Port SUMMARY = Port.table("Summary", """
            One row: the cost, the five risk measures, and their 95% confidence bounds as <tt>cvar_low</tt>,
            <tt>cvar_high</tt> and so on. Each column is also a flow variable.""");

    private static final Ports PORTS = new Ports(
            List.of(Port.BONDS, Port.LIABILITIES, Port.SCENARIOS, Port.GIVEN_PLAN, Port.OPTIONAL_CURVE),
            List.of(SUMMARY, Port.LEDGER, Port.LOSSES, Port.LOSS_CHART));

    public PlanEvaluatorNodeFactory() {
        super(new Model<>(
                        PlanEvaluatorParameters.class,
                        PORTS,
                        PlanEvaluatorNodeFactory::configure,
                        PlanEvaluatorNodeFactory::execute)
                .of(DefaultNode.create()
                        .name("Plan Evaluator")
                        .icon("icon.png")
                        .shortDescription(
                                "Measures the shortfall risk of any plan on any scenarios, with confidence intervals.")
                        .fullDescription(DESCRIPTION))
                .nodeType(NodeFactory.NodeType.Predictor)
                .keywords(
                        "validate",
                        "out of sample",
                        "backtest",
                        "confidence interval",
                        "CVaR",
                        "bPOE",
                        "VaR",
                        "shortfall"));
    }

    private static void configure(PlanEvaluatorParameters parameters, Configuration node) {
        Evaluate.check(
                node.input(Port.BONDS),
                node.input(Port.LIABILITIES),
                node.input(Port.SCENARIOS),
                node.input(Port.GIVEN_PLAN),
                parameters.settings(node.optionalInput(Port.OPTIONAL_CURVE)),
                node.monitor());
        node.summary(SUMMARY, Evaluate.summaryColumns());
        node.output(Port.LEDGER, PlanResult.ledgerColumns());
        node.output(Port.LOSSES, PlanResult.lossesColumns());
        node.chart(Port.LOSS_CHART);
    }

    private static void execute(PlanEvaluatorParameters parameters, Execution node) {
        parameters.report().checkWritable();
        PlanResult result = Evaluate.run(
                node.input(Port.BONDS),
                node.input(Port.LIABILITIES),
                node.input(Port.SCENARIOS),
                node.input(Port.GIVEN_PLAN),
                parameters.settings(node.optionalInput(Port.OPTIONAL_CURVE)),
                node.monitor());
        node.report(parameters.report(), basis -> basis.html(result));
        node.summary(SUMMARY, result.summary());
        node.output(Port.LEDGER, result.ledger());
        node.output(Port.LOSSES, result.losses());
        node.chart(Port.LOSS_CHART, result::lossChart);
    }
}
