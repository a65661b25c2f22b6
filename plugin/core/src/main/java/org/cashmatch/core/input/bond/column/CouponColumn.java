package org.cashmatch.core.input.bond.column;

import java.math.BigDecimal;
import java.util.Optional;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.cell.Header.Content;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.text.Words;

/**
 * Reads coupons in percent. A column in which all look like fractions is refused until the user has chosen it, either
 * for {@code coupon_fraction} or for {@code coupon_percent}.
 */
public final class CouponColumn {
    /** A coupon below this may be a fraction. */
    public static final double LARGEST_FRACTION = 0.25;

    private static final String PERCENT = "coupon_percent";
    private static final String FRACTION = "coupon_fraction";

    public final Field field;
    private final boolean fractions;
    private final boolean settled;
    private double largest;

    CouponColumn(Header header) {
        fractions = header.isMapped(FRACTION) || !header.has(PERCENT) && header.has(FRACTION);
        settled = fractions || header.isMapped(PERCENT);
        field = fractions
                ? header.require(FRACTION, Content.NUMBER)
                : header.require(
                        PERCENT,
                        Content.NUMBER,
                        "coupon",
                        "coupon rate",
                        "coupon rate %",
                        "coupon pct",
                        "cpn",
                        "cpn %",
                        "cpn rate",
                        "interest rate",
                        "kupon",
                        "rate");
    }

    /** Our name for the column. */
    public String role() {
        return fractions ? FRACTION : PERCENT;
    }

    /** A fraction in percent, such that 0.07 is the same double as 7. */
    private static double inPercent(double fraction) {
        return Double.isNaN(fraction)
                ? fraction
                : BigDecimal.valueOf(fraction).movePointRight(2).doubleValue();
    }

    public double read(Cells cells) {
        double written = QuoteText.fraction(cells.text(field, ""));
        if (!Double.isNaN(written)) {
            return written;
        }
        double percent = fractions ? inPercent(cells.fraction(field)) : cells.percent(field);
        if (percent < 0 || percent > 100) {
            cells.fault(
                    field, "is not a coupon from 0 to 100% a year. Write 4.5% as " + (fractions ? "0.045." : "4.5."));
        }
        if (percent > 0 && !cells.hasPercentSign(field)) {
            largest = Math.max(largest, percent);
        }
        return percent;
    }

    /** What to say where all the coupons that were read look like fractions. */
    public Optional<Message> doubt(Place table) {
        if (settled || largest == 0 || largest >= LARGEST_FRACTION) {
            return Optional.empty();
        }
        return Optional.of(Message.of(
                table.inColumn(field.name()),
                ": the coupons look like fractions, since the largest without a percent sign is "
                        + Words.number(largest) + ". Under ",
                Setting.MAP,
                ", choose " + BondColumns.choice(FRACTION, field) + " if that means " + Words.number(inPercent(largest))
                        + "%, or " + BondColumns.choice(PERCENT, field) + " if it means " + Words.number(largest)
                        + "%."));
    }
}
