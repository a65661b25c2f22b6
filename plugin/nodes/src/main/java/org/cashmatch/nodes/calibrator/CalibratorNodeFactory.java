package org.cashmatch.nodes.calibrator;

import java.util.List;
import org.cashmatch.core.api.Calibration;
import org.cashmatch.core.api.Calibrator;
import org.cashmatch.core.table.Column;
import org.cashmatch.nodes.model.Configuration;
import org.cashmatch.nodes.model.Execution;
import org.cashmatch.nodes.model.Model;
import org.cashmatch.nodes.port.Port;
import org.cashmatch.nodes.port.Ports;
import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Rate Model Calibrator. Saved workflows name this class, so it can be neither renamed nor moved. */
public final class CalibratorNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
    <p>Fits the two-factor Hull-White model to a history of yield curves, so that a year's move of each yield has
    history's size, and its correlation with the others. Give the model to Hull-White Scenarios or Validated Plan.</p>
    <p>It needs at least five years. Days may be missing, and tenors may come and go. It fits no drift: where rates are
    heading is your assumption.</p>""";

    private static final Port HISTORY = Port.table("History", """
    One row a day: <tt>date</tt>, and a column of yields for each tenor, named like <tt>6 Mo</tt> or <tt>10Y</tt>. The US
    Treasury's par yields serve as KNIME's CSV Reader gives them.""");
    private static final Port MODEL = Port.table(
            "Rate model",
            "One row a <tt>parameter</tt>, with its <tt>value</tt>. Rates are fractions: 0.01 is one percentage point.");
    private static final Port FIT = Port.table("Fit", """
    One row a <tt>tenor</tt> (years): the standard deviation of a year's move, in percentage points, and its
    correlation, each in history and in the model.""");
    private static final Port CHART = Port.image("Chart", "The fit, by tenor.");
    private static final Ports PORTS = new Ports(List.of(HISTORY), List.of(MODEL, FIT, CHART));

    public CalibratorNodeFactory() {
        super(new Model<>(
                        CalibratorParameters.class,
                        PORTS,
                        CalibratorNodeFactory::configure,
                        CalibratorNodeFactory::execute)
                .of(DefaultNode.create()
                        .name("Rate Model Calibrator")
                        .icon("icon.png")
                        .shortDescription("Fits the two-factor Hull-White model to a history of yield curves.")
                        .fullDescription(DESCRIPTION))
                .nodeType(NodeFactory.NodeType.Learner)
                .keywords(
                        "calibration",
                        "Hull-White",
                        "G2++",
                        "two factors",
                        "volatility",
                        "mean reversion",
                        "yield curve history",
                        "interest rate"));
    }

    private static void configure(CalibratorParameters parameters, Configuration node) {
        List<List<Column>> layouts = Calibrator.columns(parameters.settings());
        node.output(MODEL, layouts.get(0));
        node.output(FIT, layouts.get(1));
        node.chart(CHART);
    }

    private static void execute(CalibratorParameters parameters, Execution node) {
        Calibration result = Calibrator.run(node.input(HISTORY), parameters.settings(), node.monitor());
        node.source(MODEL, result.model());
        node.output(FIT, result.fit());
        node.chart(CHART, result::chart);
    }
}
