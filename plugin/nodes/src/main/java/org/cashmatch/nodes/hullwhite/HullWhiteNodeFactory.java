package org.cashmatch.nodes.hullwhite;

import java.util.List;
import org.cashmatch.core.api.Generator;
import org.cashmatch.core.api.PricedScenarios;
import org.cashmatch.core.table.Table;
import org.cashmatch.nodes.model.Configuration;
import org.cashmatch.nodes.model.Execution;
import org.cashmatch.nodes.model.Model;
import org.cashmatch.nodes.port.Port;
import org.cashmatch.nodes.port.Ports;
import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Hull-White Scenarios. Saved workflows name this class, so it can be neither renamed nor moved. */
public final class HullWhiteNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Draws paths of the short rate from the Hull-White model with one factor or two, exactly, and prices along
            each the bonds that can be bought later. Without a drift, the model reprices the curve. The same seed gives the same scenarios
            on any computer; use a second node with another seed for fresh ones.</p>
            <p>The default mean reversion and volatility are round figures, fitted to no market. For a fitted model,
            connect the Rate Model Calibrator. This node always has notes,
            among them how the curve was extended, so it shows them only where <i>Show notes</i> is set.</p>""";

    private static final Port PRICED_BONDS = Port.table("Priced bonds", """
            The bonds in the standard layout, with missing prices taken from the curve and any later bonds added. Give
            the optimisers this table, not the input.""");
    private static final Ports PORTS = new Ports(
            List.of(Port.BONDS, Port.CURVE, Port.MODEL, Port.REAL_CURVE), List.of(PRICED_BONDS, Port.MADE_SCENARIOS));

    public HullWhiteNodeFactory() {
        super(new Model<>(
                        HullWhiteParameters.class,
                        PORTS,
                        HullWhiteNodeFactory::configure,
                        HullWhiteNodeFactory::execute)
                .of(DefaultNode.create()
                        .name("Hull-White Scenarios")
                        .icon("icon.png")
                        .shortDescription(
                                "Draws scenarios of future bond prices from the Hull-White model that fits a yield curve.")
                        .fullDescription(DESCRIPTION))
                .nodeType(NodeFactory.NodeType.Manipulator)
                .keywords(
                        "economic scenario generator",
                        "ESG",
                        "interest rate",
                        "short rate",
                        "Monte Carlo",
                        "simulation",
                        "yield curve"));
    }

    private static void configure(HullWhiteParameters parameters, Configuration node) {
        Table model = node.optionalInput(Port.MODEL);
        Table real = node.optionalInput(Port.REAL_CURVE);
        node.bonds(
                PRICED_BONDS,
                Generator.bondColumns(
                        node.input(Port.BONDS),
                        node.input(Port.CURVE),
                        real,
                        model,
                        parameters.settings(model != null, real != null),
                        node.monitor()),
                parameters.settle(),
                Port.BONDS);
    }

    private static void execute(HullWhiteParameters parameters, Execution node) {
        Table model = node.optionalInput(Port.MODEL);
        Table real = node.optionalInput(Port.REAL_CURVE);
        PricedScenarios result = Generator.run(
                node.input(Port.BONDS),
                node.input(Port.CURVE),
                real,
                model,
                parameters.settings(model != null, real != null),
                node.monitor());
        node.source(PRICED_BONDS, result.bonds());
        node.source(Port.MADE_SCENARIOS, result.scenarios());
    }
}
