package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.core.api.Sheets.cells;
import static org.cashmatch.core.api.Sheets.numbers;
import static org.cashmatch.core.api.Sheets.owed;
import static org.cashmatch.core.api.Sheets.table;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.assertj.core.data.Offset;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cases that are small enough to work by hand. */
class SalesTest {
    private static final Offset<Double> CLOSE = within(1e-7);

    /** A two-year zero that is a bill after a year, when it fetches 90 or 98. */
    private static final Table ZEROS = Sheets.bonds("Bill,1,0,99", "Zero,2,0,80");

    private static final Table PRICES = table("scenarios", "scenario,time,Bill", "1,1,90", "2,1,98");

    private static MatchSettings selling(double costPercent) {
        return new MatchSettings().saleCostPercent(costPercent);
    }

    private static Table held(String columns, String cells) {
        return table(
                "bonds",
                "bond,maturity,coupon_percent,price,held_units" + columns,
                "Bill,1,0,95," + ",".repeat(cells.split(",", -1).length - 1),
                "Long,5,0,80,10" + cells);
    }

    private static PlanResult dedicate(Table bonds, MatchSettings shared) {
        return Dedicate.run(bonds, owed("1,100"), new DedicateSettings(shared), Monitor.SILENT);
    }

    private static PlanResult evaluate(MatchSettings shared, String... rows) {
        Table plan = Sheets.withHeader("plan", "time,bond,units,bought_time,sold_as", rows);
        return Evaluate.run(ZEROS, owed("1,100"), PRICES, plan, new EvaluateSettings(shared), Monitor.SILENT);
    }

    @Test
    void holdingsAreSoldAtTheirPriceLessTheCostOrAtTheirBid() {
        assertThat(dedicate(held("", ""), new MatchSettings()).cost()).isCloseTo(95, CLOSE);
        assertThat(dedicate(held("", ""), selling(1)).cost()).isCloseTo(95 - 792, CLOSE);
        assertThat(dedicate(held(",bid_price", ",78"), selling(1)).cost()).isCloseTo(95 - 780, CLOSE);
        assertThat(dedicate(held(",sale_cost_percent", ",5"), selling(1)).cost())
                .isCloseTo(95 - 760, CLOSE);
        PlanResult kept = dedicate(held(",may_sell", ",no"), selling(1));
        assertThat(kept.cost()).isCloseTo(95, CLOSE);
        assertThat(kept.warnings()).anyMatch(warning -> warning.contains("nothing can be sold"));
    }

    @Test
    void thePlanAndTheReportListWhatToSell() {
        PlanResult result = dedicate(held("", ""), selling(1));
        assertThat(cells(result.plan(), "bond")).containsExactly("Bill", "Long");
        assertThat(numbers(result.plan(), "units")).containsExactly(new double[] {1, -10}, CLOSE);
        assertThat(numbers(result.plan(), "expected_outlay")).containsExactly(new double[] {95, -792}, CLOSE);
        assertThat(cells(result.plan(), "bought_time")).containsOnlyNulls();
        assertThat(result.figure("sold_today")).isCloseTo(792, CLOSE);
        assertThat(new Report().html(result))
                .contains("Money released today", "697.0", "What to sell today", "792.0", "100.0%")
                .doesNotContain("No bond is sold");
    }

    @Test
    void aFreeSaleIsNotBoughtBack() {
        Table bonds = table("bonds", "bond,maturity,coupon_percent,price,held_units", "Bill,1,0,95,3");
        assertThat(numbers(dedicate(bonds, selling(0)).plan(), "units")).containsExactly(new double[] {-2}, CLOSE);
    }

    @Test
    void sharesAreOfWhatIsBought() {
        Table bonds = table(
                "bonds", "bond,maturity,coupon_percent,price,held_units", "A,1,0,90,", "B,1,0,95,", "Long,5,0,80,10");
        // Equal outlays m on A and B pay 100: m / 0.9 + m / 0.95 = 100.
        assertThat(dedicate(bonds, selling(0).maxShare("bond", 0.5)).cost())
                .isCloseTo(2 * 100 / (1 / 0.9 + 1 / 0.95) - 800, CLOSE);
    }

