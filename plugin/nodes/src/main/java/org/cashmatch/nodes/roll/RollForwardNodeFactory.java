package org.cashmatch.nodes.roll;

import java.util.List;
import org.cashmatch.core.api.RollForward;
import org.cashmatch.core.table.Column;
import org.cashmatch.nodes.model.Configuration;
import org.cashmatch.nodes.model.Execution;
import org.cashmatch.nodes.model.Model;
import org.cashmatch.nodes.port.Port;
import org.cashmatch.nodes.port.Ports;
import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Roll Forward. Saved workflows name this class, so it can be neither renamed nor moved. */
public final class RollForwardNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Adds <tt>held_units</tt> to the bonds that are on sale at the next run: what was held before, and what the plan
            buys until then, as far as it has not matured. A holding that is no longer on sale gets a row with no price.
            Give the time between the runs in years, or by the settlement dates, which the bond tables may carry.</p>""";

    private static final Port NEXT_BONDS =
            Port.table("Next bonds", "The bonds that are on sale at the next run, with that day's prices.");
    private static final Port ROLLED =
            Port.table("Rolled bonds", "The next bonds in the standard layout, with the holdings.");
    private static final Ports PORTS = new Ports(List.of(Port.BONDS, Port.GIVEN_PLAN, NEXT_BONDS), List.of(ROLLED));

    public RollForwardNodeFactory() {
        super(new Model<>(
                        RollForwardParameters.class,
                        PORTS,
                        RollForwardNodeFactory::configure,
                        RollForwardNodeFactory::execute)
                .of(DefaultNode.create()
                        .name("Roll Forward")
                        .icon("icon.png")
                        .shortDescription(
                                "Makes the bond table with which the next run starts from this run's purchases.")
                        .fullDescription(DESCRIPTION))
                .nodeType(NodeFactory.NodeType.Manipulator)
                .keywords("holdings", "held units", "next period", "rebalance", "existing portfolio", "bonds"));
    }

    private static void configure(RollForwardParameters parameters, Configuration node) {
        List<Column> columns = RollForward.columns(
                node.input(Port.BONDS),
                node.input(Port.GIVEN_PLAN),
                node.input(NEXT_BONDS),
                parameters.settings(),
                node.monitor());
        if (parameters.span == RollForwardParameters.Span.DATES) {
            node.bonds(ROLLED, columns, parameters.nextSettle, NEXT_BONDS);
        } else {
            node.output(ROLLED, columns);
        }
    }

    private static void execute(RollForwardParameters parameters, Execution node) {
        node.output(
                ROLLED,
                RollForward.run(
                        node.input(Port.BONDS),
                        node.input(Port.GIVEN_PLAN),
                        node.input(NEXT_BONDS),
                        parameters.settings(),
                        node.monitor()));
    }
}
