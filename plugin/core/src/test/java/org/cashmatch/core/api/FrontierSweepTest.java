package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.core.api.Sheets.cells;
import static org.cashmatch.core.api.Sheets.numbers;
import static org.cashmatch.core.api.TwoYearFund.BONDS;
import static org.cashmatch.core.api.TwoYearFund.OWED;
import static org.cashmatch.core.api.TwoYearFund.SCENARIOS;

import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.cashmatch.core.api.FrontierSettings.Minimize;
import org.cashmatch.core.api.FrontierSettings.Parameter;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.machine.Threads;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With surplus reinvested, the losses of {@link TwoYearFund} are 76, 85.5, 89.3 and 93.1, less the cost. */
class FrontierSweepTest {
    private static final Offset<Double> CLOSE = within(1e-4);
    private static final double MEAN = 85.975;

    private static FrontierSettings settings(Minimize figure, Parameter swept) {
        return new FrontierSettings(new MatchSettings().reinvestIn("Bill"))
                .minimize(figure)
                .sweep(swept)
                .points(3);
    }

    private static Table frontier(FrontierSettings settings) {
        return FrontierSweep.run(BONDS, OWED, SCENARIOS, null, settings, Monitor.SILENT)
                .frontier();
    }

    @Test
    void findsTheBudgetsBetweenWhichBpoeFallsFromOneToZero() {
        Table frontier = frontier(settings(Minimize.BPOE, Parameter.BUDGET));
        double middle = (MEAN + 93.1) / 2;
        assertThat(numbers(frontier, "budget")).containsExactly(new double[] {MEAN, middle, 93.1}, CLOSE);
        double bpoe = 0.5 + 0.25 * (93.1 + 89.3 - 2 * middle) / (middle - 85.5);
        assertThat(numbers(frontier, "bpoe")).containsExactly(new double[] {1, bpoe, 0}, CLOSE);
        assertThat(frontier.columns()).isEqualTo(FrontierSweep.frontierColumns(false));
    }

    @Test
    void findsTheThresholdsBetweenWhichBpoeFallsFromOneToZero() {
        Table frontier =
                frontier(settings(Minimize.BPOE, Parameter.THRESHOLD).budget(80).points(2));
        assertThat(numbers(frontier, "threshold")).containsExactly(new double[] {MEAN - 80, 13.1}, CLOSE);
        assertThat(numbers(frontier, "bpoe")).containsExactly(new double[] {1, 0}, CLOSE);
    }

    @Test
    void sweepsCostOverAlphaAndThreshold() {
        Table byAlpha = frontier(settings(Minimize.COST, Parameter.ALPHA).points(4));
        assertThat(numbers(byAlpha, "alpha")).containsExactly(0, 0.25, 0.5, 0.75);
        assertThat(numbers(byAlpha, "cost")).containsExactly(new double[] {MEAN, 89.3, 91.2, 93.1}, CLOSE);
        Table byThreshold =
                frontier(settings(Minimize.COST, Parameter.THRESHOLD).alpha(0.5));
        assertThat(numbers(byThreshold, "cost")).containsExactly(new double[] {91.2, 45.6, 0}, CLOSE);
    }

    @Test
    void sweepsCvarOverBudgetAndAlpha() {
        Table byBudget = frontier(
                settings(Minimize.CVAR, Parameter.BUDGET).alpha(0.5).from(100).to(80));
        assertThat(numbers(byBudget, "cvar")).containsExactly(new double[] {-8.8, 1.2, 11.2}, CLOSE);
        Table byAlpha =
                frontier(settings(Minimize.CVAR, Parameter.ALPHA).budget(90).from(0.25));
        assertThat(numbers(byAlpha, "cvar")).containsExactly(new double[] {-0.7, 1.2, 3.1}, CLOSE);
    }

    @Test
    void triesEachPlanOnFreshScenarios() {
        FrontierSettings settings =
                settings(Minimize.CVAR, Parameter.BUDGET).alpha(0.5).from(80).to(100);
        FrontierResult result =
                FrontierSweep.run(BONDS, OWED, SCENARIOS, TwoYearFund.scenarios(100, 70), settings, Monitor.SILENT);
        assertThat(numbers(result.frontier(), "fresh_cvar")).containsExactly(new double[] {15, 5, -5}, CLOSE);
        assertThat(result.frontier().columns()).isEqualTo(FrontierSweep.frontierColumns(true));
        assertThat(numbers(result.plans(), "point")).containsExactly(1, 2, 3);
        assertThat(result.chart()).startsWith(0x89, 'P', 'N', 'G');
        assertThat(result.warnings()).noneMatch(warning -> warning.contains("another seed"));
        assertThat(FrontierSweep.run(BONDS, OWED, SCENARIOS, SCENARIOS, settings, Monitor.SILENT)
                        .warnings())
                .anyMatch(warning -> warning.contains("another seed"));
    }

