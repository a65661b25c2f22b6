package org.cashmatch.core.market;

import java.util.Arrays;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.market.bonds.CashFlows;
import org.jspecify.annotations.Nullable;

/**
 * One bond's Hull-White price at one date, as a polynomial in the factors.
 *
 * <p>With one factor the price is {@code sum of c_j exp(-B_j x)} over the payments, and an exponential for each
 * payment and scenario would be nearly all of the generator's time. For {@code |x| <= R}, put {@code z = (R - x) / 2R}:
 *
 * <pre>
 * price = sum over n of z^n (sum over j of c_j exp(-B_j R) (2 R B_j)^n / n!).
 * </pre>
 *
 * Every term is positive, so nothing cancels at any volatility; about 20 terms do, and Horner's rule over a block of
 * scenarios is vectorised. The few states beyond {@code R} are priced by the sum itself.
 *
 * <p>With more factors each coefficient is a polynomial in the others. The terms multiply, so they are taken about the
 * middle, with {@code z = -x / R}, where half as many do. Their signs then alternate, and a bond that swings so widely
 * that this would cost digits is priced by the sum throughout.
 */
final class PricePolynomial {
    /** {@code R} for one factor, in standard deviations. One state in 16,000 lies beyond. */
    private static final double REACH = 4;

    /** {@code R} for each of several factors, where terms cost more. One in 370 lies beyond. */
    private static final double SHORT_REACH = 3;

    private static final double NEGLIGIBLE = 1e-17;

    /** Scales the terms about the middle, so that those below 1e-11 of the price are negligible. */
    private static final double MIDDLE_SHARE = 1e-6;

    /** Of the logarithm of a price within reach. At the far end of such a swing, seven digits are left. */
    private static final double WIDEST_SWING = 7;

    private static final double LARGEST_EXPONENT = 600;

    /** Java 17 vectorises no longer loop of Horner's rule. */
    private static final int TERMS_A_PASS = 2;

    /** With one factor, the terms are a multiple of this. It fixes the last digit of a seed's scenarios. */
    private static final int TERMS_A_GROUP = 4;

    private final double[] amounts;
    private final double[] logPrices;

    /** By factor and payment. */
    private final double[][] sensitivities;

    private final @Nullable PowerSeries series;

    /** A block of scenarios at one date, as the polynomials of that date take it. */
    static final class States {
        private final double[][] x;
        private final double[][] z;
        private final double[][] scratch;
        private final int[] outliers;
        private int beyond;

        /** The first {@code size} scenarios of {@code x}, which is by factor and is not copied. */
        States(double[][] x, int factors, int size) {
            this.x = x;
            z = new double[factors][size];
            scratch = new double[factors - 1][size];
            outliers = new int[factors * size];
        }

        /** Sets the polynomials' variables from {@code x} as it now is, and lists the scenarios beyond their reach. */
        void place(RateFactors factors, double time) {
            beyond = 0;
            for (int i = 0; i < z.length; i++) {
                double reach = reach(factors, i, time);
                double origin = z.length == 1 ? reach : 0;
                double scale = reach < Double.MIN_NORMAL ? 0 : 1 / (reach + origin);
                double[] from = x[i];
                double[] to = z[i];
                for (int k = 0; k < to.length; k++) {
                    to[k] = (origin - from[k]) * scale;
                    if (Math.abs(from[k]) > reach) {
                        outliers[beyond++] = k;
                    }
                }
            }
        }
    }

    /**
     * A power series in one factor. Its coefficients are numbers for the first, and series in earlier ones for others.
     */
    private static final class PowerSeries {
        private final int factor;
        private final double[] numbers;
        private final PowerSeries[] earlier;

        /**
         * Expands the sum of {@code terms[j] exp(sum of rates[i][j] z_i)} over the factors up to this one.
         *
         * @param share how large the first term can be, beside the price
         */
        PowerSeries(int factor, double[] terms, double[][] rates, double share) {
            this.factor = factor;
            double[] rate = rates[factor];
            double largest = last(rate);
            int count = termCount(largest, share, rates.length == 1 ? TERMS_A_GROUP : factor == 0 ? TERMS_A_PASS : 1);
            numbers = new double[factor == 0 ? count : 0];
            earlier = new PowerSeries[count - numbers.length];
            double[] term = terms.clone();
            double size = share;
            for (int n = 0; n < count; n++) {
                if (factor > 0) {
                    earlier[n] = new PowerSeries(factor - 1, term, rates, size);
                    size *= largest / (n + 1);
                }
                double sum = advance(term, rate, n + 1);
                if (factor == 0) {
                    numbers[n] = sum;
                }
            }
        }

