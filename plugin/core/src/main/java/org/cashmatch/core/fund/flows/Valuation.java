package org.cashmatch.core.fund.flows;

import java.time.LocalDate;
import java.util.List;
import org.cashmatch.core.input.bond.Bond;
import org.jspecify.annotations.Nullable;

/** What the liabilities after today and the holdings are worth, beside which a plan's cost can be judged. */
public final class Valuation {
    /** A yield is looked for from -50% to 1,000% a year, as the logarithm of a year's growth, in so many steps. */
    private static final double LOWEST_RATE = Math.log(0.5);

    private static final double HIGHEST_RATE = Math.log(11);
    private static final int STEPS = 100;
    private static final int HALVINGS = 50;

    /**
     * An expected payment.
     *
     * @param level the mean level then of the index that it follows; NaN for none
     */
    record ExpectedPayment(double years, double amount, double level) {}

    private final List<ExpectedPayment> payments;
    private final double liabilities;
    private final double holdings;

    public Valuation(List<ExpectedPayment> payments, List<Bond> held, @Nullable LocalDate today, Outlook outlook) {
        this.payments = payments;
        liabilities = outlook.curve() == null
                ? Double.NaN
                : payments.stream().mapToDouble(due -> worth(due, outlook)).sum();
        holdings = held.stream()
                .mapToDouble(bond -> bond.mandate().heldUnits() * worth(bond, today, outlook))
                .sum();
    }

    /** Inflation moves with rates, so the scenarios' mean index gives way to the market's, where that is known. */
    private static double worth(ExpectedPayment due, Outlook outlook) {
        double toMarket = outlook.index(due.years()) / due.level();
        return due.amount() * outlook.discount(due.years()) * (Double.isNaN(toMarket) ? 1 : toMarket);
    }

    /** Its price, or else its bid, or else its payments on the curve. */
    private static double worth(Bond bond, @Nullable LocalDate today, Outlook outlook) {
        return bond.price()
                .orElseGet(() -> bond.mandate()
                        .sale()
                        .bid()
                        .orElseGet(() -> bond.heldPayments(today).stream()
                                .mapToDouble(paid -> paid.amount()
                                        * outlook.discount(paid.years())
                                        * (bond.index() == null ? 1 : outlook.index(paid.years())))
                                .sum()));
    }

    /** NaN without a curve. */
    public double liabilities() {
        return liabilities;
    }

    /** Before any is sold; NaN where one of them has no price and there is no curve. */
    public double holdings() {
        return holdings;
    }

    /** The share by which this cost and the holdings exceed the liabilities' value; NaN unless that is above zero. */
    public double costOverValue(double cost) {
        return liabilities > 0 ? (cost + holdings) / liabilities - 1 : Double.NaN;
    }

    /** The annual rate at which the liabilities are worth this cost and the holdings; NaN unless there is just one. */
    public double impliedYieldPercent(double cost) {
        double assets = cost + holdings;
        double step = (HIGHEST_RATE - LOWEST_RATE) / STEPS;
        double low = Double.NaN;
        boolean above = presentValue(LOWEST_RATE) > assets;
        for (int i = 0; i < STEPS; i++) {
            if (presentValue(LOWEST_RATE + (i + 1) * step) > assets != above) {
                if (!Double.isNaN(low)) {
                    return Double.NaN;
                }
                low = LOWEST_RATE + i * step;
                above = !above;
            }
        }
        for (int i = 0; i < HALVINGS; i++) {
            step /= 2;
            low += presentValue(low + step) > assets != above ? step : 0;
        }
        return 100 * Math.expm1(low);
    }

    private double presentValue(double rate) {
        double sum = 0;
        for (ExpectedPayment due : payments) {
            sum += due.amount() * Math.exp(-rate * due.years());
        }
        return sum;
    }
}
