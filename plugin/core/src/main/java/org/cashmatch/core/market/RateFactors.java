package org.cashmatch.core.market;

import java.util.Arrays;

/**
 * The random parts of a short rate: each is an {@code x} with {@code dx = -a x dt + sigma dW} and {@code x(0) = 0}.
 * They and their integrals over time are jointly normal, and this class has their moments in closed form. Each is
 * written with {@code B(s) = (1 - exp(-a s)) / a}, and stays accurate as the mean reversions go to zero.
 *
 * @param meanReversions each {@code a}, a year
 * @param volatilities each {@code sigma}, as a fraction over a year
 * @param correlations of the {@code dW}
 */
record RateFactors(double[] meanReversions, double[] volatilities, double[][] correlations) {
    /** Below this product of mean reversion and time, a series is more accurate than a difference. */
    private static final double SMALL = 1e-4;

    int count() {
        return volatilities.length;
    }

    /** These factors and one more, whose shocks have this correlation with those of the zero yield of a tenor. */
    RateFactors with(double meanReversion, double volatility, double correlation, double tenor) {
        int last = count();
        double[] withYield = new double[last];
        double variance = 0;
        for (int i = 0; i < last; i++) {
            for (int j = 0; j < last; j++) {
                withYield[i] += correlations[i][j] * volatilities[j] * sensitivity(j, tenor);
            }
            variance += volatilities[i] * sensitivity(i, tenor) * withYield[i];
        }
        RateFactors more = new RateFactors(
                Arrays.copyOf(meanReversions, last + 1),
                Arrays.copyOf(volatilities, last + 1),
                new double[last + 1][last + 1]);
        more.meanReversions[last] = meanReversion;
        more.volatilities[last] = volatility;
        more.correlations[last][last] = 1;
        for (int i = 0; i < last; i++) {
            System.arraycopy(correlations[i], 0, more.correlations[i], 0, last);
            more.correlations[i][last] = variance > 0 ? correlation * withYield[i] / Math.sqrt(variance) : 0;
            more.correlations[last][i] = more.correlations[i][last];
        }
        return more;
    }

    /** {@code B}: how much the logarithm of a payment's price falls as the factor rises by 1. */
    double sensitivity(int i, double yearsToPayment) {
        return decayed(meanReversions[i], yearsToPayment);
    }

    /** The share of a factor that is left after so many years. */
    double persistence(int i, double years) {
        return Math.exp(-meanReversions[i] * years);
    }

    /** The standard deviation that a factor gains over so many years. */
    double deviation(int i, double years) {
        return volatilities[i] * Math.sqrt(decayed(2 * meanReversions[i], years));
    }

    /** The covariance that two factors gain over so many years. */
    double covariance(int i, int j, double years) {
        return rate(i, j) * decayed(meanReversions[i] + meanReversions[j], years);
    }

    /** The covariance of factor {@code i} after so many years with the integral of factor {@code j} over them. */
    double covarianceWithIntegral(int i, int j, double years) {
        double a = meanReversions[i];
        double b = meanReversions[j];
        return rate(i, j)
                * ((a + b) * years < SMALL
                        ? years * years / 2 * (1 - (2 * a + b) * years / 3)
                        : (sensitivity(i, years) - persistence(i, years) * sensitivity(j, years)) / (a + b));
    }

    /** The covariance of the integrals of two factors over so many years. */
    double covarianceOfIntegrals(int i, int j, double years) {
        double decay = meanReversions[i] + meanReversions[j];
        return rate(i, j)
                * (decay * years < SMALL
                        ? Math.pow(years, 3) / 3 * (1 - 3 * decay * years / 8)
                        : (integratedSensitivity(i, years)
                                        + integratedSensitivity(j, years)
                                        - sensitivity(i, years) * sensitivity(j, years))
                                / decay);
    }

    private double integratedSensitivity(int i, double years) {
        double decay = meanReversions[i] * years;
        return decay < SMALL
                ? years * years / 2 * (1 - decay / 3 * (1 - decay / 4))
                : (years - sensitivity(i, years)) / meanReversions[i];
    }

    /**
     * The covariance of two factors' changes over so many years, long after the start. It exceeds {@link #covariance}
     * by their return from wherever they stood.
     */
    double covarianceOfChanges(int i, int j, double years) {
        double a = meanReversions[i];
        double b = meanReversions[j];
        return rate(i, j) * (a + b == 0 ? years : (a * sensitivity(i, years) + b * sensitivity(j, years)) / (a + b));
    }

    /** How much a semiannual par yield rises with a factor, where the curve is flat at a yield of {@code level}. */
    double parSensitivity(int i, double tenor, double level) {
        double annuity = 0;
        double coupons = 0;
        double discount = 1;
        for (int n = 1; n <= 2 * tenor; n++) {
            discount /= 1 + level / 2;
            annuity += discount / 2;
            coupons += level / 2 * discount * sensitivity(i, n / 2.0);
        }
        return (coupons + discount * sensitivity(i, tenor)) / annuity;
    }

    private double rate(int i, int j) {
        return correlations[i][j] * volatilities[i] * volatilities[j];
    }

    private static double decayed(double rate, double years) {
        return rate * years < 1e-17 ? years : -Math.expm1(-rate * years) / rate;
    }
}
