package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.core.api.Sheets.figure;
import static org.cashmatch.core.api.Sheets.numbers;
import static org.cashmatch.core.api.Sheets.table;
import static org.cashmatch.core.api.TwoYearFund.BONDS;
import static org.cashmatch.core.api.TwoYearFund.OWED;
import static org.cashmatch.core.api.TwoYearFund.SCENARIOS;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;

class EvaluateTest {
    private static final Offset<Double> CLOSE = within(1e-9);

    private static Table plan(String... rows) {
        return Sheets.withHeader("plan", "time,bond,units", rows);
    }

    private static PlanResult evaluate(Table scenarios, Table plan, MatchSettings shared) {
        return Evaluate.run(BONDS, OWED, scenarios, plan, new EvaluateSettings(shared).alpha(0.5), Monitor.SILENT);
    }

    @Test
    void measuresAPlanAsByHand() {
        // Year 1: 1.05 * price - 100 = -16, -5.5, -1.3, 2.9. Year 2: -5.
        PlanResult result = evaluate(SCENARIOS, plan("1,Bill,1", "0,Bill,1", "1,Bill,0.05"), new MatchSettings());
        assertThat(result.status()).isEqualTo(Status.EVALUATED);
        assertThat(numbers(result.losses(), "loss")).containsExactly(new double[] {-5, -5, -1.3, 2.9}, CLOSE);
        assertThat(numbers(result.losses(), "worst_time")).containsExactly(2, 2, 1, 1);
        assertThat(figure(result, "cost")).isEqualTo(95);
        assertThat(figure(result, "var")).isCloseTo(-1.3, CLOSE);
        assertThat(figure(result, "cvar")).isCloseTo(0.8, CLOSE);
        assertThat(figure(result, "poe")).isEqualTo(0.25);
        assertThat(figure(result, "bpoe")).isCloseTo(0.5 + 0.25 * 1.6 / 5, CLOSE);
        assertThat(figure(result, "poe_low")).isLessThan(0.25);
        assertThat(figure(result, "poe_high")).isGreaterThan(0.25);
        assertThat(result.summary().columns()).isEqualTo(Evaluate.summaryColumns());
        assertThat(numbers(result.ledger(), "purchases")).containsExactly(new double[] {1.05 * 90.5, 0}, CLOSE);
        assertThat(numbers(result.ledger(), "surplus")).containsExactly(new double[] {4.975, 5}, CLOSE);
        assertThat(numbers(result.ledger(), "shortfall_probability")).containsExactly(0.25, 0);
        assertThat(result.notes()).anyMatch(note -> note.contains("year 1 with 25%"));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("too narrow"));
        assertThat(result.lossChart()).startsWith(0x89, 'P', 'N', 'G').isNotEqualTo(result.incomeChart());
    }

    @Test
    void theLedgersPercentilesAreThoseOfSortingAcrossBlocks() {
        double[] prices = new Random(1).doubles(5000, 80, 105).toArray();
        Table ledger = evaluate(TwoYearFund.scenarios(prices), plan("0,Bill,1", "1,Bill,1"), new MatchSettings())
                .ledger();
        double[] surplus =
                Arrays.stream(prices).map(price -> 100 - price).sorted().toArray();
        assertThat(numbers(ledger, "surplus_p05")).containsExactly(surplus[249], 0);
        assertThat(numbers(ledger, "surplus_p95")).containsExactly(surplus[4750], 0);
        assertThat(numbers(ledger, "shortfall_probability")[0])
                .isCloseTo(Arrays.stream(surplus).filter(left -> left < 0).count() / 5000.0, CLOSE);
    }

    @Test
    void givesAnOptimisersPlanTheOptimisersFigures() {
        MatchSettings shared = new MatchSettings().carryPercent(3).settle(LocalDate.of(2025, 1, 31));
        PlanResult fitted = MinCost.run(BONDS, OWED, SCENARIOS, new MinCostSettings(shared).alpha(0.5), Monitor.SILENT);
        PlanResult again = evaluate(SCENARIOS, fitted.plan(), shared);
        for (String key : new String[] {"cost", "var", "cvar", "poe", "bpoe", "lower_bpoe"}) {
            assertThat(figure(again, key)).as(key).isEqualTo(figure(fitted, key));
        }
    }

    @Test
    void namesEachFaultByRowAndColumn() {
        Table plan = plan("0,Bil,1", "0.4,Bill,1", "1,cash,5", "2026-01-01,Bill,1");
        assertThatThrownBy(() -> evaluate(SCENARIOS, plan, new MatchSettings()))
                .hasMessageContainingAll(
                        "row 1, column \"bond\": \"Bil\" is no bond",
                        "row 2, column \"time\": time 0.4 is not a date of the scenarios",
                        "--carry-percent",
                        "--settle");
        assertThatThrownBy(() -> evaluate(SCENARIOS, plan("0,Bill,-1"), new MatchSettings()))
                .hasMessageContainingAll("row 1, column \"units\"", "negative");
    }

    @Test
    void refusesATimeAndADateThatDisagreeAndSeveralPointsOfAFrontier() {
        MatchSettings dated = new MatchSettings().settle(LocalDate.of(2025, 1, 1));
        Table edited = table("plan", "time,date,bond,units", ",2025-01-01,Bill,1", "1,2027-01-01,Bill,1");
        assertThatThrownBy(() -> evaluate(SCENARIOS, edited, dated))
                .hasMessageContainingAll("row 2", "2026-01-01")
                .hasMessageNotContaining("row 1");
        Table points = table("plans", "point,time,bond,units", "1,0,Bill,1", "2,0,Bill,2");
        assertThatThrownBy(() -> evaluate(SCENARIOS, points, dated)).hasMessageContaining("another point");
    }

    @Test
    void warnsOfEditsThatHaveNoEffect() {
        Table plan = table("plan", "time,bond,units,face_amount", "0,Bill,1,150", "9,Bill,1,100");
        PlanResult result = evaluate(SCENARIOS, plan, new MatchSettings());
        assertThat(figure(result, "cost")).isEqualTo(95);
        assertThat(result.warnings())
                .anyMatch(warning -> warning.contains("row 1: face_amount"))
                .anyMatch(warning -> warning.contains("row 2: the purchase comes after"));
    }

    @Test
    void warnsOfEachLimitThatThePlanBreaks() {
        Table bonds = table(
                "bonds", "bond,maturity,coupon_percent,price,max_units,issuer", "Bill,1,0,95,1,x", "Other,2,0,95,,y");
        MatchSettings shared =
                new MatchSettings().maxBonds(1).minUnits(1).wholeUnits(true).maxShare("issuer", 0.6);
        PlanResult result = Evaluate.run(
                bonds, OWED, SCENARIOS, plan("0,Bill,2", "0,Other,0.5"), new EvaluateSettings(shared), Monitor.SILENT);
        assertThat(String.join("\n", result.warnings()))
                .contains(
                        "max_units of \"Bill\"",
                        "(--min-units) of \"Other\"",
                        "(--whole-units), of \"Other\"",
                        "2 bonds today",
                        "issuer \"x\" takes 80%");
    }

    @Test
    void aSinglePathHasNoIntervalsAndNoWarningAboutThem() {
        PlanResult result = evaluate(TwoYearFund.scenarios(98), plan("0,Bill,0.9", "1,Bill,1"), new MatchSettings());
        assertThat(result.cvar()).isCloseTo(8, CLOSE);
        assertThat(result.figure("cvar_high")).isNaN();
        assertThat(result.warnings()).isEmpty();
    }
}
