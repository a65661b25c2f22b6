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

import java.io.IOException;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;

class DedicateTest {
    private static final Offset<Double> CLOSE = within(1e-6);
    private static final Table ZEROS = bonds("Z1,1,0,95", "Z2,2,0,90", "Z3,3,0,80");

    private static PlanResult stepped(Table bonds, Table owed, MatchSettings shared) {
        return Dedicate.run(bonds, owed, new DedicateSettings(shared).step(1), Monitor.SILENT);
    }

    private static PlanResult unstepped(Table bonds, Table owed, MatchSettings shared) {
        return Dedicate.run(bonds, owed, new DedicateSettings(shared), Monitor.SILENT);
    }

    private static Table yearly(int firstYear, int... amounts) {
        return owed(IntStream.range(0, amounts.length)
                .mapToObj(i -> (firstYear + i) + "," + amounts[i])
                .toArray(String[]::new));
    }

    /** Luenberger, Investment Science. The optima are those of Uryasev's case study and of AMPL's notebook. */
    @Test
    void meetsLuenbergersOptima() {
        Table bonds = bonds(
                "B1,6,10,109",
                "B2,6,7,94.8",
                "B3,6,8,99.5",
                "B4,5,6,93.1",
                "B5,5,7,97.2",
                "B6,4,5,92.9",
                "B7,3,10,110",
                "B8,3,8,104",
                "B9,2,7,102",
                "B10,1,0,95.2");
        Table owed = yearly(1, 100, 200, 800, 100, 800, 1200);
        assertThat(figure(stepped(bonds, owed, new MatchSettings()), "cost")).isCloseTo(2381.14, within(0.005));
        assertThat(figure(stepped(bonds, owed, new MatchSettings().carryPercent(0)), "cost"))
                .isCloseTo(2305.691648, CLOSE);
    }

    /** Cornuejols and Tutuncu, Optimization Methods in Finance. The optimum is that of public solutions. */
    @Test
    void meetsCornuejolsAndTutuncusOptimum() {
        Table bonds = bonds(
                "B1,1,5,102",
                "B2,2,3.5,99",
                "B3,2,5,101",
                "B4,3,3.5,98",
                "B5,4,4,98",
                "B6,5,9,104",
                "B7,5,6,100",
                "B8,6,8,101",
                "B9,7,9,102",
                "B10,8,7,94");
        Table owed = yearly(1, 12000, 18000, 20000, 20000, 16000, 15000, 12000, 10000);
        assertThat(figure(unstepped(bonds, owed, new MatchSettings().carryPercent(0)), "cost"))
                .isCloseTo(93944.5035, within(1e-4));
    }

    /** The LINGO manual's model PBOND: 195.7265, of which 10 is due now. */
    @Test
    void meetsLingosOptimumInWholeUnits() {
        Table bonds = table(
                "bonds", "bond,maturity,coupon_percent,frequency,price,face", "B1,5,6,1,0.98,1", "B2,12,6.5,1,0.965,1");
        Table owed = yearly(0, 10, 11, 12, 14, 15, 17, 19, 20, 22, 24, 26, 29, 31, 33, 36);
        PlanResult result =
                stepped(bonds, owed, new MatchSettings().carryPercent(4).wholeUnits(true));
        assertThat(figure(result, "cost")).isCloseTo(185.7265, within(1e-4));
        assertThat(figure(result, "due_now")).isEqualTo(10);
    }

