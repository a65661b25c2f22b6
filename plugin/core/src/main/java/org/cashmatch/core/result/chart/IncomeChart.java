package org.cashmatch.core.result.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jspecify.annotations.Nullable;

/**
 * The liabilities by date as bars, with a dot for the money that is there to pay them. Later trades and cash can be many
 * times a date's liability, so they get a panel and a scale of their own.
 */
public final class IncomeChart {
    private static final double DAY = TimeUnit.DAYS.toMillis(1);

    /**
     * The expected amounts of one date.
     *
     * @param date null where there is no settlement date
     * @param atHand what is there for the liability after that date's trades
     * @param income coupons and principal
     * @param purchases of bonds
     * @param cash the balance after that date
     */
    public record Flows(
            double time,
            @Nullable LocalDate date,
            double liability,
            double atHand,
            double income,
            double purchases,
            double sales,
            double cash) {}

    private final List<Flows> flows;
    private final double[] at;

    /** Half the width of a bar. */
    private final double half;

    private final ValueAxis across;

    private IncomeChart(List<Flows> flows) {
        this.flows = flows;
        boolean dated = flows.get(0).date() != null;
        at = column(each -> each.date() == null ? each.time() : each.date().toEpochDay() * DAY);
        double length = at.length > 1 ? at[at.length - 1] - at[0] : dated ? 365 * DAY : 1;
        double gap = IntStream.range(1, at.length)
                .mapToDouble(t -> at[t] - at[t - 1])
                .min()
                .orElse(length / 4);
        half = Math.max(gap * (at.length > 200 ? 0.55 : 0.4), length / 1000);
        across = dated ? new DateAxis("Date", TimeZone.getTimeZone("UTC"), Locale.US) : yearAxis();
        double margin = Math.max(at.length < 2 ? length : 1.5 * half, length / 100);
        across.setRange(at[0] - margin, at[at.length - 1] + margin);
    }

    /** Draws at least one date, in rising order. */
    public static byte[] png(List<Flows> flows) {
        IncomeChart chart = new IncomeChart(flows);
        boolean trades = flows.stream()
                .anyMatch(each -> each.purchases() != 0
                        || each.sales() != 0
                        || each.cash() != 0
                        || Math.abs(each.atHand() - each.income()) > 1e-9 * Math.abs(each.atHand()));
        XYPlot plot = chart.liabilities(trades ? "At hand after trades" : "Income");
        return Canvas.png("Income against liabilities", trades ? Canvas.stacked(plot, chart.trades(), 22) : plot);
    }

    private XYPlot liabilities(String paying) {
        double[] owed = column(Flows::liability);
        double[] atHand = column(Flows::atHand);
        XYPlot plot = Canvas.plot(across, Quantity.money("Paid").shortAxis(new double[1], owed, atHand));
        addBars(plot, "Liabilities", owed, Canvas.BLUE);
        addDots(plot, paying, atHand, Canvas.ORANGE);
        return plot;
    }

    private XYPlot trades() {
        double[] income = column(Flows::income);
        double[] purchases = column(Flows::purchases);
        double[] sales = column(each -> -each.sales());
        double[] cash = column(Flows::cash);
        XYPlot plot = Canvas.plot(
                across, Quantity.money("Bonds and cash").shortAxis(new double[1], income, purchases, sales, cash));
        addBars(plot, "Purchases", purchases, Canvas.PALE_BLUE);
        addBars(plot, "Sales", sales, Canvas.PURPLE);
        if (isDrawn(cash)) {
            XYStepRenderer line = new XYStepRenderer();
            line.setSeriesPaint(0, Canvas.GREEN);
            line.setSeriesStroke(0, new BasicStroke(1.5f));
            add(plot, points("Cash balance", cash), line);
        }
        addDots(plot, "Coupons and principal", income, Canvas.INK);
        return plot;
    }

    private void addBars(XYPlot plot, String label, double[] amounts, Color colour) {
        XYIntervalSeries series = new XYIntervalSeries(label);
        for (int t = 0; t < at.length; t++) {
            series.add(at[t], at[t] - half, at[t] + half, amounts[t], Math.min(0, amounts[t]), Math.max(0, amounts[t]));
        }
        XYIntervalSeriesCollection bars = new XYIntervalSeriesCollection();
        bars.addSeries(series);
        if (isDrawn(amounts)) {
            add(plot, bars, Canvas.bars(colour));
        }
    }

    private void addDots(XYPlot plot, String label, double[] amounts, Color colour) {
        XYLineAndShapeRenderer dotted = new XYLineAndShapeRenderer(false, true);
        double radius = at.length > 100 ? 1.4 : at.length > 40 ? 2.2 : 4;
        dotted.setSeriesShape(0, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
        dotted.setLegendShape(0, new Ellipse2D.Double(-4, -4, 8, 8));
        dotted.setSeriesPaint(0, colour);
        add(plot, points(label, amounts), dotted);
    }

    private XYDataset points(String label, double[] amounts) {
        DefaultXYDataset points = new DefaultXYDataset();
        points.addSeries(label, new double[][] {at, amounts});
        return points;
    }

    private static void add(XYPlot plot, XYDataset data, XYItemRenderer renderer) {
        int layer = plot.getDataset() == null ? 0 : plot.getDatasetCount();
        plot.setDataset(layer, data);
        plot.setRenderer(layer, renderer);
    }

    private static boolean isDrawn(double[] amounts) {
        return Arrays.stream(amounts).anyMatch(amount -> amount != 0);
    }

    private double[] column(ToDoubleFunction<Flows> amount) {
        return flows.stream().mapToDouble(amount).toArray();
    }

    private static NumberAxis yearAxis() {
        NumberAxis axis = new NumberAxis("Time (years from today)");
        axis.setNumberFormatOverride(Quantity.plain(3));
        return axis;
    }
}
