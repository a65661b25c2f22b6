package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.core.api.Sheets.numbers;
import static org.cashmatch.core.api.Sheets.owed;
import static org.cashmatch.core.api.Sheets.table;

import java.util.function.Function;
import org.assertj.core.data.Offset;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;

class PlanFiguresTest {
    private static final Offset<Double> CLOSE = within(1e-9);
    private static final Table CURVE = table("curve", "time,discount_factor", "1,0.96", "2,0.9");

    private static PlanResult dedicate(Table bonds, Table owed, MatchSettings shared) {
        return Dedicate.run(bonds, owed, new DedicateSettings(shared), Monitor.SILENT);
    }

    @Test
    void theCostAndTheHoldingsAreSetAgainstWhatIsOwedAfterToday() {
        Table bonds = table("bonds", "bond,maturity,coupon_percent,price,held_units", "Zero,2,0,92.16,0.25");
        PlanResult result =
                dedicate(bonds, owed("0,50", "2,100"), new MatchSettings().curve(CURVE, new CurveSettings()));
        assertThat(result.cost()).isCloseTo(69.12, CLOSE);
        assertThat(result.figure("holdings_value")).isCloseTo(23.04, CLOSE);
        assertThat(result.figure("liability_value")).isCloseTo(90, CLOSE);
        assertThat(result.figure("cost_over_value")).isCloseTo(0.024, CLOSE);
        assertThat(result.figure("implied_yield_percent")).isCloseTo(100 / 0.96 - 100, CLOSE);
        assertThat(new Report().html(result))
                .containsSubsequence(
                        "Value of the liabilities", "2.40%", "Implied yield", "4.17%", "What to buy today");
    }

    @Test
    void aLiabilityIsValuedAtItsOwnTimeAndNotWhereTheGridCountsIt() {
        DedicateSettings settings = new DedicateSettings(new MatchSettings().curve(CURVE, new CurveSettings())).step(1);
        PlanResult result = Dedicate.run(TwoYearFund.BONDS, owed("1.5,100"), settings, Monitor.SILENT);
        assertThat(result.figure("liability_value")).isCloseTo(100 * Math.sqrt(0.96 * 0.9), CLOSE);
        assertThat(result.figure("implied_yield_percent")).isCloseTo(100 * Math.pow(0.95, -1 / 1.5) - 100, CLOSE);
    }

    @Test
    void aFigureThatCannotBeKnownHasNoValue() {
        Table unpriced =
                table("bonds", "bond,maturity,coupon_percent,price,held_units", "Bill,1,0,95,", "Old,1,0,,0.5");
        PlanResult result = dedicate(unpriced, owed("1,100"), new MatchSettings());
        assertThat(result.values())
                .containsEntry("liability_value", null)
                .containsEntry("implied_yield_percent", null)
                .containsEntry("total_shortfall_if_any", null);
        assertThat(dedicate(unpriced, owed("1,100"), new MatchSettings().curve(CURVE, new CurveSettings()))
                        .figure("holdings_value"))
                .isCloseTo(48, CLOSE);
        // 230 v - 132 v^2 = 100 at both 10% and 20%.
        assertThat(dedicate(Sheets.bonds("Bill,1,0," + 1e4 / 230), owed("1,230", "2,-132"), new MatchSettings())
                        .figure("implied_yield_percent"))
                .isNaN();
        assertThatThrownBy(() -> result.figure("costs")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void shortfallsAreAddedUpByScenario() {
        // Year 1: 1.1 * price - 100 = -12, -1, 3.4, 7.8. Year 2: -10 where 100 is owed, and 2 where 112 is.
        Table plan = table("plan", "time,bond,units", "0,Bill,1", "1,Bill,1.1");
        Function<Table, PlanResult> evaluate = owed -> Evaluate.run(
                TwoYearFund.BONDS,
                owed,
                TwoYearFund.SCENARIOS,
                plan,
                new EvaluateSettings(new MatchSettings()),
                Monitor.SILENT);
        assertThat(evaluate.apply(owed("2,100")).figure("total_shortfall_if_any"))
                .isCloseTo(5.6, CLOSE);
        assertThat(numbers(evaluate.apply(owed("2,112")).losses(), "total_shortfall"))
                .containsExactly(new double[] {2, 2, 5.4, 9.8}, CLOSE);
    }

    @Test
    void withReinvestedSurplusTheTotalIsTheLoss() {
        Table plan = table("plan", "time,bond,units", "0,Bill,0.92");
        EvaluateSettings settings = new EvaluateSettings(new MatchSettings().reinvestIn("Bill"));
        PlanResult result = Evaluate.run(
                TwoYearFund.BONDS, TwoYearFund.OWED, TwoYearFund.SCENARIOS, plan, settings, Monitor.SILENT);
        assertThat(numbers(result.losses(), "total_shortfall"))
                .containsExactly(new double[] {0, 0, 0.95 * 2, 0.95 * 6}, CLOSE);
    }

    @Test
    void aReportCallsSettingsAsItsCallerDoes() {
        PlanResult result = dedicate(TwoYearFund.BONDS, owed("1,5", "2,100"), new MatchSettings());
        assertThat(result.reasonMessage().settings()).containsExactly(Setting.CARRY_PERCENT);
        assertThat(result.cost()).isNaN();
        assertThat(new Report().settingNames(Setting::label).html(result))
                .contains("with Carry percent.")
                .doesNotContain("--carry");
    }
}
