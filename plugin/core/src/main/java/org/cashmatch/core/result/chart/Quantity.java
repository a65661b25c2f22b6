package org.cashmatch.core.result.chart;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.Locale;
import org.jfree.chart.axis.NumberAxis;

/** What an axis shows: an amount in some unit, or a probability from 0 to 1. */
public record Quantity(String title, String unit) {
    private static final String PERCENT = "%";
    private static final String[] MULTIPLES = {"", "thousands of ", "millions of ", "billions of ", "trillions of "};

    public static Quantity money(String title) {
        return new Quantity(title, "currency units");
    }

    public static Quantity probability(String title) {
        return new Quantity(title, PERCENT);
    }

    /** Writes numbers the same way in every locale. */
    static DecimalFormat plain(int mostDecimals) {
        return new DecimalFormat("#,##0." + "#".repeat(mostDecimals), DecimalFormatSymbols.getInstance(Locale.US));
    }

    /** As {@link #axis}, for a low panel: its title names the multiple alone. */
    NumberAxis shortAxis(double[]... values) {
        NumberAxis axis = axis(values);
        axis.setLabel(axis.getLabel().replace(" of " + unit, "").replace(" (" + unit + ")", ""));
        return axis;
    }

    /** An axis that holds every finite value, with its unit in the title. */
    NumberAxis axis(double[]... values) {
        var range = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        double size = Math.max(Math.abs(low), Math.abs(high));
        boolean flat = high - low <= 1e-9 * size;
        double margin = flat ? (size == 0 ? 1 : 0.05 * size) : 0.03 * (high - low);
        boolean isAmount = !unit.equals(PERCENT);
        int thousands = size < 1e5 ? 0 : Math.min(MULTIPLES.length - 1, (int) Math.log10(size) / 3);
        NumberAxis axis = new NumberAxis(title + " (" + MULTIPLES[thousands] + unit + ")");
        if (isAmount) {
            axis.setRange(low - margin, high + margin);
        } else {
            axis.setRange(Math.max(-0.03, low - margin), Math.min(1.03, high + margin));
        }
        axis.setNumberFormatOverride(new Scaled(
                isAmount ? Math.pow(1000, -thousands) : 100, axis.getRange().getLength()));
        return axis;
    }

    /** Writes ticks in the axis's unit, with the decimals that its length calls for. */
    private static final class Scaled extends NumberFormat {
        private static final long serialVersionUID = 1L;
        private final double factor;
        private final DecimalFormat digits;

        Scaled(double factor, double length) {
            this.factor = factor;
            digits = plain(Math.max(1, 3 - (int) Math.floor(Math.log10(length * factor))));
        }

        @Override
        public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
            boolean zero = Math.abs(number * factor) < Math.pow(10, -digits.getMaximumFractionDigits());
            return digits.format(zero ? 0 : number * factor, text, position);
        }

        @Override
        public StringBuffer format(long number, StringBuffer text, FieldPosition position) {
            return format((double) number, text, position);
        }

        @Override
        public Number parse(String text, ParsePosition position) {
            return digits.parse(text, position).doubleValue() / factor;
        }
    }
}
