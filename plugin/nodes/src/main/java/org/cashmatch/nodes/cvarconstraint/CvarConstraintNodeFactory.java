package org.cashmatch.nodes.cvarconstraint;

import org.cashmatch.core.api.MinCost;
import org.cashmatch.nodes.model.Configuration;
import org.cashmatch.nodes.model.Execution;
import org.cashmatch.nodes.model.Model;
import org.cashmatch.nodes.model.Optimisers;
import org.cashmatch.nodes.model.ReportingNodeFactory;
import org.cashmatch.nodes.parameters.Texts;
import org.cashmatch.nodes.port.Port;
import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultNode;

/** CVaR Constraint. Saved workflows name this class, so it can be neither renamed nor moved. */
public final class CvarConstraintNodeFactory extends ReportingNodeFactory {
    private static final String DESCRIPTION = """
            <p>Finds the plan that costs least today and keeps the CVaR of the loss at or below the threshold, or the
            threshold's bPOE at or below a limit. The plan buys bonds today at known prices, and later at the prices of
            the scenarios. Where no plan exists, the node fails and names the date or the limit that is in the way.</p>
            """ + Texts.LOSS + Texts.VALIDATE;

    public CvarConstraintNodeFactory() {
        super(new Model<>(
                        CvarConstraintParameters.class,
                        Optimisers.PORTS,
                        CvarConstraintNodeFactory::configure,
                        CvarConstraintNodeFactory::execute)
                .of(DefaultNode.create()
                        .name("CVaR Constraint")
                        .icon("icon.png")
                        .shortDescription(
                                "Finds the cheapest bonds that pay the liabilities with the shortfall risk within a limit.")
                        .fullDescription(DESCRIPTION))
                .nodeType(NodeFactory.NodeType.Learner)
                .keywords(
                        "cash flow matching",
                        "least cost",
                        "expected shortfall",
                        "bPOE",
                        "bonds",
                        "liabilities",
                        "ALM",
                        "optimize"));
    }

    private static void configure(CvarConstraintParameters parameters, Configuration node) {
        MinCost.check(
                node.input(Port.BONDS),
                node.input(Port.LIABILITIES),
                node.input(Port.SCENARIOS),
                parameters.settings(node.optionalInput(Port.OPTIONAL_CURVE)),
                node.monitor());
        Optimisers.configure(node, Port.SUMMARY, MinCost.summaryColumns(parameters.settings(null)));
    }

    private static void execute(CvarConstraintParameters parameters, Execution node) {
        Optimisers.execute(
                node,
                parameters.solver.mps(),
                parameters.report(),
                () -> MinCost.run(
                        node.input(Port.BONDS),
                        node.input(Port.LIABILITIES),
                        node.input(Port.SCENARIOS),
                        parameters.settings(node.optionalInput(Port.OPTIONAL_CURVE)),
                        node.monitor()));
    }
}
