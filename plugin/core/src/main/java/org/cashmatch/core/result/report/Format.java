package org.cashmatch.core.result.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Rounds figures for reading, the same way in every locale. A missing figure, NaN, is empty text. */
public final class Format {
    private static final int DIGITS_OF_SCALE = 7;

    private final int decimals;

    /** Gives all amounts the decimals that suit one of this size, so that a column lines up and rounding reads as 0. */
    public Format(double scale) {
        int digits = Math.abs(scale) > 0 ? 1 + (int) Math.floor(Math.log10(Math.abs(scale))) : 1;
        decimals = Math.max(0, DIGITS_OF_SCALE - digits);
    }

    /** The format that suits the largest figure in these columns. */
    public static Format forLargest(List<Row> rows, String... columns) {
        return new Format(rows.stream()
                .flatMapToDouble(row -> Stream.of(columns).mapToDouble(row::number))
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0));
    }

    public String amount(double value) {
        return fixed(value, decimals);
    }

    /** A probability as 12.3%. One that is not exactly 0 or 1 is never rounded to it. */
    public static String percent(double share) {
        if (share > 0 && share < 1e-6) {
            return "< 0.0001%";
        }
        return Double.isNaN(share) ? "" : significant(100 * share, share > 0.999 ? 9 : 3) + "%";
    }

    /** A number without needless zeros. Whole digits are all kept. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value) || Math.abs(value) >= Math.pow(10, digits)) {
            return fixed(value, 0);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
        return fixed(value, Math.max(0, rounded.stripTrailingZeros().scale()));
    }

    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return "";
        }
        DecimalFormat format = new DecimalFormat("#,##0", DecimalFormatSymbols.getInstance(Locale.US));
        format.setMinimumFractionDigits(decimals);
        return format.format(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN));
    }
}
