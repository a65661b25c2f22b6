package org.cashmatch.nodes.cvarminimizer;

import org.cashmatch.core.api.MinCvar;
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

/** CVaR Minimizer. Saved workflows name this class, so it can be neither renamed nor moved. */
public final class CvarMinimizerNodeFactory extends ReportingNodeFactory {
    private static final String DESCRIPTION = """
            <p>Finds the plan whose loss has the least CVaR, among those that cost at most the budget today. CVaR says how
            large the shortfall is, on average, in the worst scenarios. A negative one is a surplus.</p>
            """ + Texts.LOSS + Texts.VALIDATE;

    public CvarMinimizerNodeFactory() {
        super(new Model<>(
                        CvarMinimizerParameters.class,
                        Optimisers.PORTS,
                        CvarMinimizerNodeFactory::configure,
                        CvarMinimizerNodeFactory::execute)
                .of(DefaultNode.create()
                        .name("CVaR Minimizer")
                        .icon("icon.png")
                        .shortDescription("Finds the bonds within a budget that leave the least CVaR of a shortfall.")
                        .fullDescription(DESCRIPTION))
                .nodeType(NodeFactory.NodeType.Learner)
                .keywords(
                        "cash flow matching",
                        "expected shortfall",
                        "budget",
                        "bonds",
                        "liabilities",
                        "ALM",
                        "optimize"));
    }

    private static void configure(CvarMinimizerParameters parameters, Configuration node) {
        MinCvar.check(
                node.input(Port.BONDS),
                node.input(Port.LIABILITIES),
                node.input(Port.SCENARIOS),
                parameters.settings(node.optionalInput(Port.OPTIONAL_CURVE), parameters.budget.orElse(0.0)),
                node.monitor());
        Budget.remind(parameters.budget, node.monitor());
        Optimisers.configure(node);
    }

    private static void execute(CvarMinimizerParameters parameters, Execution node) {

        Optimisers.execute(
                node,
                parameters.solver.mps(),
                parameters.report(),
                () -> MinCvar.run(
                        node.input(Port.BONDS),
                        node.input(Port.LIABILITIES),
                        node.input(Port.SCENARIOS),
                        parameters.settings(
                                node.optionalInput(Port.OPTIONAL_CURVE),
                                Optimisers.budget(node, parameters.budget, parameters.breakEven())),
                        node.monitor()));
    }
}
