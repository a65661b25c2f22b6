package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.core.api.Sheets.cells;
import static org.cashmatch.core.api.Sheets.names;
import static org.cashmatch.core.api.Sheets.numbers;
import static org.cashmatch.core.api.Sheets.table;

import java.time.LocalDate;
import java.util.stream.IntStream;
import org.cashmatch.core.input.cell.Messages;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.market.RateModel;
import org.cashmatch.core.market.TodaysMarket;
import org.cashmatch.core.market.bonds.CoMovement;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;

class LaterSalesTest {
    private static final Table BONDS = table(
            "bonds",
            "bond,maturity,coupon_percent,face,default_percent,issuer",
            "Bill,1,0,100,,A",
            "Ten,10,6,1000,,A",
            "Long,20,6,1000,0.5,B");
    private static final Table CURVE = table("curve", "time,discount_factor", "1,0.96");

    private final Messages said = new Messages();

    private static GeneratorSettings yearly() {
        return new GeneratorSettings().step(1).horizon(12).count(300);
    }

    @Test
    void addsWhatTheLongestBondHasBecomeUnlessItIsThere() {
        PricedScenarios made =
                Generator.run(BONDS, CURVE, yearly().volatility(0).sellAfter(10, 5, 1, 5), said);
        assertThat(made.addsBonds()).isTrue();
        assertThat(Generator.run(BONDS, CURVE, yearly().sellAfter(10), said).addsBonds())
                .isFalse();
        assertThat(names(made.scenarios())).endsWith("Long", "Long after 1Y", "Long after 5Y");
        assertThat(cells(made.bonds(), "maturity")).endsWith("19", "15");
        assertThat(cells(made.bonds(), "issuer")).endsWith("B", "B");
        assertThat(numbers(made.bonds(), "default_percent")).endsWith(0.5, 0.5);
        assertThat(cells(made.bonds(), "price").subList(3, 5)).containsOnlyNulls();
        double coupons = IntStream.rangeClosed(1, 30)
                .mapToDouble(n -> 30 * Math.pow(0.96, n / 2.0))
                .sum();
        assertThat(numbers(made.scenarios(), "Long after 5Y")[3])
                .isCloseTo(coupons + 1000 * Math.pow(0.96, 15), within(1e-9));
        assertThat(Sheets.all(Generator.run(made.bonds(), CURVE, yearly().sellAfter(5), said)
                        .bonds()))
                .isEqualTo(Sheets.all(made.bonds()));
    }

    @Test
    void followsTheLongestLinkedBondToo() {
        PricedScenarios made =
                Generator.run(BONDS, CURVE, yearly().inflationPercent(2.0).sellAfter(2, 25), said);
        assertThat(names(made.scenarios())).endsWith("IL-30Y", "Long after 2Y", "IL-30Y after 2Y", "inflation");
    }

    @Test
    void aFundOfDatedBondsCanSellItsLongest() {
        Table dated = table(
                "bonds",
                "bond,maturity,coupon_percent,buy_later",
                "A,2030-08-15,4,",
                "B,2053-08-15,4,",
                "C,2054-08-15,4,no");
        GeneratorSettings settings = yearly().settle(LocalDate.of(2024, 9, 10)).sellAfter(5);
        PricedScenarios made = Generator.run(dated, CURVE, settings, said);
        assertThat(names(made.scenarios())).contains("B", "CM-30Y after 5Y").doesNotContain("A", "C");
        assertThat(cells(made.bonds(), "may_sell"))
                .containsExactly(null, null, null, "no", "no", "no", "no", "no", "no", null, "no");
        assertThat(made.bonds().columns()).isEqualTo(Generator.bondColumns(dated, CURVE, settings, said));
        assertThat(names(Generator.run(made.bonds(), CURVE, settings, said).scenarios()))
                .isEqualTo(names(made.scenarios()));
    }

    @Test
    void refusesYearsThatCannotBeUsed() {
        assertThatThrownBy(() -> Generator.run(BONDS, CURVE, yearly().sellAfter(1.5), said))
                .hasMessageContaining("multiple of the step");
        assertThatThrownBy(() -> Generator.run(BONDS, CURVE, yearly().sellAfter(20), said))
                .hasMessageContaining("no longer bond");
        assertThatThrownBy(() -> yearly().sellAfter(-1).validate()).hasMessageContaining("--sell-after");
    }

    @Test
    void theUsualYearsSuitTheStepAndTheHorizon() {
        TodaysMarket market = Generator.market(BONDS, CURVE, null, yearly(), yearly().reading(), said);
        assertThat(market.usualSales(0.5, 60)).containsExactly(5.0);
        assertThat(market.usualSales(2, 10)).containsExactly(6.0);
        assertThat(market.usualSales(1, 5)).isEmpty();
    }

    private boolean isOneFactor(GeneratorSettings settings) {
        TodaysMarket market = Generator.market(BONDS, CURVE, null, settings, settings.reading(), said);
        Scenarios drawn = market.simulation(settings.model(null, RateModel.ROUND, said), 1, 12, said)
                .draw(2000, 1, said);
        for (int t = 1; t <= 12; t++) {
            for (ByScenario prices : drawn.prices().get(t - 1)) {
                IntStream.range(0, 2000).forEach(k -> prices.set(k, Math.rint(100 * prices.get(k)) / 100));
            }
        }
        return CoMovement.isOneFactor(drawn, market.bonds());
    }

    @Test
    void oneFactorIsRecognisedFromRoundedPrices() {
        assertThat(isOneFactor(yearly())).isTrue();
        assertThat(isOneFactor(yearly().meanReversion(0).volatility(0.03))).isTrue();
        assertThat(isOneFactor(yearly().inflationPercent(2.0))).isTrue();
        assertThat(isOneFactor(yearly().volatility2(0.005))).isFalse();
        assertThat(isOneFactor(yearly().volatility2(0.005).inflationPercent(2.0)))
                .isFalse();
        assertThat(isOneFactor(yearly().volatility(0))).isFalse();
    }
}
