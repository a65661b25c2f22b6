package org.cashmatch.core.market;

import java.util.Arrays;
import org.cashmatch.core.machine.Vectors;
import org.cashmatch.core.market.bonds.ExpectedInflation;

/**
 * The price index beside a Hull-White model, after Jarrow and Yildirim, but with the rate of inflation as the added
 * factor. So real yields share the moves of nominal ones, and their curve too can twist.
 *
 * <p>The real short rate has the nominal factors and a last one, {@code w}, which is minus the random part of
 * inflation. The index grows at the nominal rate less the real one, with a noise {@code sigma dW} of its own:
 *
 * <pre>
 * log I(t) = log(expected level) - S(t) - (Var(real integral) - Var(nominal integral) + sigma^2 t) / 2,
 * </pre>
 *
 * where {@code S} is the integral of {@code w}, less the noise. Discounted along its path, the index then averages to
 * the real curve. {@code S} is normal jointly with the factors, and is drawn with them as one more state.
 *
 * @param factors those of the real short rate
 * @param volatility {@code sigma}
 */
record PriceIndex(ExpectedInflation expected, RateFactors factors, double volatility) {
    /** The covariances of what {@code S} gains in a step: with each factor's shock, and last its variance. */
    double[] covariances(double step) {
        double[] covariances = new double[factors.count() + 1];
        Arrays.setAll(
                covariances,
                i -> i <= last()
                        ? factors.covarianceWithIntegral(i, last(), step)
                        : factors.covarianceOfIntegrals(last(), last(), step) + volatility * volatility * step);
        return covariances;
    }

    /**
     * Adds to {@code S}, which follows the factors in {@code x}, what {@code w} at a step's start is expected to add.
     */
    void accrue(double[][] x, double step) {
        Vectors.addMultiple(x[last() + 1], factors.sensitivity(last(), step), x[last()], x[last()].length);
    }

    /** The index in the first scenarios of {@code x}. */
    double[] levels(double[][] x, double time, int size) {
        double variance = volatility * volatility * time;
        for (int i = 0; i <= last(); i++) {
            variance += (i == last() ? 1 : 2) * factors.covarianceOfIntegrals(i, last(), time);
        }
        double median = expected.logLevel(time) - variance / 2;
        double[] accrued = x[last() + 1];
        double[] levels = new double[size];
        for (int k = 0; k < size; k++) {
            levels[k] = Math.exp(median - accrued[k]);
        }
        return levels;
    }

    private int last() {
        return factors.count() - 1;
    }
}
