package org.cashmatch.core.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.curve.Curve;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.job.Monitor;
import org.junit.jupiter.api.Test;

class RateModelTest {
    private static final int COUNT = 20_000;

    /** A coupon of 100% makes a bond's price, less that of a zero, its annuity. */
    private static double[] parYieldsAfterAYear(int tenor) {
        List<Bond> bonds =
                List.of(Bond.constantMaturity("zero", tenor, 0, 2), Bond.constantMaturity("full", tenor, 100, 2));
        Curve flat = new Curve(new double[] {1}, new double[] {0.955});
        TodaysMarket market =
                new TodaysMarket(new Bonds("bonds", null, bonds, List.of(), List.of()), flat, null, false, false);
        Scenarios drawn =
                market.simulation(RateModel.TREASURY, 1, 1, Monitor.SILENT).draw(COUNT, 1, Monitor.SILENT);
        double[] yields = new double[COUNT];
        Arrays.setAll(
                yields,
                k -> 100
                        * (100 - drawn.price(1, 0).get(k))
                        / (drawn.price(1, 1).get(k) - drawn.price(1, 0).get(k)));
        double mean = Arrays.stream(yields).sum() / COUNT;
        return Arrays.stream(yields).map(each -> each - mean).toArray();
    }

    private static double covariance(double[] a, double[] b) {
        return IntStream.range(0, COUNT).mapToDouble(k -> a[k] * b[k]).sum() / COUNT;
    }

    /** History's figures are from the US Treasury's par yields of 1990 to 2024. */
    @Test
    void aYearOfTheTreasuryModelMovesAsHistoryDid() {
        double[] two = parYieldsAfterAYear(2);
        double[] ten = parYieldsAfterAYear(10);
        double[] thirty = parYieldsAfterAYear(30);
        assertThat(Math.sqrt(covariance(two, two))).isCloseTo(1.32, withinPercentage(12));
        assertThat(Math.sqrt(covariance(ten, ten))).isCloseTo(0.94, withinPercentage(12));
        assertThat(Math.sqrt(covariance(thirty, thirty))).isCloseTo(0.78, withinPercentage(12));
        assertThat(covariance(two, thirty) / Math.sqrt(covariance(two, two) * covariance(thirty, thirty)))
                .isCloseTo(0.70, within(0.05));
    }
}
