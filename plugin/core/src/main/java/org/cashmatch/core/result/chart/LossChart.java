package org.cashmatch.core.result.chart;

import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/**
 * A histogram of losses, with VaR, CVaR and the threshold marked. No bar straddles the threshold. A hedged plan has
 * one tall bar and a long thin tail, so the scale turns logarithmic where the tail would not be seen.
 */
public final class LossChart {
    private static final int BINS = 60;
    private static final double LEAST_VISIBLE_SHARE = 0.002;
    private static final double LEAST_PROBABILITY = 1e-8;

    private LossChart() {}

    /** What the losses are. */
    public enum Meaning {
        /** A fund's, where surplus is not reinvested. */
        SHORTFALL,
        /** Those of a fund's account. */
        DEFICIT,
        /** Not a fund's, and perhaps not money. */
        OWN
    }

    /** What is marked. */
    public record Marks(double alpha, double var, double cvar, double threshold) {}

    /** Draws losses whose probabilities sum to 1. */
    public static byte[] png(double[] losses, double[] probabilities, Marks marks, Meaning meaning) {
        double threshold = marks.threshold();
        double low = threshold;
        double high = threshold;
        for (int k = 0; k < losses.length; k++) {
            if (probabilities[k] > 0) {
                low = Math.min(low, losses[k]);
                high = Math.max(high, losses[k]);
            }
        }
        double size = Math.max(Math.abs(low), Math.abs(high));
        boolean flat = high - low <= 1e-9 * size;
        double width = (flat ? Math.max(1, size) : high - low) / BINS;
        // Bin b ends at threshold + (b - BINS) * width, and holds that end.
        double[] mass = new double[2 * BINS + 2];
        for (int k = 0; k < losses.length; k++) {
            if (probabilities[k] > 0) {
                int bin = BINS + (int) Math.ceil((losses[k] - threshold) / width);
                mass[Math.max(0, Math.min(mass.length - 1, bin))] += probabilities[k];
            }
        }
        ValueAxis up = probabilityAxis(mass);
        double floor = up.getLowerBound();
        XYIntervalSeries within = new XYIntervalSeries("At or below the threshold");
        XYIntervalSeries above = new XYIntervalSeries("Above it");
        for (int bin = 0; bin < mass.length; bin++) {
            double end = threshold + (bin - BINS) * width;
            double percent = 100 * mass[bin];
            if (percent > floor) {
                (bin <= BINS ? within : above)
                        .add(end, end - 0.95 * width, end - 0.05 * width, percent, floor, percent);
            }
        }
        XYIntervalSeriesCollection bars = new XYIntervalSeriesCollection();
        bars.addSeries(within);
        bars.addSeries(above);
        double margin = flat ? BINS * width / 2 : width;
        Quantity loss =
                switch (meaning) {
                    case SHORTFALL -> Quantity.money("Loss: the largest shortfall");
                    case DEFICIT -> Quantity.money("Loss: the largest deficit, valued today");
                    case OWN -> new Quantity("Loss", "the table's units");
                };
        XYPlot plot = Canvas.plot(loss.axis(new double[] {low - margin, high + margin}), up);
        plot.setDataset(bars);
        plot.setRenderer(Canvas.bars(Canvas.PALE_BLUE, Canvas.ORANGE));
        LegendItemCollection legend = plot.getLegendItems();
        String level = " " + Quantity.plain(6).format(100 * marks.alpha()) + "%";
        legend.add(mark(plot, "Threshold", threshold, Canvas.INK, Canvas.dashed(1, 0)));
        legend.add(mark(plot, "VaR" + level, marks.var(), Canvas.GREEN, Canvas.dashed(3, 3)));
        legend.add(mark(plot, "CVaR" + level, marks.cvar(), Canvas.PURPLE, Canvas.dashed(9, 6)));
        plot.setFixedLegendItems(legend);
        return Canvas.png("Distribution of the loss", plot);
    }

    private static ValueAxis probabilityAxis(double[] mass) {
        var filled = Arrays.stream(mass).filter(share -> share > 0).summaryStatistics();
        if (filled.getMin() >= LEAST_VISIBLE_SHARE * filled.getMax()) {
            NumberAxis axis = new NumberAxis("Probability (%)");
            axis.setNumberFormatOverride(Quantity.plain(3));
            axis.setRange(0, 104 * filled.getMax());
            return axis;
        }
        LogAxis axis = new LogAxis("Probability (%, logarithmic)");
        double least = 100 * Math.max(LEAST_PROBABILITY, filled.getMin());
        axis.setRange(Math.pow(10, Math.floor(Math.log10(least / 1.5))), 130 * filled.getMax());
        axis.setTickUnit(new NumberTickUnit(1));
        axis.setNumberFormatOverride(Quantity.plain(8));
        return axis;
    }

    private static LegendItem mark(XYPlot plot, String name, double loss, Color colour, Stroke stroke) {
        ValueMarker marker = new ValueMarker(loss, colour, stroke);
        marker.setAlpha(1);
        plot.addDomainMarker(marker);
        String value = Quantity.plain(12).format(new BigDecimal(loss).round(new MathContext(4)));
        return new LegendItem(name + ": " + value, null, null, null, new Line2D.Double(-12, 0, 12, 0), stroke, colour);
    }
}
