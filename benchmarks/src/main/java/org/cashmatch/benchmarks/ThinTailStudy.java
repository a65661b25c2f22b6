package org.cashmatch.benchmarks;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.cashmatch.core.api.CaseStudy;
import org.cashmatch.core.api.Evaluate;
import org.cashmatch.core.api.EvaluateSettings;
import org.cashmatch.core.api.Generator;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.api.MinCost;
import org.cashmatch.core.api.MinCostSettings;
import org.cashmatch.core.api.PlanResult;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Rows;
import org.cashmatch.core.table.Table;

/**
 * Measures how far a plan's bPOE on fresh scenarios lies above what it was fitted to. The warning of a thin tail rests
 * on these figures. Prints the Markdown table of docs/validation.md.
 */
final class ThinTailStudy {
    private static final int FRESH_SCENARIOS = 100_000;
    private static final long FRESH_SEED = 1000;
    private static final int SEEDS = 5;

    /** The case study at another step, or with its surplus reinvested, and the fits to try on it. */
    private record Variant(String name, double step, boolean reinvests, List<Fit> fits) {}

    /** A bPOE limit, and the scenario counts to fit it to. */
    private record Fit(double maxBpoe, int... counts) {}

    private static final List<Variant> VARIANTS = List.of(
            new Variant(
                    "as it is",
                    0.5,
                    false,
                    List.of(
                            new Fit(0.5, 200, 1000, 2000),
                            new Fit(0.1, 200, 1000, 2000, 5000, 10_000, 20_000),
                            new Fit(0.02, 5000),
                            new Fit(0, 200, 1000, 10_000))),
            new Variant("yearly steps", 1, false, List.of(new Fit(0.1, 1000, 5000))),
            new Variant("reinvested", 0.5, true, List.of(new Fit(0.1, 200, 1000, 5000))));

    private ThinTailStudy() {}

    static void run() {
        Sheet.header(
                "case study",
                "bPOE limit",
                "scenarios",
                "in the tail",
                "later purchases",
                "fresh bPOE: mean",
                "least to most");
        for (Variant variant : VARIANTS) {
            Table fresh = scenarios(variant, FRESH_SCENARIOS, FRESH_SEED);
            for (Fit fit : variant.fits()) {
                for (int count : fit.counts()) {
                    System.out.println(row(variant, fit.maxBpoe(), count, fresh));
                }
            }
        }
    }

    private static String row(Variant variant, double maxBpoe, int count, Table fresh) {
        MatchSettings shared = variant.reinvests() ? new MatchSettings().reinvestIn("6M") : new MatchSettings();
        Table bonds = CaseStudy.bonds();
        Table liabilities = CaseStudy.liabilities();
        DoubleSummaryStatistics delivered = new DoubleSummaryStatistics();
        DoubleSummaryStatistics purchases = new DoubleSummaryStatistics();
        for (int seed = 1; seed <= SEEDS; seed++) {
            MinCostSettings limit = new MinCostSettings(shared).maxBpoe(maxBpoe);
            PlanResult fitted = MinCost.run(bonds, liabilities, scenarios(variant, count, seed), limit, Monitor.SILENT);
            if (!fitted.hasPlan()) {
                throw new IllegalStateException(fitted.reason());
            }
            PlanResult tried = Evaluate.run(
                    bonds, liabilities, fresh, fitted.plan(), new EvaluateSettings(shared), Monitor.SILENT);
            delivered.accept((Double) Objects.requireNonNull(tried.values().get("bpoe")));
            purchases.accept(laterPurchases(fitted.plan()));
        }
        return String.format(
                Locale.ROOT,
                "| %s | %s | %,d | %,.0f | %.0f | %.3f | %.3f to %.3f |",
                variant.name(),
                maxBpoe,
                count,
                maxBpoe * count,
                purchases.getAverage(),
                delivered.getAverage(),
                delivered.getMin(),
                delivered.getMax());
    }

    private static Table scenarios(Variant variant, int count, long seed) {
        var settings =
                CaseStudy.generatorSettings().step(variant.step()).count(count).seed(seed);
        return Generator.run(CaseStudy.bonds(), CaseStudy.curve(), settings, Monitor.SILENT)
                .scenarios();
    }

    private static int laterPurchases(Table plan) {
        int count = 0;
        try (Rows rows = plan.open()) {
            while (rows.next()) {
                count += rows.number(0) > 0 ? 1 : 0;
            }
        }
        return count;
    }
}
