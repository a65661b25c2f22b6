package org.cashmatch.nodes.measures;

import java.util.List;
import org.cashmatch.core.api.TailRisk;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;
import org.cashmatch.nodes.model.Configuration;
import org.cashmatch.nodes.model.Execution;
import org.cashmatch.nodes.model.Model;
import org.cashmatch.nodes.port.Port;
import org.cashmatch.nodes.port.Ports;
import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Tail Risk Measures. Saved workflows name this class, so it can be neither renamed nor moved. */
public final class TailRiskNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Measures the upper tail of any column of losses, exactly also for unequal weights and ties:</p>
            <ul>
            <li><tt>var</tt>: the least loss at which the cumulative probability exceeds alpha.</li>
            <li><tt>cvar</tt>: the mean of the worst 1 - alpha of the probability.</li>
            <li><tt>poe</tt>: the probability of a loss above the threshold.</li>
            <li><tt>bpoe</tt>: the probability of the worst losses whose mean is the threshold. It is 1 up to the mean loss,
            and 0 above the largest.</li>
            <li><tt>lower_bpoe</tt>: the same, but 0 at the largest loss too.</li>
            </ul>""";

    private static final Port LOSSES =
            Port.table("Losses", "Any table with a column of numbers in which larger is worse.");
    private static final Port MEASURES = Port.table("Measures", """
            One row a group: the five measures, the mean, and 95% confidence bounds as <tt>cvar_low</tt>, <tt>cvar_high</tt>
            and so on. Without groups there is one row, and each column is also a flow variable.""");
    private static final Ports PORTS = new Ports(List.of(LOSSES), List.of(MEASURES));

    public TailRiskNodeFactory() {
        super(new Model<>(TailRiskParameters.class, PORTS, TailRiskNodeFactory::configure, TailRiskNodeFactory::execute)
                .of(DefaultNode.create()
                        .name("Tail Risk Measures")
                        .icon("icon.png")
                        .shortDescription(
                                "Gives VaR, CVaR, POE and bPOE of a column, with optional weights and groups.")
                        .fullDescription(DESCRIPTION))
                .nodeType(NodeFactory.NodeType.Manipulator)
                .keywords(
                        "VaR",
                        "value at risk",
                        "CVaR",
                        "expected shortfall",
                        "TVaR",
                        "CTE",
                        "POE",
                        "bPOE",
                        "quantile"));
    }

    private static void configure(TailRiskParameters parameters, Configuration node) {
        List<Column> columns = TailRisk.columns(node.input(LOSSES), parameters.settings(), node.monitor());
        if (parameters.groups.length == 0) {
            node.summary(MEASURES, columns);
        } else {
            node.output(MEASURES, columns);
        }
    }

    private static void execute(TailRiskParameters parameters, Execution node) {
        Table measures = TailRisk.run(node.input(LOSSES), parameters.settings(), node.monitor());
        if (parameters.groups.length == 0) {
            node.summary(MEASURES, measures);
        } else {
            node.output(MEASURES, measures);
        }
    }
}