    @Test
    void pricesEachLiabilityAtItsDiscountFactor() {
        PlanResult result = stepped(ZEROS, yearly(1, 100, 200, 50), new MatchSettings());
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(numbers(result.plan(), "face_amount")).containsExactly(new double[] {100, 200, 50}, CLOSE);
        assertThat(numbers(result.plan(), "expected_outlay")).containsExactly(new double[] {95, 180, 40}, CLOSE);
        assertThat(numbers(result.ledger(), "shadow_price")).containsExactly(new double[] {0.95, 0.9, 0.8}, CLOSE);
        assertThat(result.values()).containsEntry("poe", 0.0).containsEntry("bpoe", null);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void movesMoneyToTheSafeSideAndSetsAsideWhatReachesToday() {
        // Out: 30 moves to today and 100 to year 1. In: 40 and all that Late pays move to year 2.
        Table owed = owed("0,7", "0.4,30", "1.5,100", "1.7,-40", "2,140");
        PlanResult result = stepped(bonds("Z1,1,0,95", "Late,1.2,0,91"), owed, new MatchSettings());
        assertThat(figure(result, "cost")).isCloseTo(30 + 95 + 91, CLOSE);
        assertThat(result.values())
                .containsEntry("due_now", 7.0)
                .containsEntry("set_aside", 30.0)
                .containsEntry("moved_out", 130.0);
        assertThat(figure(result, "moved_in")).isCloseTo(140, CLOSE);
        assertThat(result.notes()).anyMatch(note -> note.contains("30 cash to set aside"));
    }

    @Test
    void takesRoundedMonthsForMonths() {
        Table owed = owed("0.083,100", "0.1667,100");
        PlanResult result = Dedicate.run(
                bonds("M1,0.0833,0,99", "M2,0.167,0,98"),
                owed,
                new DedicateSettings(new MatchSettings()).step(0.0833),
                Monitor.SILENT);
        assertThat(figure(result, "cost")).isCloseTo(197, CLOSE);
        assertThat(result.values()).containsEntry("moved_out", 0.0).containsEntry("moved_in", 0.0);
    }

    @Test
    void aLastRowOfZeroStillSetsTheHorizon() {
        assertThat(numbers(
                        stepped(ZEROS, owed("1,100", "3,0"), new MatchSettings())
                                .ledger(),
                        "time"))
                .containsExactly(1, 2, 3);
    }

    @Test
    void carriesCashByActualDaysBetweenLiabilityDates() {
        // The bill pays before the first date and counts on it; the second date is 73 days later.
        Table bonds = table("bonds", "bond,maturity,coupon_percent,price", "Bill,2025-02-20,0,90");
        Table owed = table("liabilities", "date,amount", "2025-03-01,100", "2025-05-13,200");
        PlanResult result = unstepped(
                bonds,
                owed,
                new MatchSettings().settle(LocalDate.of(2025, 1, 1)).carryPercent(10));
        assertThat(figure(result, "cost")).isCloseTo(0.9 * (100 + 200 / Math.pow(1.1, 0.2)), CLOSE);
        assertThat(numbers(result.ledger(), "time")).containsExactly(59 / 365.0, 132 / 365.0);
        assertThat(cells(result.plan(), "date")).containsExactly("2025-01-01", "2025-03-01");
    }

    @Test
    void aTermInMonthsMeetsTheDateSoManyMonthsOn() {
        Table owed = table("liabilities", "date,amount", "2025-07-01,100");
        MatchSettings shared = new MatchSettings().settle(LocalDate.of(2025, 1, 1));
        assertThat(figure(unstepped(bonds("6M,0.5,0,97"), owed, shared), "cost"))
                .isCloseTo(97, CLOSE);
    }

    @Test
    void aDatedGridStepsByMonthsFromSettlement() {
        Table owed = table("liabilities", "date,amount", "2024-02-29,100", "2024-04-15,100");
        MatchSettings shared =
                new MatchSettings().settle(LocalDate.of(2024, 1, 31)).carryPercent(0);
        PlanResult result = Dedicate.run(ZEROS, owed, new DedicateSettings(shared).step(1 / 12.0), Monitor.SILENT);
        assertThat(cells(result.ledger(), "date")).containsExactly("2024-02-29", "2024-03-31");
        assertThat(numbers(result.ledger(), "time")).containsExactly(1 / 12.0, 2 / 12.0);
        assertThat(result.values()).containsEntry("moved_out", 100.0);
    }

    @Test
    void coversEveryScenarioOfTheLiabilities() {
        Table owed = table("liabilities", "scenario,time,amount", "a,1,100", "a,2,50", "b,1,60", "b,2,200");
        PlanResult result = stepped(ZEROS, owed, new MatchSettings());
        assertThat(figure(result, "cost")).isCloseTo(95 + 180, CLOSE);
        assertThat(numbers(result.ledger(), "surplus")).containsExactly(new double[] {20, 75}, CLOSE);
    }

    @Test
    void keepsHoldingsCapsAndHaircuts() {
        // Holdings pay 50. A is capped at 100. B pays 81 a unit, and gives the other 162.
        Table bonds = table(
                "bonds",
                "bond,maturity,coupon_percent,price,held_units,max_units,default_percent",
                "A,2,0,80,0.5,1,",
                "B,2,0,75,,,10");
        PlanResult result = stepped(bonds, owed("2,312"), new MatchSettings());
        assertThat(figure(result, "cost")).isCloseTo(80 + 2 * 75, CLOSE);
        assertThat(numbers(result.ledger(), "income")).containsExactly(new double[] {0, 312}, CLOSE);
        assertThat(numbers(result.ledger(), "liability")).containsExactly(0, 312);
    }

    @Test
    void cashSetAsideCountsInTheCostThatSharesAreOf() {
        // With 20 set aside, 80 a = (80 a + 100 (1 - a) + 20) / 2 gives a = 2/3.
        Table bonds = table("bonds", "bond,maturity,coupon_percent,price,Issuer", "A,1,0,80,x", "B,1,0,100,y");
        PlanResult result = stepped(bonds, owed("0.5,20", "1,100"), new MatchSettings().maxShare("issuer", 0.5));
        assertThat(numbers(result.plan(), "units")).containsExactly(new double[] {2 / 3.0, 1 / 3.0}, CLOSE);
    }

    @Test
    void rowOrderDoesNotChooseBetweenTwins() {
        Table owed = owed("1,100");
        assertThat(cells(
                        stepped(bonds("A,1,0,95", "B,1,0,95"), owed, new MatchSettings())
                                .plan(),
                        "bond"))
                .isEqualTo(cells(
                        stepped(bonds("B,1,0,95", "A,1,0,95"), owed, new MatchSettings())
                                .plan(),
                        "bond"));
    }

    @Test
    void noPlanIsAResultThatNamesTheDateAndStillExports() throws IOException {
        PlanResult result = stepped(ZEROS, owed("1,100", "4,100"), new MatchSettings());
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.reason()).contains("year 4");
        assertThat(result.values()).containsEntry("cost", null).containsEntry("reason", result.reason());
        assertThat(result.plan().rowCount()).hasValue(0);
        StringBuilder mps = new StringBuilder();
        result.writeMps(mps, Monitor.SILENT);
        assertThat(mps).contains("ROWS", "COLUMNS", "ENDATA");
    }

