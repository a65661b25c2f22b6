package org.cashmatch.core.input.bond;

import java.util.List;

/** Holds a price against what a bond pays. These yields serve checks only, and are good to about a basis point. */
public final class PriceChecks {
    private static final double HIGHEST_YIELD = 0.4;

    /** Turns a dated payment's actual/365 into calendar years, by which yields are quoted. */
    private static final double CALENDAR_YEARS = 365 / 365.25;

    private static final int NEWTON_STEPS = 6;

    private PriceChecks() {}

    /** Whether a bond costs over twice what it pays, or yields over 40% with no payment counted before a year. */
    public static boolean isImplausible(List<Payment> promised, double price) {
        double total = 0;
        double lowest = 0;
        for (Payment payment : promised) {
            total += payment.amount();
            lowest += payment.amount() * Math.pow(1 + HIGHEST_YIELD, -Math.max(1, payment.years()));
        }
        return price > 2 * total || price < lowest;
    }

    /** What the payments are worth at a yield, a fraction, that is compounded so many times a year. */
    public static double value(List<Payment> payments, double yield, int timesAYear) {
        double rate = timesAYear * Math.log1p(yield / timesAYear);
        return payments.stream()
                .mapToDouble(payment -> discounted(payment, rate))
                .sum();
    }

    /** The continuously compounded rate at which the payments are worth the price. */
    public static double rate(List<Payment> payments, double price) {
        double rate = 0;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double value = 0;
            double slope = 0;
            for (Payment payment : payments) {
                double worth = discounted(payment, rate);
                value += worth;
                slope += worth * payment.years();
            }
            rate += Math.log(value / price) * value / slope;
        }
        return rate;
    }

    private static double discounted(Payment payment, double rate) {
        return payment.amount() * Math.exp(-rate * payment.years() * (payment.date() == null ? 1 : CALENDAR_YEARS));
    }
}
