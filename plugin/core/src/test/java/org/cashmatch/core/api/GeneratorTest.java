package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.core.api.Sheets.cells;
import static org.cashmatch.core.api.Sheets.names;
import static org.cashmatch.core.api.Sheets.numbers;
import static org.cashmatch.core.input.cell.Messages.table;

import java.time.LocalDate;
import java.util.Arrays;
import org.cashmatch.core.input.cell.Messages;
import org.cashmatch.core.job.CancelledException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.machine.Parallel;
import org.cashmatch.core.machine.Threads;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;

class GeneratorTest {
    private static final Table FLAT = table("time|discount_factor", "1|0.96");
    private static final Table DATED = table(
            "bond|maturity|coupon_percent|clean_price|issuer", "Bill|2025-03-10|0|98|A", "Note|2026-03-10|4|99.8|B");

    private final Messages said = new Messages();

    private static GeneratorSettings certain() {
        return new GeneratorSettings().volatility(0).count(1).horizon(2).settle(LocalDate.of(2024, 9, 10));
    }

    private static double[] longBond(GeneratorSettings settings) {
        return numbers(
                Generator.run(CaseStudy.bonds(), CaseStudy.curve(), settings.horizon(2), Monitor.SILENT)
                        .scenarios(),
                "30Y");
    }

    @Test
    void theCaseStudysCurveGivesThePapersPrices() {
        Table bonds = CaseStudy.bonds();
        String[] rows = new String[11];
        Arrays.setAll(
                rows, i -> "B" + i + "|" + numbers(bonds, "maturity")[i] + "|" + numbers(bonds, "coupon_percent")[i]);
        Table filled = Generator.run(table("bond|maturity|coupon_percent", rows), CaseStudy.curve(), certain(), said)
                .bonds();
        assertThat(numbers(filled, "price")).containsExactly(numbers(bonds, "price"), within(1e-4));
        assertThat(numbers(CaseStudy.liabilities(), "amount"))
                .hasSize(61)
                .startsWith(100, 101)
                .contains(110, 107.8)
                .endsWith(2.2, 0);
        assertThat(numbers(CaseStudy.publishedFrontier(), "budget")[11])
                .isEqualTo(numbers(CaseStudy.publishedResults(), "value")[0]);
    }

    @Test
    void withoutVolatilityPricesAreForwardPrices() {
        Table curve = table("time|discount_factor", "1|1.01", "2|0.95", "3|0.88");
        for (double meanReversion : new double[] {0, 0.3}) {
            Table scenarios = Generator.run(
                            table("bond|maturity|coupon_percent", "Z|1|0"),
                            curve,
                            certain().step(1).meanReversion(meanReversion),
                            said)
                    .scenarios();
            assertThat(numbers(scenarios, "Z")).containsExactly(new double[] {95 / 1.01, 88 / 0.95}, within(1e-12));
        }
    }

    @Test
    void aScenarioDependsOnlyOnTheSeedAndItsNumber() {
        double[] many = longBond(new GeneratorSettings().count(5000));
        assertThat(many).startsWith(longBond(new GeneratorSettings().count(1100)));
        assertThat(Arrays.stream(many).distinct().count()).isEqualTo(many.length);
        assertThat(longBond(new GeneratorSettings().count(1).seed(2))[0]).isNotEqualTo(many[0]);
        int others = Parallel.threads() == 1 ? 3 : 1;
        assertThat(Threads.with(others, () -> longBond(new GeneratorSettings().count(5000))))
                .isEqualTo(many);
    }

    @Test
    void datedBondsAreJoinedByBondsThatAreOnSaleLaterOnly() {
        PricedScenarios result = Generator.run(DATED, FLAT, certain(), said);
        assertThat(names(result.scenarios()))
                .containsExactly("scenario", "time", "CM-6M", "CM-1Y", "CM-2Y", "CM-5Y", "CM-10Y", "CM-20Y", "CM-30Y");
        assertThat(result.bonds().columns()).isEqualTo(Generator.bondColumns(DATED, FLAT, certain(), said));
        assertThat(said.notes)
                .anyMatch(note -> note.contains("--dated-later"))
                .anyMatch(note -> note.contains("extended"));
        assertThat(said.warnings).isEmpty();
        Table again = Generator.run(result.bonds(), FLAT, certain(), said).bonds();
        assertThat(cells(again, "price"))
                .isEqualTo(cells(result.bonds(), "price"))
                .endsWith(null, null, null, null, null);
        assertThatThrownBy(() -> Generator.run(DATED, FLAT, certain().laterBonds(LaterBondSet.NEVER), said))
                .hasMessageContaining("--later-bonds");
    }

