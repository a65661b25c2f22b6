package org.cashmatch.core.market;

import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;

/**
 * One bond's Hull-White price at one date, as a polynomial in the state {@code x} that is right to rounding.
 *
 * <p>The price is {@code sum of c_j exp(-B_j x)} over the payments, and an exponential for each payment and scenario
 * would be nearly all of the generator's time. For {@code |x| <= R}, put {@code z = (R - x) / 2R}, from 0 to 1:
 *
 * <pre>
 * price = sum over n of z^n (sum over j of c_j exp(-B_j R) (2 R B_j)^n / n!).
 * </pre>
 *
 * Every term is positive, so nothing cancels at any volatility; about 20 terms do, and Horner's rule over a block of
 * scenarios is vectorised. The few states beyond {@code R} are priced by the sum itself.
 */
final class PricePolynomial {
    /** {@code R}, in standard deviations. One state in 16,000 lies beyond. */
    static final double REACH = 4;

    private static final double NEGLIGIBLE = 1e-17;
    private static final double LARGEST_EXPONENT = 600;
    private static final int TERMS_A_PASS = 4;

    private final HullWhite model;
    private final double time;
    private final CashFlows flows;
    private final double[] coefficients;

    PricePolynomial(HullWhite model, double time, CashFlows flows) {
        this.model = model;
        this.time = time;
        this.flows = flows;
        double reach = REACH * model.deviation(time);
        double[] terms = new double[flows.count()];
        double[] rates = new double[flows.count()];
        for (int j = 0; j < terms.length; j++) {
            double logPrice = model.logPrice(time, time + flows.years()[j]);
            rates[j] = 2 * reach * model.sensitivity(flows.years()[j]);
            requireRepresentable(Math.abs(logPrice) + rates[j]);
            terms[j] = flows.amounts()[j] * Math.exp(logPrice - rates[j] / 2);
        }
        coefficients = new double[termCount(2 * reach * model.sensitivity(flows.end()))];
        for (int n = 0; n < coefficients.length; n++) {
            for (int j = 0; j < terms.length; j++) {
                coefficients[n] += terms[j];
                terms[j] *= rates[j] / (n + 1);
            }
        }
    }

    /** In years from today. */
    double lastPayment() {
        return time + flows.end();
    }

    /** The prices at each {@code z}. */
    double[] at(double[] z) {
        double[] prices = new double[z.length];
        for (int n = coefficients.length - TERMS_A_PASS; n >= 0; n -= TERMS_A_PASS) {
            horner(prices, z, coefficients[n + 3], coefficients[n + 2], coefficients[n + 1], coefficients[n]);
        }
        return prices;
    }

    /** The price at any state, payment by payment. */
    double exactlyAt(double x) {
        double price = 0;
        for (int j = 0; j < flows.count(); j++) {
            double years = flows.years()[j];
            price += flows.amounts()[j] * Math.exp(model.logPrice(time, time + years) - model.sensitivity(years) * x);
        }
        return price;
    }

    private static void horner(double[] sums, double[] z, double c3, double c2, double c1, double c0) {
        for (int k = 0; k < sums.length; k++) {
            double at = z[k];
            sums[k] = (((sums[k] * at + c3) * at + c2) * at + c1) * at + c0;
        }
    }

    /** The terms left out, as a share of {@code exp(rate)}, are the tail of a Poisson distribution with that mean. */
    private static int termCount(double rate) {
        int count = 0;
        double share = Math.exp(-rate);
        while (count <= rate || share > NEGLIGIBLE || count % TERMS_A_PASS != 0) {
            share *= rate / ++count;
        }
        return count;
    }

    private void requireRepresentable(double exponent) {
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
