package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.core.api.Sheets.all;
import static org.cashmatch.core.api.Sheets.bonds;
import static org.cashmatch.core.api.Sheets.cells;
import static org.cashmatch.core.api.Sheets.owed;
import static org.cashmatch.core.api.Sheets.table;
import static org.cashmatch.core.api.TwoYearFund.BONDS;
import static org.cashmatch.core.api.TwoYearFund.OWED;
import static org.cashmatch.core.api.TwoYearFund.SCENARIOS;
import static org.cashmatch.core.job.Monitor.SILENT;

import java.time.LocalDate;
import java.util.Objects;
import java.util.function.BiFunction;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;

/** What runs on bonds without a date still runs when they bring one along. */
class CarriedDateTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 1, 2);
    private static final Table DATED = read(BONDS);
    private static final Table CURVE = table("curve", "maturity,zero_rate_percent", "1,5", "10,5");
    private static final GeneratorSettings TENTHS =
            new GeneratorSettings().step(0.1).horizon(2.0).count(20);

    private static Table read(Table bonds) {
        return Objects.requireNonNull(
                InputReader.run(bonds, null, null, null, new InputSettings().settle(TODAY), SILENT)
                        .bonds());
    }

    private static PlanResult inTenths(Table bonds, Table liabilities, MatchSettings settings) {
        return Dedicate.run(bonds, liabilities, new DedicateSettings(settings).step(0.1), SILENT);
    }

    private static PlanResult evaluate(Table plan, MatchSettings settings) {
        return Evaluate.run(DATED, OWED, SCENARIOS, plan, new EvaluateSettings(settings), SILENT);
    }

    @Test
    void scenariosAndPlansNeedNoWholeMonths() {
        PricedScenarios drawn = Generator.run(DATED, CURVE, TENTHS, SILENT);
        assertThat(all(drawn.scenarios()))
                .isEqualTo(all(Generator.run(BONDS, CURVE, TENTHS, SILENT).scenarios()));
        assertThat(cells(drawn.bonds(), "settlement_date")).containsOnly("2026-01-02");

        MinCostSettings settings = new MinCostSettings(new MatchSettings());
        PlanResult result = MinCost.run(drawn.bonds(), OWED, drawn.scenarios(), settings, SILENT);
        assertThat(all(result.plan()))
                .isEqualTo(all(MinCost.run(BONDS, OWED, drawn.scenarios(), settings, SILENT)
                        .plan()));
        assertThat(result.warnings())
                .anyMatch(line -> line.contains("2026-01-02, is not used") && line.contains("whole months"));
    }

    @Test
    void theDatePicksNoCurveUnlessItIsSetOrABondNeedsIt() {
        Table days = table("curve", "Date,1 Yr,2 Yr,10 Yr", "2026-01-02,3,3,3", "2026-01-05,5,5,5");
        Table first = table("curve", "Date,1 Yr,2 Yr,10 Yr", "2026-01-02,3,3,3");
        Table last = table("curve", "Date,1 Yr,2 Yr,10 Yr", "2026-01-05,5,5,5");
        GeneratorSettings settings = new GeneratorSettings().horizon(2.0).count(5);
        BiFunction<Table, Table, Object> drawn = (bonds, curve) ->
                all(Generator.run(bonds, curve, settings, SILENT).scenarios());

        assertThat(drawn.apply(DATED, days))
                .isEqualTo(drawn.apply(BONDS, last))
                .isNotEqualTo(drawn.apply(BONDS, first));
        Table maturing = read(table("bonds", "name,maturity,coupon_percent", "A,2027-01-02,0"));
        assertThat(drawn.apply(maturing, days)).isEqualTo(drawn.apply(maturing, first));
        settings.settle(TODAY);
        assertThat(drawn.apply(DATED, days)).isEqualTo(drawn.apply(DATED, first));
    }

    @Test
    void yieldPathsNeedNoWholeMonths() {
        PricerSettings zeros = new PricerSettings().kind(YieldKind.ZERO).compounding(Compounding.ANNUAL);
        Table yields = table("yields", "scenario,time,1Y,2Y", "1,0.1,4,5", "1,0.2,5,6");
        assertThat(all(Pricer.run(DATED, yields, zeros, SILENT).scenarios()))
                .isEqualTo(all(Pricer.run(BONDS, yields, zeros, SILENT).scenarios()));
    }

    @Test
    void aDedicationNeedsNoWholeMonths() {
        assertThat(inTenths(DATED, owed("1,100"), new MatchSettings()).cost()).isCloseTo(95, within(1e-9));
    }

    @Test
    void wholeMonthsAreNeededWhereTheDateIsSetOrAnythingFallsOnOne() {
        Table gilt = read(bonds("Gilt,2027-01-02,0,95"));
        assertThatThrownBy(() -> Generator.run(gilt, CURVE, TENTHS, SILENT)).hasMessageContaining("whole months");
        assertThatThrownBy(() -> inTenths(gilt, owed("1,100"), new MatchSettings()))
                .hasMessageContaining("whole months");
        assertThatThrownBy(() -> inTenths(DATED, table("owed", "date,amount", "2027-01-02,100"), new MatchSettings()))
                .hasMessageContaining("whole months");
        assertThatThrownBy(() -> inTenths(DATED, owed("1,100"), new MatchSettings().settle(TODAY)))
                .hasMessageContaining("whole months");
    }

    @Test
    void aPlanThatWasMadeForAnotherDateGoesByItsTimes() {
        Table plan = table("plan", "time,date,bond,units", "0,2026-03-02,Bill,0.98", "1,2027-03-02,Bill,1");
        PlanResult result = evaluate(plan, new MatchSettings());
        assertThat(result.cost()).isCloseTo(0.98 * 95, within(1e-9));
        assertThat(result.warnings())
                .anyMatch(line -> line.contains("2026-01-02, is not used") && line.contains("2026-03-02"));
        assertThatThrownBy(() -> evaluate(plan, new MatchSettings().settle(TODAY)))
                .hasMessageContaining("is not the date of");
    }

    @Test
    void aPlanThatHasOnlyDatesIsStillHeldToTheDate() {
        assertThatThrownBy(() -> evaluate(table("plan", "date,bond,units", "2025-12-01,Bill,1"), new MatchSettings()))
                .hasMessageContaining("is before");
    }
}
