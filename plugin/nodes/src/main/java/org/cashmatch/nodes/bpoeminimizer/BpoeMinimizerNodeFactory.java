package org.cashmatch.nodes.bpoeminimizer;

import org.cashmatch.core.api.MinBpoe;
import org.cashmatch.nodes.model.Configuration;
import org.cashmatch.nodes.model.Execution;
import org.cashmatch.nodes.model.Model;
import org.cashmatch.nodes.model.Optimisers;
import org.cashmatch.nodes.model.ReportingNodeFactory;
import org.cashmatch.nodes.parameters.Budget;
import org.cashmatch.nodes.parameters.Texts;
import org.cashmatch.nodes.port.Port;
import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultNode;

/** bPOE Minimizer. Saved workflows name this class, so it can be neither renamed nor moved. */
public final class BpoeMinimizerNodeFactory extends ReportingNodeFactory {
    private static final String DESCRIPTION = """
            <p>Finds the plan with the least buffered probability of exceedance (bPOE) of the threshold, among those that
            cost at most the budget today. bPOE is never below the plain probability of a loss above the threshold, and
            unlike it grows with the size of such losses.</p>
            <p>Where the budget is too small for any bPOE below 1, the plan is that of least expected loss. Where it is
            enough for a bPOE of 0, the plan is the cheapest such, and the summary shows what is left.</p>
            """ + Texts.LOSS + Texts.VALIDATE;

    public BpoeMinimizerNodeFactory() {
        super(new Model<>(
                        BpoeMinimizerParameters.class,
                        Optimisers.PORTS,
                        BpoeMinimizerNodeFactory::configure,
                        BpoeMinimizerNodeFactory::execute)
                .of(DefaultNode.create()
                        .name("bPOE Minimizer")
                        .icon("icon.png")
                        .shortDescription(
                                "Finds the bonds within a budget that leave the least buffered probability of a shortfall.")
                        .fullDescription(DESCRIPTION))
                .nodeType(NodeFactory.NodeType.Learner)
                .keywords(
                        "cash flow matching",
                        "buffered probability of exceedance",
                        "budget",
                        "bonds",
                        "liabilities",
                        "ALM",
                        "optimize"));
    }

    private static void configure(BpoeMinimizerParameters parameters, Configuration node) {
        MinBpoe.check(
                node.input(Port.BONDS),
                node.input(Port.LIABILITIES),
                node.input(Port.SCENARIOS),
                parameters.settings(node.optionalInput(Port.OPTIONAL_CURVE), parameters.budget.orElse(0.0)),
                node.monitor());
        Budget.remind(parameters.budget, node.monitor());
        Optimisers.configure(node);
    }

    private static void execute(BpoeMinimizerParameters parameters, Execution node) {

        Optimisers.execute(
                node,
                parameters.solver.mps(),
                parameters.report(),
                () -> MinBpoe.run(
                        node.input(Port.BONDS),
                        node.input(Port.LIABILITIES),
                        node.input(Port.SCENARIOS),
                        parameters.settings(
                                node.optionalInput(Port.OPTIONAL_CURVE),
                                Optimisers.budget(node, parameters.budget, parameters.breakEven())),
                        node.monitor()));
    }
}
