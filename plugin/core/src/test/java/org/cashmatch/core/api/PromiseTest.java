package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ComputedTable;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A fund buys one bill at a price that is drawn from a known distribution, so the true risk of any plan is known. */
class PromiseTest {
    private static final int RUNS = 80;
    private static final int COUNT = 500;

    private static final Table BONDS = new TableBuilder(
                    "bonds",
                    Column.text("bond"),
                    Column.number("maturity"),
                    Column.number("coupon_percent"),
                    Column.number("price"))
            .row("bill", 1, 0, 95)
            .build();

    private enum Vendor {
        PLAIN,
        SORTED,
        /** Draws high prices more often, and gives them less probability. */
        WEIGHTED,
        /** The first liability rises and falls with the price. */
        OWN_LIABILITIES,
        WHOLE_UNITS
    }

    @ParameterizedTest
    @EnumSource(Vendor.class)
    void thePromiseHoldsAsOftenAsItSaysAtLittleCost(Vendor vendor) {
        SplittableRandom random = new SplittableRandom(1);
        int broken = 0;
        int brokenWithout = 0;
        double spare = 0;
        for (int run = 0; run < RUNS; run++) {
            double[] draws = random.doubles(COUNT).map(u -> -Math.log(1 - u)).toArray();
            MinCostSettings settings =
                    new MinCostSettings(new MatchSettings().wholeUnits(vendor == Vendor.WHOLE_UNITS));
            brokenWithout += trueCvar(solve(vendor, draws, settings), vendor) > 0 ? 1 : 0;
            double cvar = trueCvar(solve(vendor, draws, settings.confidence(0.9)), vendor);
            broken += cvar > 0 ? 1 : 0;
            spare -= cvar / RUNS;
        }
        assertThat(broken).isLessThanOrEqualTo(RUNS / 10);
        assertThat(brokenWithout).isGreaterThan(RUNS / 4);
        assertThat(spare).as("of 1,000,000").isBetween(0.0, 50_000.0);
    }

    @Test
    void saysHowManyScenariosWouldDoAndSoManyDo() {
        MinCostSettings settings =
                new MinCostSettings(new MatchSettings()).maxBpoe(0.05).confidence(0.95);
        assertThatThrownBy(() -> solve(Vendor.PLAIN, new Random(1).doubles(799).toArray(), settings))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Use 800 scenarios or more");
        PlanResult result = solve(Vendor.PLAIN, new Random(1).doubles(800).toArray(), settings);
        assertThat(result.summary().columns()).isEqualTo(MinCost.summaryColumns(settings));
        assertThat(result.figure("cvar_bound")).isNegative();
        assertThat(result.figure("held_back")).isEqualTo(400);
        assertThat(result.warnings()).isEmpty();
        assertThat(new Report().html(result)).contains("With 95% confidence, the plan's bPOE is at most 5%");
    }

    @Test
    void certainPricesNeedNoMargin() {
        MinCostSettings settings = new MinCostSettings(new MatchSettings()).confidence(0.95);
        assertThat(solve(Vendor.PLAIN, new double[COUNT], settings).cost()).isCloseTo(95 * 9000, within(1e-3));
    }

    /** A later bill costs 99, a little less than cash, but once 130. The fit does not see that where it is held back. */
    @Test
    void takesNoRiskThatGainsLessThanItsMarginCosts() {
        int unseen = 0;
        for (int dear = 0; dear < 8; dear++) {
            double[] draws = new double[COUNT];
            Arrays.fill(draws, 4.5);
            draws[dear] = 20;
            PlanResult result = solve(
                    Vendor.PLAIN, draws, new MinCostSettings(new MatchSettings().carryPercent(0)).confidence(0.95));
            assertThat(result.cost()).isCloseTo(95 * 10_000, within(1e-3));
            unseen += result.figure("widening") == 0 ? 1 : 0;
        }
        assertThat(unseen).isPositive();
    }

    @Test
    void refusesAConfidenceThatNothingCanBearOut() {
        MatchSettings shared = new MatchSettings();
        assertThatThrownBy(new MinCostSettings(shared).confidence(95)::validate).hasMessageContaining("give 0.95");
        assertThatThrownBy(new MinCostSettings(shared).confidence(1)::validate).hasMessageContaining("to 0.999");
        assertThatThrownBy(new MinCostSettings(shared).confidence(0.9).maxBpoe(0)::validate)
                .hasMessageContaining("bPOE of 0");
    }

    /** At 0.9. The loss is the larger of year 2's, which is certain, and year 1's, which rises with a unit exponential. */
    private static double trueCvar(PlanResult result, Vendor vendor) {
        double today = result.rows().get(0).units();
        double later = result.rows().get(1).units();
        double slope = 2 * later + (vendor == Vendor.OWN_LIABILITIES ? 10_000 : 0);
        double floor = 1e6 - 100 * later;
        double start = 90 * later - 100 * today;
        double var = Math.max(Math.log(10), (floor - start) / slope);
        return start + slope * var + slope * Math.exp(-var) / 0.1;
    }

    private static PlanResult solve(Vendor vendor, double[] exponentials, MinCostSettings settings) {
        double stretch = vendor == Vendor.WEIGHTED ? 1.3 : 1;
        double[] x = Arrays.stream(exponentials).map(e -> stretch * e).toArray();
        if (vendor == Vendor.SORTED) {
            Arrays.sort(x);
        }
        double[] weights = Arrays.stream(x).map(e -> Math.exp(e / stretch - e)).toArray();
        double total = Arrays.stream(weights).sum();
        Table scenarios = new ComputedTable("scenarios", 2 * x.length)
                .integer("scenario", row -> row / 2)
                .number("time", row -> 1 + row % 2)
                .number("probability", row -> weights[row / 2] / total)
                .number("bill", row -> 90 + 2 * x[row / 2]);
        Table liabilities = vendor == Vendor.OWN_LIABILITIES
                ? new ComputedTable("liabilities", 2 * x.length)
                        .integer("scenario", row -> row / 2)
                        .number("time", row -> 1 + row % 2)
                        .number("amount", row -> row % 2 == 0 ? 10_000 * x[row / 2] : 1e6)
                : new ComputedTable("liabilities", 1).number("time", row -> 2).number("amount", row -> 1e6);
        return MinCost.run(BONDS, liabilities, scenarios, settings, Monitor.SILENT);
    }
}