        /** Gives the sum of the terms, and turns each into that of the next power. */
        private static double advance(double[] terms, double[] rates, int power) {
            double sum = 0;
            for (int j = 0; j < terms.length; j++) {
                sum += terms[j];
                terms[j] *= rates[j] / power;
            }
            return sum;
        }

        /** Puts its values into {@code sums}, which must hold zeros. */
        void evaluate(States states, double[] sums) {
            double[] z = states.z[factor];
            for (int n = numbers.length - TERMS_A_PASS; n >= 0; n -= TERMS_A_PASS) {
                horner(sums, z, numbers[n + 1], numbers[n]);
            }
            for (int n = earlier.length - 1; n >= 0; n--) {
                earlier[n].evaluate(states, states.scratch[factor - 1]);
                hornerAndClear(sums, z, states.scratch[factor - 1]);
            }
        }

        private static void horner(double[] sums, double[] z, double c1, double c0) {
            for (int k = 0; k < sums.length; k++) {
                double at = z[k];
                sums[k] = (sums[k] * at + c1) * at + c0;
            }
        }

        private static void hornerAndClear(double[] sums, double[] z, double[] coefficients) {
            for (int k = 0; k < sums.length; k++) {
                sums[k] = sums[k] * z[k] + coefficients[k];
                coefficients[k] = 0;
            }
        }

        /** How many terms of the exponential series count, where the first is so large, rounded up to a multiple. */
        private static int termCount(double rate, double first, int multiple) {
            int count = 0;
            double share = first;
            while (count <= rate || share > NEGLIGIBLE || count % multiple != 0) {
                share *= rate / ++count;
            }
            return count;
        }
    }

    PricePolynomial(HullWhite model, double time, CashFlows flows) {
        RateFactors factors = model.factors();
        boolean single = factors.count() == 1;
        amounts = flows.amounts();
        logPrices = new double[amounts.length];
        sensitivities = new double[factors.count()][amounts.length];
        double[][] rates = new double[factors.count()][amounts.length];
        double swing = 0;
        for (int i = 0; i < rates.length; i++) {
            double width = (single ? 2 : 1) * reach(factors, i, time);
            for (int j = 0; j < amounts.length; j++) {
                sensitivities[i][j] = factors.sensitivity(i, flows.years()[j]);
                rates[i][j] = width * sensitivities[i][j];
            }
            swing += last(rates[i]);
        }
        double[] terms = new double[amounts.length];
        for (int j = 0; j < terms.length; j++) {
            logPrices[j] = model.logPrice(time, time + flows.years()[j]);
            requireRepresentable(Math.abs(logPrices[j]) + swing, time);
            terms[j] = amounts[j] * Math.exp(logPrices[j] - (single ? rates[0][j] / 2 : 0));
        }
        series = single || swing <= WIDEST_SWING
                ? new PowerSeries(rates.length - 1, terms, rates, single ? Math.exp(-swing) : MIDDLE_SHARE)
                : null;
    }

    /** The price in each scenario. */
    double[] at(States states) {
        double[] prices = new double[states.z[0].length];
        if (series == null) {
            Arrays.setAll(prices, k -> exactlyAt(states.x, k));
            return prices;
        }
        series.evaluate(states, prices);
        for (int n = 0; n < states.beyond; n++) {
            prices[states.outliers[n]] = exactlyAt(states.x, states.outliers[n]);
        }
        return prices;
    }

    /** The price in one scenario of {@code x}, which is by factor, payment by payment. */
    double exactlyAt(double[][] x, int scenario) {
        double price = 0;
        for (int j = 0; j < amounts.length; j++) {
            double exponent = logPrices[j];
            for (int i = 0; i < sensitivities.length; i++) {
                exponent -= sensitivities[i][j] * x[i][scenario];
            }
            price += amounts[j] * Math.exp(exponent);
        }
        return price;
    }

    private static double reach(RateFactors factors, int i, double time) {
        return (factors.count() == 1 ? REACH : SHORT_REACH) * factors.deviation(i, time);
    }

    private static double last(double[] values) {
        return values.length == 0 ? 0 : values[values.length - 1];
    }

    private static void requireRepresentable(double exponent, double time) {
        if (!(exponent < LARGEST_EXPONENT)) {
            throw new InputException(Message.of(
                    "Interest rates spread so far by year " + Math.round(time) + " that bond prices overflow. Lower ",
                    Setting.VOLATILITY,
                    ", raise ",
                    Setting.MEAN_REVERSION,
                    " or shorten ",
                    Setting.HORIZON,
                    "."));
        }
    }
}
