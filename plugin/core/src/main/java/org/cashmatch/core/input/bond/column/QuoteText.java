package org.cashmatch.core.input.bond.column;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Prices and coupons as bond markets write them. Each method gives NaN for what is not of its form. */
public final class QuoteText {
    private static final Pattern NOTHING = Pattern.compile("(?i)#?n/?a|n\\.a\\.|null|none|[-\u2013\u2014]{1,3}");

    /** After an apostrophe, three digits are Swiss thousands. */
    private static final Pattern TICKS = Pattern.compile(
            "(\\d{1,3})(?:[-\u2013:]|['\u2019](?!\\d{3}))([0-2]\\d|3[01])(?:(\\+)|([0-7])|(\\.\\d{1,3})| ?(\\D.*| .*))?");

    private static final Pattern FRACTION = Pattern.compile("(?:(\\d{1,3})[ -]+)?(\\d{1,3})/(2|4|8|16|32|64|128|256)");
    private static final Pattern ONE_CHARACTER_FRACTION = Pattern.compile("\\p{No}");
    private static final Pattern WITH_QUANTITY = Pattern.compile("(\\d{1,3}(?:\\.\\d+)?) ?/ ?[\\d,]+ ?\\([\\d,]+\\)");

    private QuoteText() {}

    /** Whether the text stands for no value, as N/A and -- do. */
    public static boolean isNothing(String text) {
        return NOTHING.matcher(text).matches();
    }

    /** A price such as 98-31+, 98-316, 101'16 or 99 1/2; or one before a quantity, as in 99.5/1000(10). */
    public static double price(String text) {
        Matcher ticks = TICKS.matcher(text);
        if (!ticks.matches()) {
            Matcher offer = WITH_QUANTITY.matcher(text);
            return offer.matches() ? Double.parseDouble(offer.group(1)) : fraction(text);
        }
        double part = ticks.group(3) != null ? 0.5 : 0;
        part += ticks.group(4) != null ? Integer.parseInt(ticks.group(4)) / 8.0 : 0;
        part += ticks.group(5) != null ? Double.parseDouble(ticks.group(5)) : 0;
        part += ticks.group(6) != null ? fraction(ticks.group(6)) : 0;
        return part < 1
                ? Integer.parseInt(ticks.group(1)) + (Integer.parseInt(ticks.group(2)) + part) / 32
                : Double.NaN;
    }

    /** A number such as 3 1/8, also with the fraction as one character, and perhaps a percent sign. */
    static double fraction(String text) {
        String plain =
                Normalizer.normalize(ONE_CHARACTER_FRACTION.matcher(text).replaceAll(" $0"), Normalizer.Form.NFKC);
        Matcher parts =
                FRACTION.matcher(plain.replace('\u2044', '/').replace('%', ' ').strip());
        if (!parts.matches()) {
            return Double.NaN;
        }
        double part = Double.parseDouble(parts.group(2)) / Integer.parseInt(parts.group(3));
        return part < 1 ? part + (parts.group(1) == null ? 0 : Integer.parseInt(parts.group(1))) : Double.NaN;
    }

    /** What a number means whose first two decimals are 32nds, and whose third is eighths of one. */
    public static double from32nds(double written) {
        long digits = Math.round(1000 * (written % 1));
        boolean fits = Math.abs(1000 * (written % 1) - digits) < 1e-6 && digits < 320 && digits % 10 < 8;
        return fits ? Math.floor(written) + (digits / 10 * 8 + digits % 10) / 256.0 : Double.NaN;
    }

    /** How far off a figure may be for its rounding. One with fewer than two decimals has probably lost its zeros. */
    public static double rounding(double figure) {
        int decimals = Double.isNaN(figure)
                ? 0
                : BigDecimal.valueOf(figure).stripTrailingZeros().scale();
        return 0.51 * Math.pow(10, -Math.min(5, Math.max(2, decimals)));
    }
}
