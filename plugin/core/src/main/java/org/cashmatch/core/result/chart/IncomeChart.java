package org.cashmatch.core.result.chart;

import java.awt.geom.Ellipse2D;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/** Income against liabilities by date: a bar for what goes out, and a dot for what comes in. */
public final class IncomeChart {
    private static final double DAY = TimeUnit.DAYS.toMillis(1);

    private IncomeChart() {}

    /**
     * Draws expected amounts, one for each period.
     *
     * @param times rising, in years from today
     * @param dates one for each time, or empty where there is no settlement date
     * @param purchases what is spent on later purchases
     */
    public static byte[] png(
            double[] times, List<LocalDate> dates, double[] income, double[] liabilities, double[] purchases) {
        double[] at = dates.isEmpty()
                ? times
                : dates.stream().mapToDouble(date -> date.toEpochDay() * DAY).toArray();
        double year = dates.isEmpty() ? 1 : 365 * DAY;
        double first = at.length == 0 ? 0 : at[0];
        double length = at.length < 2 ? year : at[at.length - 1] - first;
        double gap = IntStream.range(1, at.length)
                .mapToDouble(t -> at[t] - at[t - 1])
                .min()
                .orElse(length / 4);
        double half = Math.max(gap * (at.length > 200 ? 0.55 : 0.4), length / 1000);

        XYIntervalSeries owed = new XYIntervalSeries("Liabilities");
        XYIntervalSeries bought = new XYIntervalSeries("Later purchases");
        double[] outgo = new double[at.length];
        for (int t = 0; t < at.length; t++) {
            double base = Math.max(0, liabilities[t]);
            outgo[t] = base + purchases[t];
            owed.add(at[t], at[t] - half, at[t] + half, liabilities[t], Math.min(0, liabilities[t]), base);
            bought.add(at[t], at[t] - half, at[t] + half, outgo[t], base, outgo[t]);
        }
        XYIntervalSeriesCollection bars = new XYIntervalSeriesCollection();
        bars.addSeries(owed);
        if (Arrays.stream(purchases).anyMatch(amount -> amount != 0)) {
            bars.addSeries(bought);
        }
        DefaultXYDataset dots = new DefaultXYDataset();
        dots.addSeries("Income", new double[][] {at, income});
        XYLineAndShapeRenderer dotted = new XYLineAndShapeRenderer(false, true);
        double radius = at.length > 200 ? 1.3 : at.length > 40 ? 2.2 : 4;
        dotted.setSeriesShape(0, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
        dotted.setLegendShape(0, new Ellipse2D.Double(-4, -4, 8, 8));
        dotted.setSeriesPaint(0, Canvas.ORANGE);

        ValueAxis across = dates.isEmpty() ? yearAxis() : new DateAxis("Date", TimeZone.getTimeZone("UTC"), Locale.US);
        double margin = Math.max(at.length < 2 ? length : 1.5 * half, length / 100);
        across.setRange(first - margin, first + (at.length < 2 ? 0 : length) + margin);
        XYPlot plot = Canvas.plot(across, Quantity.money("Amount").axis(new double[1], income, liabilities, outgo));
        plot.setDataset(0, bars);
        plot.setRenderer(0, Canvas.bars(Canvas.BLUE, Canvas.PALE_BLUE));
        plot.setDataset(1, dots);
        plot.setRenderer(1, dotted);
        return Canvas.png("Income against liabilities", plot);
    }

    private static NumberAxis yearAxis() {
        NumberAxis axis = new NumberAxis("Time (years from today)");
        axis.setNumberFormatOverride(Quantity.plain(3));
        return axis;
    }
}
