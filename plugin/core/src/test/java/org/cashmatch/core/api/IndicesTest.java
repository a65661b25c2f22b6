package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.core.api.Sheets.numbers;
import static org.cashmatch.core.api.Sheets.owed;
import static org.cashmatch.core.api.Sheets.table;

import java.time.LocalDate;
import org.assertj.core.data.Offset;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IndicesTest {
    private static final Offset<Double> CLOSE = within(1e-7);
    private static final Table NO_PLAN = table("plan", "time,bond,units");

    /** One path: up 8%, down 2%, up 21%. */
    private static final Table PATH =
            table("scenarios", "scenario,time,Bill,cpi", "1,1,95,1.08", "1,2,95,1.0584", "1,3,95,1.280664");

    private static final Table TIPS = table(
            "bonds",
            "bond,maturity,coupon_percent,frequency,clean_price,linked_to,index_ratio",
            "A,2026-01-15,1,1,99,inflation,1.25",
            "B,2027-01-15,2,1,101,inflation,");
    private static final Table STREAM =
            table("liabilities", "date,amount,linked_to", "2026-01-15,103,inflation", "2027-01-15,102,inflation");

    private static DedicateSettings today() {
        return new DedicateSettings(new MatchSettings().settle(LocalDate.of(2025, 1, 15)));
    }

    private static Table linked(String... rows) {
        return Sheets.withHeader("liabilities", "time,amount,linked_to,floor_percent,cap_percent", rows);
    }

    private static PlanResult evaluate(Table liabilities) {
        return Evaluate.run(
                TwoYearFund.BONDS,
                liabilities,
                PATH,
                NO_PLAN,
                new EvaluateSettings(new MatchSettings()),
                Monitor.SILENT);
    }

    @Test
    void eachYearsRiseIsKeptWithinItsLimitsAndAPartOfAYearWithinItsPart() {
        assertThat(numbers(
                        evaluate(linked("1,100,cpi,,", "2,100,CPI,,", "2,7,,,")).ledger(), "liability"))
                .containsExactly(new double[] {108, 112.84}, CLOSE);
        assertThat(numbers(
                        evaluate(linked("1,100,cpi,0,5", "2,100,cpi,0,5", "3,100,cpi,0,"))
                                .ledger(),
                        "liability"))
                .containsExactly(new double[] {105, 105, 108 * 1.21}, CLOSE);
        assertThat(numbers(evaluate(linked("2.5,100,cpi,,")).ledger(), "liability")[1])
                .isCloseTo(105.84 * 1.1, CLOSE);
        assertThat(numbers(evaluate(linked("2.5,100,cpi,,5")).ledger(), "liability")[1])
                .isCloseTo(105 * 0.98 * Math.sqrt(1.05), CLOSE);
    }

    @Test
    void anIndexThatIsMissingOrEndsTooSoonIsRefused() {
        assertThatThrownBy(() -> evaluate(linked("1,5,,,", "2,100,rpi,,")))
                .hasMessageContainingAll("liabilities, row 2", "\"rpi\"", "no column");
        assertThatThrownBy(() -> evaluate(linked("3.5,100,cpi,,"))).hasMessageContaining("longer horizon");
        assertThatThrownBy(() -> Dedicate.run(TwoYearFund.BONDS, linked("1,100,cpi,,"), today(), Monitor.SILENT))
                .hasMessageContainingAll("row 1", "--inflation-percent");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-2, 0, 2.5, 15})
    void aLadderThatPaysALinkedStreamOnItsDatesCostsTheSameAtAnyInflation(double percent) {
        PlanResult result = Dedicate.run(TIPS, STREAM, today().inflationPercent(percent), Monitor.SILENT);
        assertThat(result.cost()).isCloseTo(200, CLOSE);
        assertThat(numbers(result.plan(), "units")).containsExactly(new double[] {1, 1}, CLOSE);
        assertThat(numbers(result.plan(), "face_amount")).containsExactly(new double[] {80, 100}, CLOSE);
        assertThat(numbers(result.ledger(), "liability")[0]).isCloseTo(103 * (1 + percent / 100), CLOSE);
        assertThat(result.warnings()).singleElement().asString().contains("as indexed today: \"B\". Divide");
        assertThat(new Report().html(result))
                .containsSubsequence("What was assumed", "A lag and a floor", "Inflation is taken as certain");
    }

    @Test
    void thatLadderHasNoRiskInAnyScenario() {
        Table paths = table("scenarios", "scenario,time,inflation", "1,1,0.97", "1,2,0.9", "2,1,1.1", "2,2,1.3");
        PlanResult result = MinCost.run(TIPS, STREAM, paths, new MinCostSettings(today().shared), Monitor.SILENT);
        assertThat(result.cost()).isCloseTo(200, CLOSE);
        assertThat(numbers(result.losses(), "loss")).containsExactly(0, 0);
        assertThat(result.warnings()).singleElement().asString().contains("as indexed today: \"B\". Divide");
    }

    @Test
    void fixedBondsThatPayLinkedLiabilitiesAreWarnedOfAndCanBeLeftOut() {
        Table bonds =
                table("bonds", "bond,maturity,coupon_percent,price,linked_to", "Fixed,1,0,95,", "Linked,1,0,99,cpi");
        Table owed = linked("1,100,cpi,,");
        PlanResult bet = Dedicate.run(bonds, owed, today().inflationPercent(2), Monitor.SILENT);
        assertThat(bet.cost()).isCloseTo(96.9, CLOSE);
        assertThat(bet.warnings())
                .singleElement()
                .asString()
                .contains("1.02 where it is a point a year higher", "--linked-only");
        assertThat(Dedicate.run(bonds, owed, today().inflationPercent(2).linkedOnly(true), Monitor.SILENT)
                        .cost())
                .isCloseTo(99, CLOSE);
    }

    @Test
    void aRealCurveGivesInflationBesideTheNominalOne() {
        Table nominal = table("curve", "time,discount_factor", "1,0.95", "10,0.6");
        Table real = table("real", "time,discount_factor", "1,0.988", "10,0.9");
        DedicateSettings settings = today().realCurve(real, new CurveSettings());
        assertThatThrownBy(settings::validate).hasMessageContaining("(--curve)");
        settings.shared.curve(nominal, new CurveSettings());
        PlanResult result = Dedicate.run(TwoYearFund.BONDS, linked("1,100,cpi,,"), settings, Monitor.SILENT);
        assertThat(result.cost()).isCloseTo(1.04 * 95, CLOSE);
        assertThat(result.figure("liability_value")).isCloseTo(98.8, CLOSE);
    }

    @Test
    void linkedBondsAreLeftOutWhereTheRunHasNoIndexAndIdleInflationIsWarnedOf() {
        Table bonds =
                table("bonds", "bond,maturity,coupon_percent,price,linked_to", "Bill,1,0,95,", "Linked,1,0,90,rpi");
        Table prices = table("scenarios", "scenario,time,Bill,Linked", "1,1,95,90");
        PlanResult result =
                MinCost.run(bonds, owed("1,100"), prices, new MinCostSettings(new MatchSettings()), Monitor.SILENT);
        assertThat(result.cost()).isCloseTo(95, CLOSE);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("linked to rpi are left out"));
        assertThat(Dedicate.run(TwoYearFund.BONDS, owed("1,100"), today().inflationPercent(2), Monitor.SILENT)
                        .warnings())
                .anyMatch(warning -> warning.contains("has no effect"));
    }

    @Test
    void moneyThatWaitsInCashMissesOnlyTheInflationOfItsWait() {
        // A point more: 101 comes in year 1, and 102.01 is owed in year 2. A point less: 99 comes, and 98.01 is owed.
        Table bonds = table("bonds", "bond,maturity,coupon_percent,price,linked_to", "Linked,1,0,90,cpi");
        DedicateSettings settings = new DedicateSettings(new MatchSettings().carryPercent(0))
                .step(1)
                .inflationPercent(0);
        assertThat(Dedicate.run(bonds, linked("2,100,cpi,,"), settings, Monitor.SILENT)
                        .warnings())
                .singleElement()
                .asString()
                .contains("1.01 where it is a point a year higher")
                .doesNotContain("lower");
    }
}
