package org.cashmatch.core.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.curve.Curve;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.market.bonds.CashFlows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HullWhiteTest {
    private static final Curve HUMPED = new Curve(new double[] {1, 5, 12, 30}, new double[] {1.004, 0.9, 0.62, 0.35});

    private static double[] values(ByScenario prices) {
        return IntStream.range(0, prices.size()).mapToDouble(prices::get).toArray();
    }

    private static HullWhite model(Curve curve, RateModel model) {
        return new HullWhite(curve::logDiscount, model.factors(), 0);
    }

    private static List<List<ByScenario>> draw(RateModel model, List<Bond> bonds, double step, int periods, int count) {
        TodaysMarket market =
                new TodaysMarket(new Bonds("bonds", null, bonds, List.of(), List.of()), HUMPED, null, false, false);
        return market.simulation(model, step, periods, Monitor.SILENT)
                .draw(count, 7, Monitor.SILENT)
                .prices();
    }

    private static double zero(HullWhite model, double time, double due, double x, double y) {
        CashFlows one = new CashFlows(new double[] {due - time}, new double[] {1});
        return new PricePolynomial(model, time, one).exactlyAt(new double[][] {{x}, {y}}, 0);
    }

    /** The prices are QuantLib 1.29's, on a flat curve of 4%; its numerical forward rate limits the digits. */
    @ParameterizedTest
    @CsvSource({"1, 2, 0.04, 0.960700726155", "5, 15, 0.07, 0.546706152966", "20, 50, -0.01, 0.460818189289"})
    void pricesAPaymentAtAGivenShortRate(double time, double due, double rate, double price) {
        HullWhite model =
                model(new Curve(new double[] {1}, new double[] {Math.exp(-0.04)}), RateModel.of(0.1, 0.015, 0, 0, 0));
        double x = rate - 0.04 - Math.pow(0.015 * (1 - Math.exp(-0.1 * time)) / 0.1, 2) / 2;
        assertThat(zero(model, time, due, x, 0)).isCloseTo(price, within(1e-10));
    }

    /** The textbook's form of G2++ goes by the variance of the short rate's integral, here summed numerically. */
    @ParameterizedTest
    @CsvSource({"0.03, 0.4, -0.6", "0.5, 0.02, 1", "0, 0, 0.5", "1e-7, 3e-7, -0.3", "0.2, 0, 0.4"})
    void pricesAPaymentUnderTwoFactors(double a, double b, double correlation) {
        DoubleUnaryOperator first = s -> a == 0 ? s : -Math.expm1(-a * s) / a;
        DoubleUnaryOperator second = s -> b == 0 ? s : -Math.expm1(-b * s) / b;
        DoubleUnaryOperator variance = years -> IntStream.range(0, 100_000)
                .mapToDouble(i -> {
                    double x = 0.006 * first.applyAsDouble((i + 0.5) * years / 1e5);
                    double y = 0.009 * second.applyAsDouble((i + 0.5) * years / 1e5);
                    return (x * x + y * y + 2 * correlation * x * y) * years / 1e5;
                })
                .sum();
        double exponent = (variance.applyAsDouble(18) - variance.applyAsDouble(25) + variance.applyAsDouble(7)) / 2
                - 0.02 * first.applyAsDouble(18)
                + 0.01 * second.applyAsDouble(18);
        assertThat(zero(model(HUMPED, RateModel.of(a, 0.006, b, 0.009, correlation)), 7, 25, 0.02, -0.01))
                .isCloseTo(HUMPED.discount(25) / HUMPED.discount(7) * Math.exp(exponent), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "0.24, 0.02, 0, 0, 60, 1e-13", "0.1, 0.01, 0, 0, 0.5, 1e-13", "0, 0.02, 0, 0, 80, 1e-13",
                "1e-12, 0.01, 0, 0, 30, 1e-13",
        "5, 0.2, 0, 0, 10, 1e-13", "0.1, 0, 0, 0, 10, 1e-13", "0.03, 0.006, 0.4, 0.009, 80, 1e-9",
                "0.5, 0.02, 0.03, 0.01, 1, 1e-9",
        "0.1, 0, 0.1, 0.01, 20, 1e-9", "0, 0.008, 0.3, 0.01, 80, 1e-7", "0.046, 0.014, 0.37, 0.022, 80, 1e-9",
                "0, 0.02, 0.01, 0.02, 80, 1e-7"
    })
    void thePolynomialIsRightWithinAndBeyondItsReach(
            double a, double sigma, double b, double eta, double time, double error) {
        HullWhite model = model(HUMPED, RateModel.of(a, sigma, b, eta, -0.5));
        RateFactors factors = model.factors();
        double[][] x = new double[factors.count()][21 * 21];
        for (int k = 0; k < x[0].length; k++) {
            for (int i = 0; i < x.length; i++) {
                x[i][k] = factors.deviation(i, time) * ((i == 0 ? k % 21 : k / 21) - 10) / 2;
            }
        }
        PricePolynomial.States states = new PricePolynomial.States(x, x.length, x[0].length);
        states.place(factors, time);
        for (double years : new double[] {0.25, 5, 30}) {
            PricePolynomial polynomial =
                    new PricePolynomial(model, time, CashFlows.of(Bond.constantMaturity("B", years, 5, 2), null, time));
            double[] prices = polynomial.at(states);
            for (int k = 0; k < prices.length; k++) {
                assertThat(prices[k] / polynomial.exactlyAt(x, k)).isCloseTo(1, within(error));
            }
        }
    }

    /** Rolling the one-period bill and then buying a zero must be worth today's price of that zero's payment. */
    @ParameterizedTest
    @CsvSource({"0.24, 0.02, 0, 0, 0", "0, 0.01, 0, 0, 0", "0.03, 0.012, 0.3, 0.02, 0.8"})
    void discountedPricesAverageToTheCurve(double a, double sigma, double b, double eta, double correlation) {
        double step = 1 / 12.0;
        int periods = 120;
        int count = 20_000;
        List<Bond> bonds = List.of(Bond.constantMaturity("bill", step, 0, 12), Bond.constantMaturity("zero", 10, 0, 1));
        List<List<ByScenario>> prices = draw(RateModel.of(a, sigma, b, eta, correlation), bonds, step, periods, count);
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
        List<List<ByScenario>> prices = draw(
                RateModel.of(0.24, 0.02, 0, 0, 0), List.of(Bond.constantMaturity("zero", 10, 0, 1)), 5, 2, 200_000);
        double[] first = values(prices.get(0).get(0));
        double[] second = values(prices.get(1).get(0));
        double variance = Math.pow(0.02 * (1 - Math.exp(-2.4)) / 0.24, 2) * (1 - Math.exp(-2.4)) / 0.48;
        assertThat(logCovariance(first, first)).isCloseTo(variance, withinPercentage(1));
        assertThat(logCovariance(first, second)).isCloseTo(Math.exp(-1.2) * variance, withinPercentage(3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, -0.5, 0.7})
    void twoFactorsAreSampledExactly(double correlation) {
        List<Bond> zeros = List.of(Bond.constantMaturity("2", 2, 0, 1), Bond.constantMaturity("30", 30, 0, 1));
        List<ByScenario> prices = draw(RateModel.of(0.05, 0.008, 0.6, 0.02, correlation), zeros, 2, 2, 100_000)
                .get(1);
        double xx = 0.008 * 0.008 * (1 - Math.exp(-0.4)) / 0.1;
        double yy = 0.02 * 0.02 * (1 - Math.exp(-4.8)) / 1.2;
        double xy = correlation * 0.008 * 0.02 * (1 - Math.exp(-2.6)) / 0.65;
        double[] x = {(1 - Math.exp(-0.1)) / 0.05, (1 - Math.exp(-1.5)) / 0.05};
        double[] y = {(1 - Math.exp(-1.2)) / 0.6, (1 - Math.exp(-18)) / 0.6};
        for (int i = 0; i < 2; i++) {
            assertThat(logCovariance(values(prices.get(0)), values(prices.get(i))))
                    .isCloseTo(
                            x[0] * x[i] * xx + y[0] * y[i] * yy + (x[0] * y[i] + y[0] * x[i]) * xy,
                            withinPercentage(3));
        }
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