    @Test
    void refusesDatesThatCannotBePlaced() {
        Table owed = table("liabilities", "date,amount", "2024-06-30,100", "2026-01-01,100");
        assertThatThrownBy(() -> stepped(ZEROS, owed, new MatchSettings()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--settle");
        assertThatThrownBy(() -> stepped(ZEROS, owed, new MatchSettings().settle(LocalDate.of(2025, 1, 1))))
                .hasMessageContainingAll("row 1", "2024-06-30", "before");
        DedicateSettings weekly = new DedicateSettings(new MatchSettings().settle(LocalDate.of(2024, 1, 1))).step(0.02);
        assertThatThrownBy(() -> Dedicate.run(ZEROS, owed, weekly, Monitor.SILENT))
                .hasMessageContaining("whole months");
    }

    @Test
    void refusesAGridPastTheLimit() {
        DedicateSettings fine = new DedicateSettings(new MatchSettings()).step(0.001);
        assertThatThrownBy(() -> Dedicate.run(ZEROS, owed("900,1"), fine, Monitor.SILENT))
                .hasMessageContaining("900,000 periods");
    }

    @Test
    void sharesThatTooFewBondsCannotFillAreNamedAtOnce() {
        Table bonds = Sheets.bonds("A,1,0,95", "B,1,0,96", "C,1,0,97");
        MatchSettings shared = new MatchSettings().maxShare("bond", 0.4).maxBonds(2);
        PlanResult result = Dedicate.run(bonds, Sheets.owed("1,100"), new DedicateSettings(shared), Monitor.SILENT);
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.reasonMessage().settings())
                .containsExactly(Setting.MAX_SHARE, Setting.MAX_BONDS, Setting.CARRY_PERCENT);
        assertThat(Dedicate.run(
                                bonds,
                                Sheets.owed("1,100"),
                                new DedicateSettings(shared.carryPercent(0)),
                                Monitor.SILENT)
                        .hasPlan())
                .isTrue();
    }
}
