package org.cashmatch.core.market;

import org.cashmatch.core.input.curve.Curve;

/**
 * The one-factor Hull-White model under the risk-neutral measure, fitted to a curve.
 *
 * <p>The short rate is a known function of time plus {@code x}, where {@code dx = -a x dt + sigma dW} and {@code x(0)
 * = 0}. So {@code x} is sampled without error at any step, and a payment of 1 at {@code T} is worth, at {@code t},
 *
 * <pre>
 * P(0,T) / P(0,t) exp(-B(T-t) (x + sigma^2 B(t)^2 / 2) - B(T-t)^2 Var x(t) / 2),   B(s) = (1 - exp(-a s)) / a.
 * </pre>
 *
 * That needs no derivative of the curve, so the fit is exact however the curve is interpolated.
 *
 * @param meanReversion {@code a}, a year; zero gives the Ho-Lee model
 * @param volatility {@code sigma}, of the short rate over a year, as a fraction
 */
public record HullWhite(Curve curve, double meanReversion, double volatility) {
    /** {@code B}: how much the logarithm of a payment's price falls as the short rate rises by 1. */
    double sensitivity(double yearsToPayment) {
        return decayed(meanReversion, yearsToPayment);
    }

    /** The standard deviation that {@code x} gains over so many years. */
    double deviation(double years) {
        return volatility * Math.sqrt(decayed(2 * meanReversion, years));
    }

    /** The share of {@code x} that is left after so many years. */
    double persistence(double years) {
        return Math.exp(-meanReversion * years);
    }

    /** The logarithm of the price at {@code time} of 1 paid at {@code due}, where {@code x} is zero. */
    double logPrice(double time, double due) {
        double b = sensitivity(due - time);
        double drift = volatility * sensitivity(time);
        double spread = b * deviation(time);
        return curve.logDiscount(due) - curve.logDiscount(time) - (b * drift * drift + spread * spread) / 2;
    }

    private static double decayed(double rate, double years) {
        return rate * years < 1e-17 ? years : -Math.expm1(-rate * years) / rate;
    }
}
