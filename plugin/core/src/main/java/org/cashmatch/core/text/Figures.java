package org.cashmatch.core.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Rounded numbers for sentences. Tables keep full precision. */
public final class Figures {
    private Figures() {}

    /** Six significant digits; from 100,000 up, whole units with thousands marked. */
    public static String brief(double value) {
        return Math.abs(value) >= 1e5 && Math.abs(value) < 1e18 ? Words.count(Math.round(value)) : rounded(value, 6);
    }

    /** A share from 0 to 1, as 12.5%. */
    public static String percent(double share) {
        return rounded(100 * share, 3) + "%";
    }

    public static String rounded(double value, int digits) {
        return Words.number(new BigDecimal(value).round(new MathContext(digits)).doubleValue());
    }
}
