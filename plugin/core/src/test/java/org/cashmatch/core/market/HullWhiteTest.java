package org.cashmatch.core.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.curve.Curve;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.machine.ByScenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HullWhiteTest {
    private static final Curve HUMPED = new Curve(new double[] {1, 5, 12, 30}, new double[] {1.004, 0.9, 0.62, 0.35});

    private static double[] values(ByScenario prices) {
        return IntStream.range(0, prices.size()).mapToDouble(prices::get).toArray();
    }

    /** The prices are QuantLib 1.29's, on a flat curve of 4%; its numerical forward rate limits the digits. */
    @ParameterizedTest
    @CsvSource({"1, 2, 0.04, 0.960700726155", "5, 15, 0.07, 0.546706152966", "20, 50, -0.01, 0.460818189289"})
    void pricesAPaymentAtAGivenShortRate(double time, double due, double rate, double price) {
        HullWhite model = new HullWhite(new Curve(new double[] {1}, new double[] {Math.exp(-0.04)}), 0.1, 0.015);
        double x = rate - 0.04 - Math.pow(0.015 * (1 - Math.exp(-0.1 * time)) / 0.1, 2) / 2;
        CashFlows one = new CashFlows(new double[] {due - time}, new double[] {1});
        assertThat(new PricePolynomial(model, time, one).exactlyAt(x)).isCloseTo(price, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"0.24, 0.02, 60", "0.1, 0.01, 0.5", "0, 0.02, 80", "1e-12, 0.01, 30", "5, 0.2, 10", "0.1, 0, 10"})
    void thePolynomialIsRightToRounding(double meanReversion, double volatility, double time) {
        HullWhite model = new HullWhite(HUMPED, meanReversion, volatility);
        double[] z = IntStream.rangeClosed(0, 40).mapToDouble(i -> i / 40.0).toArray();
        for (double years : new double[] {0.25, 5, 30}) {
            PricePolynomial polynomial =
                    new PricePolynomial(model, time, CashFlows.of(Bond.constantMaturity("B", years, 5, 2), null, time));
            double[] prices = polynomial.at(z);
            for (int i = 0; i < z.length; i++) {
                double x = PricePolynomial.REACH * model.deviation(time) * (1 - 2 * z[i]);
                assertThat(prices[i] / polynomial.exactlyAt(x)).isCloseTo(1, within(1e-13));
            }
        }
    }

    /** Rolling the one-period bill and then buying a zero must be worth today's price of that zero's payment. */
    @ParameterizedTest
    @CsvSource({"0.24, 0.02", "0, 0.01"})
    void discountedPricesAverageToTheCurve(double meanReversion, double volatility) {
        double step = 1 / 12.0;
        int periods = 120;
        int count = 40_000;
        List<Bond> bonds = List.of(Bond.constantMaturity("bill", step, 0, 12), Bond.constantMaturity("zero", 10, 0, 1));
        List<List<ByScenario>> prices = new Simulation(
                        new HullWhite(HUMPED, meanReversion, volatility), bonds, null, step, periods, Monitor.SILENT)
                .prices(count, 7);
        double sum = 0;
        double squares = 0;
        for (int k = 0; k < count; k++) {
            double value =
                    HUMPED.discount(step) * prices.get(periods - 1).get(1).get(k) / 100;
            for (int period = 0; period < periods - 1; period++) {
                value *= prices.get(period).get(0).get(k) / 100;
            }
            sum += value;
            squares += value * value;
        }
        double mean = sum / count;
        assertThat(mean)
                .isCloseTo(HUMPED.discount(20), within(3.5 * Math.sqrt((squares / count - mean * mean) / count)));
    }

    /** An Euler step of five years would give the wrong spread, and the wrong link between dates. */
    @Test
    void aLongStepIsSampledExactly() {
        List<List<ByScenario>> prices = new Simulation(
                        new HullWhite(HUMPED, 0.24, 0.02),
                        List.of(Bond.constantMaturity("zero", 10, 0, 1)),
                        null,
                        5,
                        2,
                        Monitor.SILENT)
                .prices(200_000, 3);
        double[] first = values(prices.get(0).get(0));
        double[] second = values(prices.get(1).get(0));
        double variance = Math.pow(0.02 * (1 - Math.exp(-2.4)) / 0.24, 2) * (1 - Math.exp(-2.4)) / 0.48;
        assertThat(logCovariance(first, first)).isCloseTo(variance, withinPercentage(1));
        assertThat(logCovariance(first, second)).isCloseTo(Math.exp(-1.2) * variance, withinPercentage(3));
    }

    private static double logCovariance(double[] a, double[] b) {
        double sumA = 0;
        double sumB = 0;
        double products = 0;
        for (int k = 0; k < a.length; k++) {
            sumA += Math.log(a[k]);
            sumB += Math.log(b[k]);
            products += Math.log(a[k]) * Math.log(b[k]);
        }
        return (products - sumA * sumB / a.length) / a.length;
    }
}
