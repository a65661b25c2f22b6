package org.cashmatch.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cashmatch.core.api.Dedicate;
import org.cashmatch.core.api.DedicateSettings;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.api.MinBpoe;
import org.cashmatch.core.api.MinBpoeSettings;
import org.cashmatch.core.api.MinCost;
import org.cashmatch.core.api.MinCostSettings;
import org.cashmatch.core.api.PlanResult;
import org.cashmatch.core.api.PricedScenarios;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.result.report.Row;
import org.cashmatch.core.table.ComputedTable;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Figures;

/**
 * Our best plan in lots after 10 seconds against that of HiGHS after 60, with cash carried at 0%. The bonds are those of
 * {@link Pension}. {@code SCHEDULE} may name a file of dated liabilities, from 10 September 2024 on, to try as well.
 */
final class LotsAgainstHighs {
    private static final int OUR_SECONDS = 10;
    private static final int THEIR_SECONDS = 60;
    private static final int SCENARIOS = 200;

    private LotsAgainstHighs() {}

    static void compare() {
        Sheet.header("liabilities", "rule", "ours, 10 s", "proven gap, %", "HiGHS, 60 s", "ours over HiGHS, %");
        String schedule = System.getenv("SCHEDULE");
        if (schedule != null) {
            Table dated = WholeJob.open(Path.of(schedule));
            dedicate("the schedule", dated, "at most 10 bonds", rule -> rule.maxBonds(10));
        }
        Table thirty = pension(30, 1);
        dedicate("30 years", thirty, "at most 15 bonds", rule -> rule.maxBonds(15));
        dedicate("30 years", thirty, "at least 1,500,000 units", rule -> rule.minUnits(1.5e6));
        dedicate("20 years", pension(20, 1), "at most 6 bonds", rule -> rule.maxBonds(6));
        dedicate("30 years, in ten-thousandths", pension(30, 1e-4), "whole units", rule -> rule.wholeUnits(true));
        dedicate(
                "30 years, in ten-thousandths",
                pension(30, 1e-4),
                "whole units of at most 15 bonds",
                rule -> rule.wholeUnits(true).maxBonds(15));
        withScenarios(pension(50, 1));
    }

    private static void dedicate(String name, Table liabilities, String rule, UnaryOperator<MatchSettings> lots) {
        DedicateSettings settings = new DedicateSettings(lots.apply(shared()));
        row(name, rule, Dedicate.run(Pension.bonds(), liabilities, settings, Monitor.SILENT));
    }

    private static void withScenarios(Table liabilities) {
        PricedScenarios priced =
                Pension.generate(Pension.generator(1).horizon(50).count(SCENARIOS));
        Function<MatchSettings, PlanResult> cheapest = shared -> MinCost.run(
                priced.bonds(), liabilities, priced.scenarios(), new MinCostSettings(shared), Monitor.SILENT);
        String name = "50 years, " + SCENARIOS + " scenarios";
        PlanResult inLots = cheapest.apply(shared().maxBonds(10));
        row(name, "at most 10 bonds", inLots);
        // At that plan's cost the least bPOE is about 0.1. The export holds the least CVaR at the bPOE that we find,
        // which is 0 for our plan, so HiGHS has a lower bPOE just where it gets below 0.
        MinBpoeSettings within = new MinBpoeSettings(shared().maxBonds(10)).budget(inLots.cost());
        PlanResult least = MinBpoe.run(priced.bonds(), liabilities, priced.scenarios(), within, Monitor.SILENT);
        String theirs = "CVaR " + Figures.rounded(highs(least), 4) + " at our bPOE";
        Sheet.row(
                name,
                "the same, least bPOE at that cost",
                "bPOE " + Figures.rounded(least.bpoe(), 4),
                100 * least.gap(),
                theirs,
                "");
    }

    private static void row(String name, String rule, PlanResult ours) {
        double theirs = highs(ours);
        boolean hasPlan = Double.isFinite(theirs);
        Sheet.row(
                name,
                rule,
                Figures.rounded(ours.cost(), 7),
                100 * ours.gap(),
                hasPlan ? Figures.rounded(theirs, 7) : "no plan",
                hasPlan ? (Object) (100 * (ours.cost() / theirs - 1)) : "");
    }

    private static double highs(PlanResult ours) {
        return new Highs()
                .solve(out -> ours.writeMps(out, Monitor.SILENT), "time_limit=" + THEIR_SECONDS, "mip_rel_gap=1e-6")
                .best();
    }

    private static MatchSettings shared() {
        return Pension.settled().carryPercent(0).timeLimit(OUR_SECONDS);
    }

    /** The example's first years, times a factor. */
    private static Table pension(int years, double factor) {
        List<Row> rows = Row.all(Pension.liabilities());
        return new ComputedTable("liabilities", 2 * years)
                .text("date", row -> rows.get(row).text("date"))
                .number(
                        "amount",
                        row -> factor * Double.parseDouble(rows.get(row).text("amount")));
    }
}
