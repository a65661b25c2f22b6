package org.cashmatch.nodes.dedication;

import java.util.List;
import org.cashmatch.core.api.Dedicate;
import org.cashmatch.core.api.DedicateSettings;
import org.cashmatch.nodes.model.Configuration;
import org.cashmatch.nodes.model.Execution;
import org.cashmatch.nodes.model.Inputs;
import org.cashmatch.nodes.model.Model;
import org.cashmatch.nodes.model.Optimisers;
import org.cashmatch.nodes.model.ReportingNodeFactory;
import org.cashmatch.nodes.port.Port;
import org.cashmatch.nodes.port.Ports;
import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultNode;

/** Cash Flow Dedication. Saved workflows name this class, so it can be neither renamed nor moved. */
public final class DedicationNodeFactory extends ReportingNodeFactory {
    private static final String DESCRIPTION = """
            <p>Finds the cheapest bonds to buy today whose coupons and principal leave no shortfall at any date. It needs no
            scenarios, since nothing is bought later. Where a liability cannot be covered, the node fails and names the
            first such date. For liabilities that outlast the bonds, use CVaR Constraint.</p>""";

    private static final Ports PORTS = new Ports(
            List.of(Port.BONDS, Port.LIABILITIES, Port.OPTIONAL_CURVE, Port.REAL_CURVE),
            List.of(Port.PLAN, Port.SUMMARY, Port.LEDGER, Port.INCOME_CHART));

    public DedicationNodeFactory() {
        super(new Model<>(
                        DedicationParameters.class,
                        PORTS,
                        DedicationNodeFactory::configure,
                        DedicationNodeFactory::execute)
                .of(DefaultNode.create()
                        .name("Cash Flow Dedication")
                        .icon("icon.png")
                        .shortDescription("Finds the cheapest of today's bonds that pay every liability.")
                        .fullDescription(DESCRIPTION))
                .nodeType(NodeFactory.NodeType.Learner)
                .keywords(
                        "cash flow matching",
                        "dedicated portfolio",
                        "defeasance",
                        "bond ladder",
                        "bonds",
                        "liabilities",
                        "ALM"));
    }

    private static void configure(DedicationParameters parameters, Configuration node) {
        Dedicate.check(
                node.input(Port.BONDS), node.input(Port.LIABILITIES), settings(parameters, node), node.monitor());
        Optimisers.configure(node);
    }

    private static void execute(DedicationParameters parameters, Execution node) {
        Optimisers.execute(
                node,
                parameters.solver.mps(),
                parameters.report(),
                () -> Dedicate.run(
                        node.input(Port.BONDS),
                        node.input(Port.LIABILITIES),
                        settings(parameters, node),
                        node.monitor()));
    }

    private static DedicateSettings settings(DedicationParameters parameters, Inputs node) {
        return parameters.settings(node.optionalInput(Port.OPTIONAL_CURVE), node.optionalInput(Port.REAL_CURVE));
    }
}
