package org.cashmatch.core.result.chart;

import java.awt.BasicStroke;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.cashmatch.core.market.fit.YearlyMoves;
import org.cashmatch.core.text.Words;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;

/**
 * A year's moves in yields by tenor, as history had them and as a fitted model has: their size, and their correlation.
 */
public final class FitChart {
    private static final double GAP = 18;
    private static final double HEADROOM = 1.1;

    private FitChart() {}

    /** The {@code span} is the history's, in words. */
    public static byte[] png(YearlyMoves history, YearlyMoves model, String span) {
        double[] tenors = history.tenors();
        double longest = tenors[tenors.length - 1];
        NumberAxis across = axis("Tenor (years)", 0, 1.03 * longest);
        XYPlot sizes = panel(
                across, "Typical move (points)", tenors, percent(history.deviations()), percent(model.deviations()));
        XYPlot links = panel(
                across, "Correlation with " + Words.years(longest), tenors, history.withLongest(), model.withLongest());
        links.getRenderer().setDefaultSeriesVisibleInLegend(false);
        return Canvas.png("A year's move in par yields, " + span, Canvas.stacked(sizes, links, GAP));
    }

    private static XYPlot panel(NumberAxis across, String title, double[] tenors, double[] history, double[] model) {
        var range = DoubleStream.concat(Arrays.stream(history), Arrays.stream(model))
                .filter(Double::isFinite)
                .summaryStatistics();
        XYPlot plot =
                Canvas.plot(across, axis(title, HEADROOM * Math.min(0, range.getMin()), HEADROOM * range.getMax()));
        DefaultXYDataset points = new DefaultXYDataset();
        points.addSeries("History", new double[][] {tenors, history});
        points.addSeries("Fitted model", new double[][] {tenors, model});
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer();
        lines.setSeriesLinesVisible(0, false);
        lines.setSeriesPaint(0, Canvas.ORANGE);
        lines.setSeriesShape(0, new Ellipse2D.Double(-4, -4, 8, 8));
        lines.setSeriesShapesVisible(1, false);
        lines.setSeriesPaint(1, Canvas.BLUE);
        lines.setSeriesStroke(1, new BasicStroke(2));
        plot.setDataset(points);
        plot.setRenderer(lines);
        return plot;
    }

    private static NumberAxis axis(String title, double low, double high) {
        NumberAxis axis = new NumberAxis(title);
        axis.setRange(low, high);
        axis.setNumberFormatOverride(Quantity.plain(2));
        return axis;
    }

    private static double[] percent(double[] fractions) {
        return Arrays.stream(fractions).map(fraction -> 100 * fraction).toArray();
    }
}
