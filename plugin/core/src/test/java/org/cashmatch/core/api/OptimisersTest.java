package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.core.api.Sheets.bonds;
import static org.cashmatch.core.api.Sheets.cells;
import static org.cashmatch.core.api.Sheets.figure;
import static org.cashmatch.core.api.Sheets.numbers;
import static org.cashmatch.core.api.Sheets.owed;
import static org.cashmatch.core.api.Sheets.table;
import static org.cashmatch.core.api.TwoYearFund.BONDS;
import static org.cashmatch.core.api.TwoYearFund.OWED;
import static org.cashmatch.core.api.TwoYearFund.SCENARIOS;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.cashmatch.core.job.CancelledException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;

class OptimisersTest {
    private static final Offset<Double> CLOSE = within(1e-5);

    private static PlanResult leastCost(Table bonds, Table owed, Table scenarios, MatchSettings shared) {
        return MinCost.run(bonds, owed, scenarios, new MinCostSettings(shared).alpha(0.5), Monitor.SILENT);
    }

    private static PlanResult leastBpoe(double budget) {
        return MinBpoe.run(
                BONDS, OWED, SCENARIOS, new MinBpoeSettings(new MatchSettings()).budget(budget), Monitor.SILENT);
    }

    @Test
    void leastCostPaysForTheMeanOfTheTail() {
        // The tail's losses are 98 b - 100 a and the larger of 94 b - 100 a and 100 - 100 b. They cancel where
        // 100 a = 96 b and 100 - 100 b = -2 b; b = 1 with a = 0.98 costs 93.1, and this a little less.
        PlanResult result = leastCost(BONDS, OWED, SCENARIOS, new MatchSettings());
        assertThat(figure(result, "cost")).isCloseTo(0.95 * 96 * 100 / 98, CLOSE);
        assertThat(figure(result, "cvar")).isCloseTo(0, CLOSE);
        assertThat(result.summary().columns()).isEqualTo(PlanResult.summaryColumns());
        assertThat(result.plan().columns()).isEqualTo(PlanResult.planColumns());
        assertThat(result.ledger().columns()).isEqualTo(PlanResult.ledgerColumns());
        assertThat(result.losses().columns()).isEqualTo(PlanResult.lossesColumns());
    }

    @Test
    void leastCvarSpreadsWhatIsMissingOverBothYears() {
        // The worst scenario has 98 b - 80 = 100 - 100 b.
        MinCvarSettings settings =
                new MinCvarSettings(new MatchSettings()).alpha(0.75).budget(76);
        PlanResult result = MinCvar.run(BONDS, OWED, SCENARIOS, settings, Monitor.SILENT);
        assertThat(figure(result, "cvar")).isCloseTo(100 - 100 * 180 / 198.0, CLOSE);
        assertThat(figure(result, "cost")).isLessThanOrEqualTo(76);
    }

    @Test
    void explainsATieOfEveryScenario() {
        MinCostSettings settings = new MinCostSettings(new MatchSettings()).alpha(0.9);
        PlanResult result = MinCost.run(BONDS, OWED, SCENARIOS, settings, Monitor.SILENT);
        assertThat(figure(result, "cost")).isCloseTo(0.95 * 98, CLOSE);
        assertThat(result.values()).containsEntry("bpoe", 1.0).containsEntry("lower_bpoe", 0.0);
        assertThat(result.notes()).anyMatch(note -> note.contains("every scenario lies exactly on it"));
    }

    @Test
    void keepsABpoeLimitThatTheTieWouldBreak() {
        MinCostSettings settings = new MinCostSettings(new MatchSettings()).maxBpoe(0.1);
        PlanResult result = MinCost.run(BONDS, OWED, SCENARIOS, settings, Monitor.SILENT);
        assertThat(figure(result, "cost")).isCloseTo(0.95 * 98, CLOSE);
        assertThat(result.values()).containsEntry("bpoe", 0.0).containsEntry("alpha", 0.9);
    }

