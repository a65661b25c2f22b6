package org.cashmatch.core.result.chart;

import java.awt.BasicStroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;

/** The frontier that the fitted scenarios promise, and the one that fresh scenarios deliver. */
public final class FrontierChart {
    private static final int MOST_MARKED_POINTS = 80;

    private FrontierChart() {}

    /** Points in the order in which they are joined. One with a NaN, where no plan exists, is left out. */
    public record Series(String label, double[] across, double[] up) {}

    public static byte[] png(Quantity across, Quantity up, Series promised, @Nullable Series delivered) {
        List<Series> curves = delivered == null ? List.of(promised) : List.of(promised, delivered);
        XYSeriesCollection points = new XYSeriesCollection();
        for (Series curve : curves) {
            XYSeries series = new XYSeries(curve.label(), false);
            for (int i = 0; i < curve.across().length; i++) {
                if (Double.isFinite(curve.across()[i]) && Double.isFinite(curve.up()[i])) {
                    series.add(curve.across()[i], curve.up()[i]);
                }
            }
            points.addSeries(series);
        }
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, promised.up().length <= MOST_MARKED_POINTS);
        lines.setDrawSeriesLineAsPath(true);
        lines.setSeriesPaint(0, Canvas.BLUE);
        lines.setSeriesStroke(0, new BasicStroke(2));
        lines.setSeriesShape(0, new Ellipse2D.Double(-3.5, -3.5, 7, 7));
        lines.setSeriesPaint(1, Canvas.ORANGE);
        lines.setSeriesStroke(1, Canvas.dashed(6, 4));
        lines.setSeriesShape(1, new Rectangle2D.Double(-3, -3, 6, 6));
        XYPlot plot = Canvas.plot(
                across.axis(curves.stream().map(Series::across).toArray(double[][]::new)),
                up.axis(curves.stream().map(Series::up).toArray(double[][]::new)));
        plot.setDataset(points);
        plot.setRenderer(lines);
        plot.setNoDataMessage("No plan exists at any point of this range.");
        return Canvas.png(delivered == null ? "Efficient frontier" : "Promised and delivered frontier", plot);
    }
}
