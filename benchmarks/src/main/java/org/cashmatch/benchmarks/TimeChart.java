package org.cashmatch.benchmarks;

import java.awt.BasicStroke;
import java.awt.Color;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The chart of time against scenarios, on logarithmic axes. */
final class TimeChart {
    private static final Color[] COLOURS = {Color.GRAY, new Color(0x0072B2), new Color(0x009E73), new Color(0xD55E00)};

    private final XYSeriesCollection lines = new XYSeriesCollection();

    void add(String line, int scenarios, double seconds) {
        if (lines.getSeriesIndex(line) < 0) {
            lines.addSeries(new XYSeries(line));
        }
        lines.getSeries(line).add(scenarios, seconds);
    }

    File write() {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        for (int line = 0; line < lines.getSeriesCount(); line++) {
            renderer.setSeriesPaint(line, COLOURS[line % COLOURS.length]);
            renderer.setSeriesStroke(line, new BasicStroke(2));
        }
        JFreeChart chart = new JFreeChart(
                "Time to solve the case study", new XYPlot(lines, axis("Scenarios"), axis("Seconds"), renderer));
        chart.setBackgroundPaint(Color.WHITE);
        File file = new File("benchmarks/target/time-against-scenarios.png");
        try {
            ChartUtils.saveChartAsPNG(file, chart, 760, 460);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file;
    }

    private static LogAxis axis(String title) {
        LogAxis axis = new LogAxis(title);
        axis.setTickUnit(new NumberTickUnit(1));
        axis.setNumberFormatOverride(new DecimalFormat("#,##0.#####", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        return axis;
    }
}