    @Test
    void aLargeBudgetIsNotSpentAndItsBpoeOfZeroIsDoubted() {
        PlanResult result = leastBpoe(100);
        assertThat(result.values()).containsEntry("bpoe", 0.0);
        assertThat(figure(result, "budget_left")).isCloseTo(100 - 0.95 * 98, CLOSE);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("fresh scenarios"));
    }

    @Test
    void warnsOfAThinTailUntilItHoldsEnough() {
        assertThat(leastCost(BONDS, OWED, SCENARIOS, new MatchSettings()).warnings())
                .singleElement()
                .asString()
                .contains("only 2 scenarios", "Fit to 200 scenarios");
        Table enough = TwoYearFund.scenarios(new Random(1).doubles(200, 80, 99).toArray());
        assertThat(leastCost(BONDS, OWED, enough, new MatchSettings()).warnings())
                .isEmpty();
        Table noLaterPurchase = owed("1,100");
        assertThat(leastCost(BONDS, noLaterPurchase, SCENARIOS, new MatchSettings())
                        .warnings())
                .isEmpty();
    }

    @Test
    void aTailMustGrowWithTheLaterPurchases() {
        // 60 years of liabilities take about 60 later purchases; a tail of 100 would do for 14.
        GeneratorSettings settings = CaseStudy.generatorSettings().step(1).count(200);
        Table scenarios = Generator.run(CaseStudy.bonds(), CaseStudy.curve(), settings, Monitor.SILENT)
                .scenarios();
        assertThat(leastCost(CaseStudy.bonds(), CaseStudy.liabilities(), scenarios, new MatchSettings())
                        .warnings())
                .anyMatch(warning -> warning.contains("only 100 scenarios"));
    }

    @Test
    void aSmallBudgetStillGivesAPlan() {
        PlanResult result = leastBpoe(50);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.values()).containsEntry("bpoe", 1.0);
        assertThat(figure(result, "cost")).isCloseTo(50, CLOSE);
    }

    @Test
    void reinvestsAtEachScenariosOwnPrices() {
        // Each scenario's deficiency is 0.95 * price - cost at the end, so the cost is 0.95 times the tail's mean
        // price.
        PlanResult result = leastCost(BONDS, OWED, SCENARIOS, new MatchSettings().reinvestIn("Bill"));
        assertThat(figure(result, "cost")).isCloseTo(0.95 * 96, CLOSE);
        assertThat(numbers(result.losses(), "loss")).containsExactly(new double[] {-15.2, -5.7, -1.9, 1.9}, CLOSE);
        assertThat(numbers(result.ledger(), "surplus")).containsExactly(new double[] {96, -100}, CLOSE);
        assertThat(numbers(result.ledger(), "shortfall_probability")).containsExactly(0, 0.25);
        assertThat(numbers(result.ledger(), "account_p05")).containsExactly(new double[] {96, 96 / 0.98 - 100}, CLOSE);
        double expected = (96 / 0.8 + 96 / 0.9 + 96 / 0.94 + 96 / 0.98) / 4 - 100;
        assertThat(numbers(result.ledger(), "account")).containsExactly(new double[] {96, expected}, CLOSE);
    }

    @Test
    void withoutAPriceTodayTheAccountIsInMoneyOfTheFirstDate() {
        PlanResult result =
                leastCost(bonds("Bill,1,0,", "Now,1,0,95"), OWED, SCENARIOS, new MatchSettings().reinvestIn("Bill"));
        assertThat(figure(result, "cost")).isCloseTo(0.95 * 96, CLOSE);
        assertThat(numbers(result.losses(), "loss")).containsExactly(new double[] {-16, -6, -2, 2}, CLOSE);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("money of year 1"));
    }

    @Test
    void weighsScenariosAndPairsTheirLiabilitiesByName() {
        // The tail of 0.5 is 0.2 of "high", which needs 0.95 * 0.98 * 200, and 0.3 of "low".
        Table scenarios = table(
                "scenarios",
                "scenario,time,probability,Bill",
                "low,1,0.8,80",
                "low,2,0.8,80",
                "high,2,0.2,80",
                "high,1,0.2,98");
        Table owed = table("liabilities", "scenario,time,amount", "high,2,200", "low,2,100", "unused,2,900");
        PlanResult result = leastCost(BONDS, owed, scenarios, new MatchSettings().reinvestIn("Bill"));
        assertThat(figure(result, "cost")).isCloseTo(0.95 * (0.4 * 196 + 0.6 * 80), CLOSE);
    }

    @Test
    void buysTodayOnlyAndLaterOnlyBondsWhenTheyAreOnSale() {
        Table bonds = bonds("Now,1,0,95", "Later,2,0,");
        Table scenarios = table("scenarios", "scenario,time,Later", "1,1,80", "1,2,1", "1,3,1");
        PlanResult result = leastCost(bonds, owed("3,100"), scenarios, new MatchSettings());
        assertThat(figure(result, "cost")).isCloseTo(76, CLOSE);
        assertThat(cells(result.plan(), "bond")).containsExactly("Now", "Later");
        assertThat(numbers(result.plan(), "time")).containsExactly(0, 1);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aDatedBondBoughtLaterKeepsItsMaturity() {
        Table bonds = bonds("Now,1,0,95", "Dated,2027-01-15,0,99");
        Table scenarios = table("scenarios", "scenario,time,Dated", "1,1,90", "1,2,");
        MatchSettings shared = new MatchSettings().settle(LocalDate.of(2025, 1, 15));
        PlanResult result = leastCost(bonds, OWED, scenarios, shared);
        assertThat(figure(result, "cost")).isCloseTo(85.5, CLOSE);
        assertThat(cells(result.plan(), "date")).containsExactly("2025-01-15", "2026-01-15");
    }

    @Test
    void refusesPricesThatStopBeforeTheBondOrTheLiabilitiesDo() {
        Table stopping = table("scenarios", "scenario,time,Bill", "1,1,90", "1,2,", "1,3,");
        assertThatThrownBy(() -> leastCost(BONDS, owed("3,100"), stopping, new MatchSettings()))
                .hasMessageContainingAll("\"Bill\"", "year 2");
        assertThatThrownBy(() -> leastCost(BONDS, owed("5,100"), SCENARIOS, new MatchSettings()))
                .hasMessageContainingAll("ends at year 2", "year 5");
    }

    @Test
    void checksRowsAtTimeZeroAndUsesTheBondTablesPrice() {
        Table scenarios = table("scenarios", "scenario,time,Bill", "1,0,97", "1,1,90", "1,2,90");
        PlanResult result = leastCost(BONDS, OWED, scenarios, new MatchSettings());
        assertThat(figure(result, "cost")).isCloseTo(85.5, CLOSE);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("time 0") && warning.contains("Bill"));
    }

    @Test
    void refusesABillThatCannotBeRolled() {
        Table bonds = bonds("Bill,1,0,95", "Note,1,5,99", "Long,2,0,90", "Once,1,0,95");
        for (String[] refusal : new String[][] {
            {"Nothing", "is no bond"}, {"Note", "pays a coupon"}, {"Long", "one period"}, {"Once", "no scenario column"}
        }) {
            assertThatThrownBy(() -> leastCost(bonds, OWED, SCENARIOS, new MatchSettings().reinvestIn(refusal[0])))
                    .hasMessageContainingAll("--reinvest-in", refusal[1], "1 year and a scenario column: \"Bill\".");
        }
    }

    @Test
    void reportsTheFaultsOfAllTablesTogether() {
        assertThatThrownBy(() -> leastCost(bonds("Bill,1,0,x"), owed("2,y"), SCENARIOS, new MatchSettings()))
                .hasMessageContainingAll("bonds, row 1", "liabilities, row 1");
    }

    @Test
    void stopsWhenCancelledAtAnyPhase() {
        for (String phase : new String[] {"Assembling the problem", "Drawing up the ledger"}) {
            Monitor monitor = new Monitor() {
                private volatile boolean cancelled;

                @Override
                public void warn(String message) {}

                @Override
                public void progress(String now, double fraction) {
                    cancelled |= now.equals(phase);
                }

                @Override
                public boolean isCancelled() {
                    return cancelled;
                }
            };
            assertThatThrownBy(() ->
                            MinCost.run(BONDS, OWED, SCENARIOS, new MinCostSettings(new MatchSettings()), monitor))
                    .isInstanceOf(CancelledException.class);
        }
    }

    @Test
    void warnsOfScenarioPricesForAnotherFace() {
        Table bonds = table("bonds", "bond,maturity,coupon_percent,price,face", "Bill,1,0,950,1000");
        assertThat(leastCost(bonds, OWED, SCENARIOS, new MatchSettings()).warnings())
                .anyMatch(warning -> warning.contains("at year 1 are far out of line with the payments of \"Bill\""));
    }

    @Test
    void warnsOfARateThatLooksLikeAFraction() {
        assertThat(leastCost(BONDS, OWED, SCENARIOS, new MatchSettings().carryPercent(0.03))
                        .warnings())
                .anyMatch(warning -> warning.contains("0.03% a year"));
    }

    @Test
    void saysHowMuchSurplusIsLost() {
        // One unit pays the 150 of year 2, and nothing is owed when its first coupon of 50 comes.
        Table scenarios = table("scenarios", "scenario,time", "1,1", "1,2");
        PlanResult result = leastCost(bonds("Note,2,50,180"), owed("2,150"), scenarios, new MatchSettings());
        assertThat(result.notes()).anyMatch(note -> note.contains("33.3% of the liabilities is lost"));
        assertThat(new Report().html(result)).contains("50%, 2 years");
    }

    @Test
    void leastBpoeWithLotsIsExportedAsLeastCvar() throws IOException {
        MinBpoeSettings settings = new MinBpoeSettings(new MatchSettings().minUnits(0.5)).budget(93.07);
        PlanResult result = MinBpoe.run(BONDS, OWED, SCENARIOS, settings, Monitor.SILENT);
        StringBuilder mps = new StringBuilder();
        result.writeMps(mps, Monitor.SILENT);
        assertThat(figure(result, "bpoe")).isStrictlyBetween(0.0, 1.0);
        assertThat(mps)
                .contains("least CVaR at alpha " + (1 - figure(result, "bpoe")), "INTORG", " level objective 1.0");
    }

    @Test
    void measuringTheLossesGivesTheSummaryEvenAtATie() {
        MinCostSettings settings =
                new MinCostSettings(new MatchSettings()).alpha(0.9).threshold(0.1);
        PlanResult result = MinCost.run(BONDS, owed("2,100.7"), SCENARIOS, settings, Monitor.SILENT);
        Table measured = TailRisk.run(result.losses(), new TailRiskSettings().threshold(0.1), Monitor.SILENT);
        assertThat(numbers(result.losses(), "loss")).containsOnly(0.1);
        assertThat(numbers(measured, "poe")).containsExactly(0);
        assertThat(numbers(measured, "bpoe")).containsExactly(1);
    }
}
