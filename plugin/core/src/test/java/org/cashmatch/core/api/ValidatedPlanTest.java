package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.result.report.Format;
import org.cashmatch.core.result.report.Row;
import org.cashmatch.core.table.ComputedTable;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidatedPlanTest {
    private static final Monitor SILENT = Monitor.SILENT;
    private static final Table CURVE = new ComputedTable("curve", 30)
            .number("time", row -> row + 1)
            .number("discount_factor", row -> Math.exp(-0.04 * (row + 1)));
    private static final Table BONDS = new ComputedTable("bonds", 3)
            .text("bond", row -> "B" + row)
            .number("maturity", row -> new double[] {0.5, 1, 5}[row])
            .number("coupon_percent", row -> row == 2 ? 4 : 0);
    private static final Table OWED = stream(1, 12);

    private static Table stream(int perYear, int years) {
        return new ComputedTable("liabilities", perYear * years)
                .number("time", row -> (row + 1.0) / perYear)
                .number("amount", row -> 100);
    }

    private static ValidatedPlanSettings quick(MatchSettings shared) {
        return new ValidatedPlanSettings(shared, new GeneratorSettings().count(400)).stress(false);
    }

    private static PlanResult plan(Table owed, ValidatedPlanSettings settings) {
        return ValidatedPlan.run(BONDS, owed, CURVE, settings, SILENT).plan();
    }

    private static GeneratorSettings model(double volatility) {
        return new GeneratorSettings()
                .volatility(volatility)
                .volatility2(volatility)
                .horizon(12)
                .count(2000);
    }

    @Test
    void givesWhatTheSeparateOperationsGive() {
        MatchSettings shared = new MatchSettings().carryPercent(0);
        ValidatedPlanSettings settings = new ValidatedPlanSettings(shared, model(0.008));
        ValidatedPlanResult result = ValidatedPlan.run(BONDS, OWED, CURVE, settings, SILENT);
        PlanResult plan = result.plan();
        MinCostSettings limit = new MinCostSettings(shared).maxBpoe(0.1).confidence(0.95);
        Table bonds = result.bonds();
        BiFunction<Double, Integer, Table> draw = (volatility, seed) -> Generator.run(
                        BONDS, CURVE, model(volatility).seed(seed), SILENT)
                .scenarios();
        Function<Table, PlanResult> test =
                scenarios -> Evaluate.run(bonds, OWED, scenarios, plan.plan(), new EvaluateSettings(shared), SILENT);

        assertThat(plan.cost())
                .isCloseTo(
                        MinCost.run(bonds, OWED, draw.apply(0.008, 1), limit, SILENT)
                                .cost(),
                        within(1e-6));
        PlanResult fresh = test.apply(draw.apply(0.008, 2));
        for (String key : List.of("cvar", "bpoe", "bpoe_high", "worst_loss")) {
            assertThat(plan.figure("fresh_" + key)).as(key).isCloseTo(fresh.figure(key), within(1e-6));
        }
        assertThat(plan.figure("fresh_bpoe")).isBetween(0.01, 0.1);

        List<Row> stress = Row.all(result.stress());
        Table wilder = draw.apply(0.01, 2);
        assertThat(stress.get(0).number("cvar")).isCloseTo(test.apply(wilder).cvar(), within(1e-6));
        assertThat(stress.get(0).number("cost"))
                .isCloseTo(MinCost.run(bonds, OWED, wilder, limit, SILENT).cost(), within(1e-6));
        assertThat(stress).hasSize(3).allSatisfy(row -> {
            assertThat(row.number("bpoe")).isGreaterThan(plan.figure("fresh_bpoe"));
            assertThat(Math.signum(row.number("extra_cost"))).isEqualTo(row.number("bpoe") > 0.1 ? 1 : 0);
        });

        assertThat(bonds.columns()).isEqualTo(ValidatedPlan.check(BONDS, OWED, CURVE, null, null, settings, SILENT));
        assertThat(new Report().html(result))
                .contains(
                        "If the model is wrong",
                        "2,000 fresh scenarios",
                        "Value of the liabilities",
                        Format.percent(fresh.poe()))
                .doesNotContain("Treasury");
    }

    @Test
    void picksItsScenariosAndNamesItsModel() {
        PlanResult plan = plan(
                stream(1, 7),
                new ValidatedPlanSettings(new MatchSettings(), new GeneratorSettings())
                        .maxBpoe(0.08)
                        .stress(false));
        assertThat(plan.values())
                .containsEntry("scenarios", 13_000)
                .containsEntry("step", 0.5)
                .containsEntry("horizon", 7.0);
        assertThat(plan.notes()).anyMatch(note -> note.startsWith("Two-factor") && note.contains("US Treasury"));
        assertThat(plan.figure("liability_value")).isCloseTo(100 * -Math.expm1(-0.28) / Math.expm1(0.04), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"2, 6, 0.5", "4, 6, 0.25", "12, 6, 0.0833", "12, 31, 0.25"})
    void takesTheLongestStepThatSuitsThePayments(int perYear, int years, double step) {
        PlanResult plan = plan(stream(perYear, years), quick(new MatchSettings().carryPercent(0)));
        assertThat(plan.figure("step")).isCloseTo(step, within(1e-4));
        assertThat(plan.figure("horizon")).isEqualTo(years);
    }

    @Test
    void takesYearlyStepsForALongFundThatMaySell() {
        Table owed = new ComputedTable("liabilities", 2)
                .number("time", row -> row == 0 ? 0.5 : 31)
                .number("amount", row -> row == 0 ? 100 : 0);
        assertThat(plan(owed, quick(new MatchSettings().saleCostPercent(1))).figure("step"))
                .isEqualTo(1);
    }

    @Test
    void stepsByTheBillThatHoldsTheSurplus() {
        assertThat(plan(OWED, quick(new MatchSettings().reinvestIn("B1"))).figure("step"))
                .isEqualTo(1);
    }

    @Test
    void addsTheBondsThatLaterSalesNeed() {
        Table tenYears = new ComputedTable("bonds", 2)
                .text("bond", row -> "B" + row)
                .number("maturity", row -> 1 + 9 * row)
                .number("coupon_percent", row -> 4 * row);
        Function<MatchSettings, PlanResult> fit = shared -> ValidatedPlan.run(
                        tenYears,
                        stream(1, 16),
                        CURVE,
                        new ValidatedPlanSettings(
                                        shared, model(0.005).horizon(16).step(1))
                                .stress(false),
                        SILENT)
                .plan();
        PlanResult selling = fit.apply(new MatchSettings().carryPercent(0).saleCostPercent(0.1));
        assertThat(Row.all(selling.plan())).anyMatch(row -> row.text("sold_as").equals("B1 after 5Y"));
        assertThat(selling.cost())
                .isLessThan(fit.apply(new MatchSettings().carryPercent(0)).cost());
    }

    @Test
    void paysLinkedLiabilitiesOnceInflationIsGiven() {
        Table linked = new ComputedTable("liabilities", 8)
                .number("time", row -> row + 1)
                .number("amount", row -> 100)
                .text("linked_to", row -> "inflation");
        MatchSettings shared = new MatchSettings().carryPercent(0);
        assertThatThrownBy(() -> plan(linked, quick(shared))).hasMessageContaining("--inflation-percent");
        GeneratorSettings generator = new GeneratorSettings().count(1000).inflationPercent(2.0);
        Table ladder = new ComputedTable("bonds", 8)
                .text("bond", row -> "IL" + row)
                .number("maturity", row -> row + 1)
                .number("coupon_percent", row -> 0)
                .text("linked_to", row -> "inflation");
        ValidatedPlanResult result =
                ValidatedPlan.run(ladder, linked, CURVE, new ValidatedPlanSettings(shared, generator), SILENT);
        PlanResult plan = result.plan();
        assertThat(Row.all(result.stress()))
                .extracting(row -> row.number("extra_cost"))
                .containsExactly(0.0, 0.0, 0.0);
        double real = 0.04 - Math.log(1.02);
        assertThat(plan.figure("liability_value"))
                .isCloseTo(100 * -Math.expm1(-8 * real) / Math.expm1(real), within(1e-6));
        assertThat(plan.figure("cost_over_value")).isCloseTo(0, within(1e-6));
        assertThat(plan.figure("fresh_bpoe")).isZero();
    }

    @Test
    void withoutAPlanGivesTheReasonAndEmptyTables() {
        ValidatedPlanResult result = ValidatedPlan.run(
                BONDS, OWED, CURVE, quick(new MatchSettings().maxBonds(0)).stress(true), SILENT);
        assertThat(result.plan().status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.plan().summary().columns()).isEqualTo(ValidatedPlan.summaryColumns());
        assertThat(Row.all(result.stress())).isEmpty();
        assertThat(new Report().html(result)).contains("No plan was found");
    }

    @Test
    void refusesWhatItWouldHaveToIgnore() {
        MatchSettings shared = new MatchSettings();
        Table byScenario = new ComputedTable("liabilities", 2)
                .integer("scenario", row -> row)
                .number("time", row -> 1)
                .number("amount", row -> row);
        assertThatThrownBy(() -> plan(byScenario, quick(shared))).hasMessageContaining("differs by scenario");
        assertThatThrownBy(() -> plan(OWED, new ValidatedPlanSettings(shared, new GeneratorSettings().sellAfter(1))))
                .hasMessageContaining("nothing may be sold");
        assertThatThrownBy(
                        new ValidatedPlanSettings(shared, new GeneratorSettings().settle(LocalDate.of(2024, 9, 10)))
                                ::validate)
                .hasMessageContaining("shared settings only");
    }
}
