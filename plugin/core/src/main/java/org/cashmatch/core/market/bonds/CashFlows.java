package org.cashmatch.core.market.bonds;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Payment;
import org.cashmatch.core.input.curve.Curve;
import org.jspecify.annotations.Nullable;

/**
 * What one unit of a bond promises from the time it is bought, on the grid's clock, whose years are months over 12.
 * Haircuts are left out: they lower what the fund expects to receive, not what it pays.
 *
 * @param years from the purchase to each payment, rising; none once the bond has matured, so that its price is 0
 */
public record CashFlows(double[] years, double[] amounts) {
    /** The flows of a purchase so many years, which are whole months, after the settlement date. */
    public static CashFlows of(Bond bond, @Nullable LocalDate settle, double time) {
        List<Payment> payments =
                bond.promisedPayments(settle == null ? null : settle.plusMonths(Math.round(12 * time)));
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
    public double end() {
        return years.length == 0 ? 0 : years[years.length - 1];
    }

    /** Each amount times the index that is expected at its date. */
    CashFlows inflated(ExpectedInflation inflation) {
        double[] inflated = new double[years.length];
        Arrays.setAll(inflated, j -> amounts[j] * inflation.level(years[j]));
        return new CashFlows(years, inflated);
    }

    /** The price on the curve of the time of purchase. */
    public double value(Curve curve) {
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
}