    @Test
    void aLaterSaleFetchesThePriceOfTheBondThatItHasBecome() {
        PlanResult result =
                MinCost.run(ZEROS, owed("1,100"), PRICES, new MinCostSettings(selling(2)).alpha(0.5), Monitor.SILENT);
        double units = 100 / (0.98 * 90);
        assertThat(result.cost()).isCloseTo(80 * units, CLOSE);
        PlanRow sale = result.rows().get(1);
        assertThat(sale.bond()).isEqualTo("Zero");
        assertThat(sale.time()).isEqualTo(1);
        assertThat(sale.units()).isCloseTo(-units, CLOSE);
        assertThat(sale.boughtTime()).hasValue(0);
        assertThat(sale.soldAs()).hasValue("Bill");
        assertThat(numbers(result.ledger(), "sales")[0]).isCloseTo(units * 0.98 * 94, CLOSE);
        assertThat(numbers(result.ledger(), "surplus")[0]).isCloseTo(units * 0.98 * 94 - 100, CLOSE);
    }

    @Test
    void aDatedBondIsSoldAtItsOwnColumnAndItsSellerKeepsACouponThatIsExDividend() {
        Table bonds = table(
                "bonds",
                "bond,maturity,coupon_percent,frequency,price,held_units,ex_dividend_days",
                "Gilt,2027-01-10,5,1,100,1,6");
        Table prices = table("scenarios", "scenario,time,Gilt", "1,1,99", "1,2,99.5");
        Table plan = table("plan", "time,bond,units", "1,Gilt,-1");
        EvaluateSettings settings = new EvaluateSettings(selling(0).settle(LocalDate.of(2025, 1, 7)));
        Table ledger = Evaluate.run(bonds, owed("2,0"), prices, plan, settings, Monitor.SILENT)
                .ledger();
        assertThat(numbers(ledger, "sales")).containsExactly(99, 0);
        assertThat(numbers(ledger, "income")).containsExactly(5, 5);
    }

    @Test
    void aBudgetMayBeNegativeDownToWhatTheHoldingsFetch() {
        Function<Double, PlanResult> within = budget -> MinCvar.run(
                held("", ""), owed("1,100"), PRICES, new MinCvarSettings(selling(0)).budget(budget), Monitor.SILENT);
        assertThat(within.apply(-752.5).cvar()).isCloseTo(50, CLOSE);
        assertThat(within.apply(-801.0).reason()).contains("The budget is below -800");
        assertThatThrownBy(() ->
                        new MinCvarSettings(new MatchSettings()).budget(-1).validate())
                .hasMessageContaining("--sale-cost-percent");
    }

    @Test
    void aFrontierFindsNegativeBudgetsAndTriesItsSalesOnFreshScenarios() {
        Table bonds = table("bonds", "bond,maturity,coupon_percent,price,held_units", "Bill,1,0,99,", "Zero,2,0,80,5");
        Table fresh = table("fresh", "scenario,time,Bill", "1,1,45");
        FrontierSettings settings = new FrontierSettings(selling(0))
                .minimize(FrontierSettings.Minimize.CVAR)
                .alpha(0.5)
                .points(2);
        List<PlanFigures> points = FrontierSweep.run(bonds, owed("1,100"), PRICES, fresh, settings, Monitor.SILENT)
                .results();
        assertThat(points.get(0).cost()).isCloseTo(80 * 100 / 94.0 - 400, within(1e-4));
        assertThat(points.get(1).cost()).isCloseTo(80 * 100 / 90.0 - 400, within(1e-4));
        assertThat(points.get(1).figure("fresh_cvar")).isCloseTo(50, within(1e-3));
    }

