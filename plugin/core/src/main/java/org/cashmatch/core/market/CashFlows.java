package org.cashmatch.core.market;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.cashmatch.core.bond.Bond;
import org.cashmatch.core.bond.Payment;
import org.cashmatch.core.curve.Curve;
import org.cashmatch.core.job.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What one unit of a bond promises from the time it is bought, on the grid's clock, whose years are months over 12.
 * Haircuts are left out: they lower what the fund expects to receive, not what it pays.
 *
 * @param years from the purchase to each payment, rising; never empty
 */
record CashFlows(double[] years, double[] amounts) {
    private static final double MONTH_ROUNDING = 1e-3;

    /**
     * The flows of a purchase at {@code time} years after the settlement date. A bond that has matured is priced at
     * its face, since a scenario table needs a price in every cell; it pays nothing, so no plan buys it.
     */
    static CashFlows of(Bond bond, @Nullable LocalDate settle, double time) {
        LocalDate day = settle != null && bond.isDated() ? settle.plusMonths(wholeMonths(bond, time)) : null;
        List<Payment> payments = bond.promisedPayments(day);
        if (payments.isEmpty()) {
            return new CashFlows(new double[] {0}, new double[] {bond.face()});
        }
        double[] years = new double[payments.size()];
        for (int j = 0; j < years.length; j++) {
            LocalDate date = payments.get(j).date();
            years[j] = settle == null || date == null ? payments.get(j).years() : clock(settle, date) - time;
        }
        return new CashFlows(
                years, payments.stream().mapToDouble(Payment::amount).toArray());
    }

    int count() {
        return years.length;
    }

    /** The years to the last payment. */
    double end() {
        return years[years.length - 1];
    }

    /** The price on the curve of the time of purchase. */
    double value(Curve curve) {
        double value = 0;
        for (int j = 0; j < years.length; j++) {
            value += amounts[j] * curve.discount(years[j]);
        }
        return value;
    }

    private static double clock(LocalDate settle, LocalDate date) {
        long months = ChronoUnit.MONTHS.between(settle, date);
        LocalDate start = settle.plusMonths(months);
        double monthLength = ChronoUnit.DAYS.between(start, settle.plusMonths(months + 1));
        return (months + ChronoUnit.DAYS.between(start, date) / monthLength) / 12;
    }

    private static long wholeMonths(Bond bond, double time) {
        long months = Math.round(time * 12);
        if (Math.abs(time * 12 - months) > MONTH_ROUNDING) {
            throw new InputException("Bond " + bond.name() + " matures on a date, so it can be bought later only at"
                    + " whole months. Set \"Step\" (--step) to a number of months over 12, such as 0.25 or 0.5.");
        }
        return months;
    }
}
