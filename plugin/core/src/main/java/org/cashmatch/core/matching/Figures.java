package org.cashmatch.core.matching;

import java.math.BigDecimal;
import java.math.MathContext;
import org.cashmatch.core.cell.Words;

/** Rounded numbers for sentences. Tables keep full precision. */
final class Figures {
    private Figures() {}

    /** Six significant digits; from 100,000 up, whole units with thousands marked. */
    static String brief(double value) {
        return Math.abs(value) >= 1e5 && Math.abs(value) < 1e18 ? Words.count(Math.round(value)) : rounded(value, 6);
    }

    /** A share from 0 to 1, as 12.5%. */
    static String percent(double share) {
        return rounded(100 * share, 3) + "%";
    }

    static String rounded(double value, int digits) {
        return Words.number(new BigDecimal(value).round(new MathContext(digits)).doubleValue());
    }
}
