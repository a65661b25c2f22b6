package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cashmatch.core.api.Sheets.cells;
import static org.cashmatch.core.api.Sheets.names;
import static org.cashmatch.core.api.Sheets.numbers;
import static org.cashmatch.core.api.Sheets.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cashmatch.core.input.cell.Messages;
import org.cashmatch.core.input.scenario.ScenarioReader;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InflationScenariosTest {
    private static final Table BONDS = table(
            "bonds",
            "bond,maturity,coupon_percent,frequency,linked_to",
            "Z,0.25,0,4,",
            "L,30,5,2,",
            "I,10,0,1,inflation");
    private static final Table CURVE =
            table("curve", "time,discount_factor", "1,0.96", "10,0.66", "20,0.42", "30,0.28");
    private static final Table REAL = table("real", "time,discount_factor", "1,0.985", "10,0.84", "20,0.68", "30,0.55");

    private final Messages said = new Messages();

    private static GeneratorSettings twoFactors() {
        return new GeneratorSettings()
                .meanReversion(0.04)
                .volatility2(0.012)
                .correlation(-0.4)
                .horizon(10);
    }

    private static GeneratorSettings certain() {
        return new GeneratorSettings()
                .volatility(0)
                .inflationVolatility(0)
                .indexVolatility(0)
                .count(1)
                .step(10)
                .horizon(20);
    }

    private Scenarios draw(GeneratorSettings settings) {
        return ScenarioReader.read(
                Generator.run(BONDS, CURVE, REAL, null, settings, said).scenarios(),
                ColumnNames.NONE,
                null,
                List.of(),
                said);
    }

    @Test
    void withoutVolatilityTheIndexAndLinkedPricesAreTheirForwards() {
        PricedScenarios made = Generator.run(BONDS, CURVE, REAL, null, certain(), said);
        assertThat(numbers(made.scenarios(), "inflation"))
                .containsExactly(new double[] {0.84 / 0.66, 0.68 / 0.42}, within(1e-12));
        assertThat(numbers(made.scenarios(), "I")).containsExactly(new double[] {68 / 0.66, 55 / 0.42}, within(1e-10));
        assertThat(numbers(made.bonds(), "price")[2]).isCloseTo(84, within(1e-10));
        Table atRate = Generator.run(BONDS, CURVE, certain().inflationPercent(3.0), said)
                .scenarios();
        assertThat(numbers(atRate, "inflation")[1]).isCloseTo(Math.pow(1.03, 20), within(1e-12));
        assertThat(numbers(atRate, "I")[0]).isCloseTo(42 / 0.66 * Math.pow(1.03, 20), within(1e-10));
        assertThat(said.warnings).isEmpty();
    }

    /** The account that rolls the bill discounts the index, and a linked bond, to today's real curve. */
    @ParameterizedTest
    @CsvSource({"0.1, 0.8", "0, -0.6"})
    void discountedPathsAverageToTheRealCurve(double meanReversion, double correlation) {
        int count = 40_000;
        Scenarios drawn = draw(twoFactors()
                .step(0.25)
                .count(count)
                .inflationMeanReversion(meanReversion)
                .inflationVolatility(0.012)
                .inflationCorrelation(correlation)
                .indexVolatility(0.04));
        double[] account = new double[count];
        Arrays.setAll(
                account,
                k -> Math.pow(0.96, 0.25)
                        * IntStream.range(1, 40)
                                .mapToDouble(t -> drawn.price(t, 0).get(k) / 100)
                                .reduce(1, (a, b) -> a * b));
        assertMean(k -> account[k] * drawn.index("inflation", 40).get(k), count, 0.84);
        assertMean(k -> account[k] * drawn.price(40, 2).get(k), count, 68);
    }

    private static void assertMean(IntToDoubleFunction values, int count, double expected) {
        double mean = IntStream.range(0, count).mapToDouble(values).average().orElseThrow();
        assertThat(mean).isCloseTo(expected, within(3.5 * Math.sqrt(covariance(values, values, count) / count)));
    }

    private static double covariance(IntToDoubleFunction a, IntToDoubleFunction b, int count) {
        double meanA = IntStream.range(0, count).mapToDouble(a).sum() / count;
        return IntStream.range(0, count)
                        .mapToDouble(k -> (a.applyAsDouble(k) - meanA) * b.applyAsDouble(k))
                        .sum()
                / count;
    }

    /** The variance is that of Vasicek's integrated rate, plus the index's own. */
    @ParameterizedTest
    @ValueSource(doubles = {10, 2.5})
    void theIndexSpreadsAlikeAtAnyStep(double step) {
        Scenarios drawn = draw(twoFactors().step(step).count(50_000));
        IntToDoubleFunction index =
                k -> Math.log(drawn.index("inflation", drawn.periods()).get(k));
        double variance = 0.07 * 0.07 * (10 - 20 * (1 - Math.exp(-1)) + 5 * (1 - Math.exp(-2))) + 0.01 * 0.01 * 10;
        assertThat(covariance(index, index, 50_000)).isCloseTo(variance, withinPercentage(2));
    }

    @Test
    void inflationHasItsCorrelationWithTheTenYearYield() {
        Table bonds = table("bonds", "bond,maturity,coupon_percent,linked_to", "N,10,0,", "I,10,0,inflation");
        Table drawn = Generator.run(
                        bonds,
                        CURVE,
                        twoFactors()
                                .inflationPercent(2.0)
                                .inflationCorrelation(0.6)
                                .step(1 / 12.0)
                                .horizon(0.08)
                                .count(20_000),
                        said)
                .scenarios();
        double[] fixed = numbers(drawn, "N");
        double[] linked = numbers(drawn, "I");
        double[] index = numbers(drawn, "inflation");
        IntToDoubleFunction rate = k -> -Math.log(fixed[k]);
        IntToDoubleFunction breakeven = k -> Math.log(linked[k] / index[k] / fixed[k]);
        assertThat(covariance(rate, breakeven, 20_000)
                        / Math.sqrt(covariance(rate, rate, 20_000) * covariance(breakeven, breakeven, 20_000)))
                .isCloseTo(0.6, within(0.02));
    }

    @Test
    void nominalScenariosDoNotChangeAndLinkedBondsAreAdded() {
        Table fixed = table("bonds", "bond,maturity,coupon_percent", "L,30,5");
        for (double second : new double[] {0, 0.01}) {
            GeneratorSettings settings =
                    twoFactors().correlation(0).volatility2(second).count(1500);
            Table without = Generator.run(fixed, CURVE, settings, said).scenarios();
            PricedScenarios with = Generator.run(fixed, CURVE, settings.inflationPercent(2.5), said);
            assertThat(numbers(with.scenarios(), "L")).isEqualTo(numbers(without, "L"));
            assertThat(names(with.scenarios()))
                    .endsWith("L", "IL-2Y", "IL-5Y", "IL-10Y", "IL-20Y", "IL-30Y", "inflation");
            assertThat(cells(with.bonds(), "linked_to")).startsWith(null, "inflation");
        }
    }

    @Test
    void saysWhatIsContradictoryOrIdle() {
        assertThatThrownBy(() -> draw(certain().inflationPercent(2.0)))
                .hasMessageContainingAll("--inflation-percent", "--real-curve");
        assertThatThrownBy(() -> certain().inflationPercent(250.0).validate()).hasMessageContaining("such as 2.5");
        assertThat(names(Generator.run(BONDS, CURVE, certain(), said).scenarios()))
                .endsWith("Z", "L");
        Generator.run(BONDS, REAL, CURVE, null, certain(), said);
        Generator.run(BONDS, CURVE, certain().inflationPercent(0.025), said);
        assertThat(String.join("\n", said.warnings))
                .contains("(--index-volatility) has no effect", "are left out", "swapped", "like a fraction");
    }
}