    @ParameterizedTest
    @CsvSource({"80,100,2", "80,100,11", "100,80,11", "90,90,6"})
    void theWalksFromBothEndsGiveEveryPointOnceAndInOrder(double from, double to, int points) {
        FrontierSettings settings = settings(Minimize.CVAR, Parameter.BUDGET)
                .alpha(0.5)
                .from(from)
                .to(to)
                .points(points);
        FrontierResult result = FrontierSweep.run(BONDS, OWED, SCENARIOS, null, settings, Monitor.SILENT);
        double[] cvars = IntStream.range(0, points)
                .mapToDouble(point -> 91.2 - from - (to - from) * point / (points - 1))
                .toArray();
        assertThat(numbers(result.frontier(), "cvar")).containsExactly(cvars, CLOSE);
        assertThat(numbers(result.plans(), "point"))
                .containsExactly(
                        IntStream.rangeClosed(1, points).asDoubleStream().toArray());
    }

    @Test
    void theNumberOfThreadsChangesNoDigit() {
        assertThat(Threads.with(4, FrontierSweepTest::caseStudyUnits))
                .isEqualTo(Threads.with(1, FrontierSweepTest::caseStudyUnits));
    }

    private static double[] caseStudyUnits() {
        Table scenarios = Generator.run(
                        CaseStudy.bonds(),
                        CaseStudy.curve(),
                        CaseStudy.generatorSettings().count(100),
                        Monitor.SILENT)
                .scenarios();
        FrontierSettings settings = new FrontierSettings(new MatchSettings())
                .minimize(Minimize.BPOE)
                .sweep(Parameter.BUDGET)
                .points(7);
        FrontierResult result = FrontierSweep.run(
                CaseStudy.bonds(), CaseStudy.liabilities(), scenarios, null, settings, Monitor.SILENT);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        return numbers(result.plans(), "units");
    }

    @Test
    void refusesFreshScenariosOfAnotherStep() {
        Table halves = Sheets.table("fresh", "scenario,time,Bill", "1,0.5,90", "1,1,90", "1,1.5,90", "1,2,90");
        FrontierSettings settings = settings(Minimize.BPOE, Parameter.BUDGET);
        assertThatThrownBy(() -> FrontierSweep.run(BONDS, OWED, SCENARIOS, halves, settings, Monitor.SILENT))
                .hasMessageContaining("same step");
    }

    @Test
    void keepsAPointWithNoPlanAsARow() {
        FrontierSettings settings =
                settings(Minimize.CVAR, Parameter.BUDGET).from(0).to(100);
        Table owed = Sheets.owed("0.5,20", "2,100");
        FrontierResult result = FrontierSweep.run(BONDS, owed, SCENARIOS, null, settings, Monitor.SILENT);
        assertThat(cells(result.frontier(), "status")).containsExactly("infeasible", "optimal", "optimal");
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("Point 1: No plan."));
    }

    @Test
    void theCallerWordsWhyAPointHasNoPlan() {
        FrontierSettings settings = new FrontierSettings(new MatchSettings())
                .minimize(Minimize.COST)
                .sweep(Parameter.THRESHOLD)
                .from(0)
                .to(50)
                .points(2);
        Table twoYears = Sheets.bonds("Bill,2,0,90");
        FrontierResult result =
                FrontierSweep.run(twoYears, Sheets.owed("1,20", "2,100"), SCENARIOS, null, settings, Monitor.SILENT);
        Table worded = result.frontier(why -> why.worded(Setting::label));
        assertThat(cells(worded, "reason").get(0)).asString().endsWith(Setting.CARRY_PERCENT.label() + ".");
        assertThat(cells(worded, "status")).containsExactly("infeasible", "optimal");
        assertThat(cells(result.frontier(), "reason").get(0)).asString().contains("--carry-percent");
    }

    @Test
    void saysWhyNoRangeCanBeFound() {
        Table capped = Sheets.table("bonds", "bond,maturity,coupon_percent,price,max_units", "Bill,1,0,95,0.1");
        FrontierResult result = FrontierSweep.run(
                capped, OWED, SCENARIOS, null, settings(Minimize.BPOE, Parameter.BUDGET), Monitor.SILENT);
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.hasPlan()).isFalse();
        assertThat(result.reason()).contains("range of the frontier cannot be found");
    }
}
