package org.cashmatch.nodes.pricer;

import java.util.List;
import org.cashmatch.core.api.PricedScenarios;
import org.cashmatch.core.api.Pricer;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.cashmatch.nodes.model.Configuration;
import org.cashmatch.nodes.model.Execution;
import org.cashmatch.nodes.model.Model;
import org.cashmatch.nodes.port.Port;
import org.cashmatch.nodes.port.Ports;
import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Yield Scenario Pricer. Saved workflows name this class, so it can be neither renamed nor moved. */
public final class YieldPricerNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Prices the bonds that can be bought later on each curve of a set of yield paths, such as those of a vendor's
            scenario generator. Read the paths with KNIME's own readers. What the yields are is never guessed: where the
            table does not show it, the node asks.</p>
            <p>An optimiser needs a row in its bond table for each bond priced here. Where this node adds bonds, as for a
            list of dated ones, add its output port <i>Priced bonds</i> and give the optimiser that table.</p>""";

    private static final Port YIELDS = Port.table("Yield scenarios", """
            <tt>scenario</tt>, <tt>time</tt> (years), and a column of yields for each tenor, named like <tt>0.5</tt>,
            <tt>6 Mo</tt> or <tt>10Y</tt>. Optional: <tt>probability</tt>, the index <tt>inflation</tt>, and real yields named
            like <tt>real 10Y</tt>. Or a history of curves by <tt>date</tt>, which is replayed from the settlement date as
            one scenario.""");
    private static final Port PRICED_BONDS = Port.table("Priced bonds", """
    Can be added: the bonds in the standard layout, with those that <i>Later bonds</i>, <i>Sell after</i> and real yields add.
            Give the optimisers this table, not the input.""");
    private static final Ports PORTS =
            new Ports(List.of(Port.BONDS, YIELDS), List.of(Port.MADE_SCENARIOS), PRICED_BONDS);

    public YieldPricerNodeFactory() {
        super(new Model<>(
                        YieldPricerParameters.class,
                        PORTS,
                        YieldPricerNodeFactory::configure,
                        YieldPricerNodeFactory::execute)
                .of(DefaultNode.create()
                        .name("Yield Scenario Pricer")
                        .icon("icon.png")
                        .shortDescription("Turns scenarios of yield curves into scenarios of bond prices.")
                        .fullDescription(DESCRIPTION))
                .nodeType(NodeFactory.NodeType.Manipulator)
                .keywords(
                        "economic scenario generator",
                        "ESG",
                        "vendor",
                        "yield paths",
                        "par yield",
                        "zero rate",
                        "bond price",
                        "replay",
                        "backtest"));
    }

    private static void configure(YieldPricerParameters parameters, Configuration node) {
        if (parameters.sells() && !node.hasOutput(PRICED_BONDS)) {
            throw new InputException(Message.of(
                    Setting.SELL_AFTER,
                    " adds bonds that the optimisers need. Add the node's output port \"Priced bonds\"."));
        }
        Pricer.checkColumns(node.input(Port.BONDS), node.input(YIELDS), parameters.settings(), node.monitor());
    }

    private static void execute(YieldPricerParameters parameters, Execution node) {
        PricedScenarios result =
                Pricer.run(node.input(Port.BONDS), node.input(YIELDS), parameters.settings(), node.monitor());
        node.source(Port.MADE_SCENARIOS, result.scenarios());
        if (node.hasOutput(PRICED_BONDS)) {
            node.source(PRICED_BONDS, result.bonds());
        } else if (result.addsBonds()) {
            node.monitor()
                    .warn(
                            "Bonds were added that an optimiser needs. Add this node's output port \"Priced bonds\", and go on with that table.");
        }
    }
}