    @Test
    void surplusCanBeKeptInAnAddedBillThatIsNotBoughtToday() {
        // The bill's 100 after half a year grow at the flat curve's rate, until 100 are owed in year 2.
        Table bill = table("bond|maturity|coupon_percent|price", "Bill|2025-03-10|0|99");
        Table read = InputReader.run(bill, null, null, null, new InputSettings().laterBonds(LaterBondSet.ALWAYS), said)
                .bonds();
        for (Table bonds : new Table[] {bill, read}) {
            PricedScenarios made = Generator.run(bonds, FLAT, certain(), Monitor.SILENT);
            MatchSettings shared =
                    new MatchSettings().settle(LocalDate.of(2024, 9, 10)).reinvestIn("CM-6M");
            PlanResult result = MinCost.run(
                    made.bonds(),
                    table("time|amount", "2|100"),
                    made.scenarios(),
                    new MinCostSettings(shared).threshold(1),
                    said);
            double units = (100 * 0.96 * 0.96 - 1) / (100 * Math.sqrt(0.96));
            assertThat(numbers(result.summary(), "cost")).containsExactly(new double[] {99 * units}, within(1e-7));
            assertThat(cells(result.plan(), "bond")).startsWith("Bill");
        }
        assertThat(said.warnings).isEmpty();
    }

    @Test
    void aDatedBondBoughtLaterKeepsItsDate() {
        Table scenarios =
                Generator.run(DATED, FLAT, certain().datedLater(true), said).scenarios();
        double half = Math.sqrt(0.96);
        assertThat(names(scenarios)).containsExactly("scenario", "time", "Note");
        assertThat(numbers(scenarios, "Note"))
                .containsExactly(new double[] {2 * half + 102 * 0.96, 102 * half, 0, 0}, within(1e-12));
    }

    @Test
    void warnsWherePricesAndCurveDisagree() {
        Generator.run(CaseStudy.bonds(), CaseStudy.curve(), certain(), said);
        assertThat(said.warnings).isEmpty();
        Generator.run(CaseStudy.bonds(), FLAT, certain(), said);
        assertThat(said.warnings).singleElement().asString().contains("disagree", "\"30Y\"");
    }

    @Test
    void roundedMonthsAreMonthsAndTheHorizonIsReached() {
        Table scenarios = Generator.run(
                        CaseStudy.bonds(), FLAT, certain().step(0.0833).horizon(0.2), said)
                .scenarios();
        assertThat(numbers(scenarios, "time")).containsExactly(1 / 12.0, 2 / 12.0, 0.25);
    }

    @Test
    void refusesBadSettingsTogether() {
        assertThatThrownBy(() -> new GeneratorSettings()
                        .volatility(2)
                        .meanReversion(Double.NaN)
                        .count(0)
                        .horizon(1e9)
                        .step(0)
                        .validate())
                .hasMessageContainingAll("--volatility", "--mean-reversion", "--count", "--horizon", "--step");
        assertThatThrownBy(() -> certain().step(0.1).validate()).hasMessageContaining("whole months");
        assertThatThrownBy(() -> Generator.bondColumns(
                        DATED, FLAT, certain().bondColumns(ColumnNames.NONE.with("price", "Ask")), said))
                .hasMessageContaining("Ask");
    }

    @Test
    void refusesWhatCannotBeHeld() {
        assertThatThrownBy(() -> Generator.run(
                        CaseStudy.bonds(), FLAT, certain().count(10_000_000).horizon(1000), said))
                .hasMessageContaining("-Xmx");
        assertThatThrownBy(() -> Generator.run(
                        CaseStudy.bonds(),
                        FLAT,
                        certain().volatility(0.2).meanReversion(0).horizon(100),
                        said))
                .hasMessageContaining("overflow");
    }

    @Test
    void stopsWhenCancelledWhileDrawing() {
        Monitor impatient = new Monitor() {
            private volatile boolean drawing;

            @Override
            public void warn(String message) {}

            @Override
            public void progress(String phase, double fraction) {
                drawing |= phase.startsWith("Generating") && fraction > 0;
            }

            @Override
            public boolean isCancelled() {
                return drawing;
            }
        };
        assertThatThrownBy(
                        () -> Generator.run(CaseStudy.bonds(), FLAT, certain().count(500_000), impatient))
                .isInstanceOf(CancelledException.class);
    }
}
