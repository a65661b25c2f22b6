package org.cashmatch.core.market;

import java.util.function.DoubleUnaryOperator;

/**
 * The Hull-White model under the risk-neutral measure, fitted to a curve. With two factors it is known as G2++.
 *
 * <p>The short rate is a known function of time plus the sum of the {@link RateFactors}. So a payment of 1 at {@code T}
 * is worth, at {@code t},
 *
 * <pre>
 * P(0,T) / P(0,t) exp(-sum of B_i (x_i + Cov(x_i, X)) - Var(sum of B_i x_i) / 2),
 * </pre>
 *
 * where {@code B_i} is taken at {@code T - t}, and {@code X} is the integral of all factors up to {@code t}. That
 * needs no derivative of the curve, so the fit is exact however the curve is interpolated.
 *
 * @param logDiscount the logarithm of {@code P(0,T)}
 * @param drift what is added to every zero yield over the first ten years, as a fraction
 */
record HullWhite(DoubleUnaryOperator logDiscount, RateFactors factors, double drift) {
    private static final double DRIFT_YEARS = 10;

    /** The logarithm of the price at {@code time} of 1 paid at {@code due}, where every factor is zero. */
    double logPrice(double time, double due) {
        double convexity = 0;
        for (int i = 0; i < factors.count(); i++) {
            double b = factors.sensitivity(i, due - time);
            double shift = factors.volatilities()[i] * factors.sensitivity(i, time);
            double spread = b * factors.deviation(i, time);
            convexity += b * shift * shift + spread * spread;
            for (int j = 0; j < factors.count(); j++) {
                if (j != i) {
                    convexity += b
                            * (2 * factors.covarianceWithIntegral(i, j, time)
                                    + factors.sensitivity(j, due - time) * factors.covariance(i, j, time));
                }
            }
        }
        double drifted = drift * Math.min(1, time / DRIFT_YEARS) * (due - time);
        return logDiscount.applyAsDouble(due) - logDiscount.applyAsDouble(time) - convexity / 2 - drifted;
    }
}