    @Test
    void aPlanThatSellsWhatItLacksIsRefusedByRow() {
        assertThatThrownBy(() ->
                        evaluate(selling(0), "0,Zero,1,,", "1,Zero,-0.75,0,", "1,Zero,-0.75,0,Bill", "0,Bill,-1,,"))
                .hasMessageContainingAll(
                        "row 3, column \"units\": sells 0.75 of \"Zero\", but only 0.25 are left",
                        "row 4, column \"units\": sells 1 of \"Bill\", but only 0 are left of those held")
                .hasMessageNotContaining("row 2");
        assertThatThrownBy(
                        () -> evaluate(selling(0), "1,Zero,-1,1,", "1,Zero,-1,0,Zero", "1,Bill,-1,0,", "1,cash,-1,,"))
                .hasMessageContainingAll(
                        "row 1, column \"bought_time\"",
                        "row 2, column \"sold_as\": must name a bond with the same remaining payments: \"Bill\"",
                        "row 3, column \"bond\": \"Bill\" cannot be sold then",
                        "row 4, column \"bond\": \"cash\" cannot be sold");
        assertThatThrownBy(() -> evaluate(new MatchSettings(), "0,Zero,1,,", "1,Zero,-1,0,"))
                .hasMessageContainingAll("row 2", "--sale-cost-percent");
        assertThatThrownBy(() -> evaluate(selling(0), "1,Zero,1,0,Bill"))
                .hasMessageContainingAll("row 1", "A sale has negative units");
    }

    @Test
    void aSaleThatTheMandateForbidsIsMeasuredWithAWarning() {
        PlanResult result = Evaluate.run(
                held(",may_sell", ",no"),
                owed("1,100"),
                PRICES,
                table("plan", "time,bond,units", "0,Long,-1"),
                new EvaluateSettings(selling(0)),
                Monitor.SILENT);
        assertThat(result.cost()).isEqualTo(-80);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("against may_sell, \"Long\""));
    }

    @ParameterizedTest
    @CsvSource({"84, true", "70, false"})
    void laterSalesFittedToOneFactorAreWarnedOf(double lastPriceOfZero, boolean warned) {
        Table prices =
                table("scenarios", "scenario,time,Bill,Zero", "1,1,90,80", "2,1,94,82", "3,1,98," + lastPriceOfZero);
        PlanResult result = MinCost.run(ZEROS, owed("1,100"), prices, new MinCostSettings(selling(0)), Monitor.SILENT);
        assertThat(result.warnings().stream().anyMatch(warning -> warning.contains("one factor")))
                .isEqualTo(warned);
    }

    @Test
    void noPlanNamesTheDateAndTheCapButNoStock() {
        Table bonds = table(
                "bonds",
                "bond,maturity,coupon_percent,price,max_units,held_units",
                "Bill,1,0,,,",
                "Zero,2,0,80,0.5,0.25");
        assertThat(MinCost.run(bonds, owed("1,100"), PRICES, new MinCostSettings(selling(0)), Monitor.SILENT)
                        .reason())
                .isEqualTo("No plan covers year 1 within the max_units of Zero. Loosen that limit.");
    }

    @Test
    void aDatedBondWithNoColumnIsSoldAsATermBondThatPaysTheSame() {
        Table bonds = table("bonds", "bond,maturity,coupon_percent,price", "Bill,1,0,99", "Strip,2027-01-07,0,80");
        Table fresh = table("fresh", "scenario,time,Bill,Strip", "1,1,50,45");
        FrontierSettings settings = new FrontierSettings(selling(0).settle(LocalDate.of(2025, 1, 7)))
                .minimize(FrontierSettings.Minimize.COST)
                .sweep(FrontierSettings.Parameter.THRESHOLD)
                .from(0)
                .to(0)
                .points(1);
        PlanFigures point = FrontierSweep.run(bonds, owed("1,90"), PRICES, fresh, settings, Monitor.SILENT)
                .results()
                .get(0);
        assertThat(point.cost()).isCloseTo(80, CLOSE);
        assertThat(point.rows().get(1).soldAs()).hasValue("Bill");
        assertThat(point.figure("fresh_cvar")).isCloseTo(45, CLOSE);
    }
}
