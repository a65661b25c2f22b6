package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cashmatch.core.api.TwoYearFund.BONDS;
import static org.cashmatch.core.api.TwoYearFund.OWED;
import static org.cashmatch.core.api.TwoYearFund.SCENARIOS;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.cashmatch.core.api.FrontierSettings.Minimize;
import org.cashmatch.core.api.FrontierSettings.Parameter;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;

class MatchSettingsTest {
    private final MatchSettings plain = new MatchSettings();

    private static void refused(ThrowingCallable call, String... words) {
        assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContainingAll(words);
    }

    @Test
    void suggestsTheFractionForAPercentage() {
        refused(new MinCostSettings(plain).alpha(95)::validate, "--alpha", "0.95");
        refused(new MinCostSettings(plain).maxBpoe(10)::validate, "--max-bpoe", "0.1");
        refused(new MatchSettings().maxShare("issuer", 40)::validate, "--max-share", "0.4");
    }

    @Test
    void letsNoNanOrInfinityThrough() {
        for (double bad : new double[] {Double.NaN, Double.NEGATIVE_INFINITY}) {
            refused(new MinCostSettings(plain).alpha(bad)::validate, "--alpha");
            refused(new MinCostSettings(plain).maxBpoe(bad)::validate, "--max-bpoe");
            refused(new MinCostSettings(plain).threshold(bad)::validate, "--threshold");
            refused(new MinBpoeSettings(plain).budget(bad)::validate, "--budget");
            refused(new DedicateSettings(plain).step(bad)::validate, "--step");
            refused(new FrontierSettings(plain).from(bad)::validate, "--from");
            refused(new MatchSettings().carryPercent(bad)::validate, "--carry-percent");
            refused(new MatchSettings().minUnits(bad)::validate, "--min-units");
            refused(new MatchSettings().maxShare("issuer", bad)::validate, "--max-share");
            refused(new MatchSettings().timeLimit(bad)::validate, "--time-limit");
            refused(new RollSettings().elapsed(bad)::validate, "--elapsed");
        }
    }

    @Test
    void refusesWhatWouldBeIgnored() {
        refused(new MinCostSettings(plain).alpha(0.9).maxBpoe(0.1)::validate, "--alpha", "--max-bpoe");
        refused(new MatchSettings().carryPercent(1).reinvestIn("Bill")::validate, "--carry-percent", "--reinvest-in");
        refused(new DedicateSettings(new MatchSettings().reinvestIn("Bill"))::validate, "needs scenarios");
        refused(new EvaluateSettings(new MatchSettings().timeLimit(5))::validate, "--time-limit");
        refused(new FrontierSettings(plain).budget(5)::validate, "--budget", "swept");
        refused(new FrontierSettings(plain).maxBpoe(0.1)::validate, "--max-bpoe");
        refused(
                new FrontierSettings(plain)
                        .minimize(Minimize.COST)
                        .sweep(Parameter.ALPHA)
                        .budget(5)::validate,
                "--budget");
    }

    @Test
    void refusesSweepsThatCannotMoveThePlan() {
        refused(new FrontierSettings(plain).minimize(Minimize.COST)::validate, "does not depend");
        refused(
                new FrontierSettings(plain).minimize(Minimize.CVAR).sweep(Parameter.THRESHOLD)::validate,
                "does not depend");
        refused(new FrontierSettings(plain).sweep(Parameter.ALPHA)::validate, "does not depend");
        refused(new FrontierSettings(plain).sweep(Parameter.THRESHOLD)::validate, "--budget", "not set");
    }

    @Test
    void checksColumnsWithoutRows() {
        Table noRows = Sheets.table("liabilities", "time,pensioners,deferred");
        MinCostSettings settings = new MinCostSettings(plain);
        refused(() -> MinCost.check(BONDS, noRows, SCENARIOS, settings, Monitor.SILENT), "pensioners", "deferred");
        plain.liabilityColumns(ColumnNames.NONE.with("amount", "deferred"));
        assertThatCode(() -> MinCost.check(BONDS, noRows, SCENARIOS, settings, Monitor.SILENT))
                .doesNotThrowAnyException();
        MinCostSettings shares = new MinCostSettings(new MatchSettings().maxShare("sector", 0.5));
        refused(() -> MinCost.check(BONDS, OWED, SCENARIOS, shares, Monitor.SILENT), "\"sector\"", "lacks");
    }
}
