package org.cashmatch.benchmarks;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.cashmatch.core.api.CaseStudy;
import org.cashmatch.core.api.Compounding;
import org.cashmatch.core.api.CurveSettings;
import org.cashmatch.core.api.Evaluate;
import org.cashmatch.core.api.EvaluateSettings;
import org.cashmatch.core.api.Generator;
import org.cashmatch.core.api.GeneratorSettings;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.api.MinCost;
import org.cashmatch.core.api.MinCostSettings;
import org.cashmatch.core.api.PlanResult;
import org.cashmatch.core.api.PricedScenarios;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.result.report.Row;
import org.cashmatch.core.table.ComputedTable;
import org.cashmatch.core.table.Table;

/**
 * The pension example against the case study, each from its bond list to a plan that is tested on fresh scenarios. The
 * bonds are the example's, or those of the FedInvest file of 9 September 2024 that {@code FEDINVEST} names.
 */
final class Pension {
    private static final Path FOLDER = Path.of("examples/pension");
    private static final LocalDate SETTLEMENT = LocalDate.of(2024, 9, 10);
    private static final int SCENARIOS = 10_000;
    private static final int TARGET = 5;
    private static final int MOST_SECONDS = 120;

    private record Times(int bonds, double run, double solve) {}

    private Pension() {}

    static void compare() {
        Times study = time(
                seed -> Generator.run(
                        CaseStudy.bonds(),
                        CaseStudy.curve(),
                        CaseStudy.generatorSettings().count(SCENARIOS).seed(seed),
                        Monitor.SILENT),
                CaseStudy.liabilities(),
                new MatchSettings());
        Sheet.header("10,000 scenarios", "bonds", "whole run, s", "times the case study", "solve alone, s", "times");
        Sheet.row("the case study", study.bonds, study.run, "", study.solve, "");
        row("pension, cash carried (the example)", study, settled().carryPercent(0));
        row("pension, surplus lost", study, settled());
        row("pension, surplus reinvested", study, settled().reinvestIn("CM-6M"));
    }

    /** The example with sales, or with liabilities that follow inflation, against the example as it is. */
    static void features() {
        Table fixed = liabilities();
        Times plain = time(seed -> generate(yearly(seed)), fixed, settled().carryPercent(0));
        Sheet.header("pension, 10,000 scenarios", "bonds", "whole run, s", "times neither", "solve alone, s", "times");
        Sheet.row("neither", plain.bonds, plain.run, "", plain.solve, "");
        MatchSettings selling = settled().carryPercent(0).saleCostPercent(0.2);
        feature(
                "sales after 5 years",
                plain,
                () -> time(seed -> generate(yearly(seed).sellAfter(5)), fixed, selling));

        feature(
                "liabilities linked to inflation",
                plain,
                () -> time(
                        seed -> generate(yearly(seed).inflationPercent(2.2)),
                        linked(fixed),
                        settled().carryPercent(0)));
    }

    /** With one factor a hedge by sales is worthless, and on a finer grid it takes many minutes. */
    private static GeneratorSettings yearly(long seed) {
        return generator(seed)
                .step(1)
                .meanReversion(0.03)
                .volatility(0.006)
                .meanReversion2(0.4)
                .volatility2(0.009);
    }

    private static Table linked(Table liabilities) {
        List<Row> rows = Row.all(liabilities);
        return new ComputedTable("liabilities", rows.size())
                .text("date", row -> rows.get(row).text("date"))
                .text("amount", row -> rows.get(row).text("amount"))
                .text("linked_to", row -> "inflation");
    }

    private static void feature(String name, Times base, Supplier<Times> timing) {
        try {
            Times times = timing.get();
            Sheet.row(name, times.bonds, times.run, times.run / base.run, times.solve, times.solve / base.solve);
        } catch (IllegalStateException unproven) {
            Sheet.row(name, "", "", "", "FAILED within " + MOST_SECONDS + " s. " + unproven.getMessage(), "");
        }
    }

    static MatchSettings settled() {
        return new MatchSettings().settle(SETTLEMENT);
    }

    private static void row(String name, Times study, MatchSettings shared) {
        Times times = time(Pension::generate, liabilities(), shared);
        Sheet.row(
                name,
                times.bonds,
                times.run,
                Sheet.atMost(times.run / study.run, TARGET),
                times.solve,
                times.solve / study.solve);
    }

    private static PricedScenarios generate(long seed) {
        return generate(generator(seed));
    }

    static GeneratorSettings generator(long seed) {
        return new GeneratorSettings()
                .settle(SETTLEMENT)
                .curve(new CurveSettings().compounding(Compounding.SEMIANNUAL))
                .meanReversion(0.1)
                .volatility(0.01)
                .horizon(80)
                .count(SCENARIOS)
                .seed(seed);
    }

    static PricedScenarios generate(GeneratorSettings settings) {
        return Generator.run(bonds(), WholeJob.open(FOLDER.resolve("curve.csv")), settings, Monitor.SILENT);
    }

    static Table bonds() {
        return WholeJob.open(Path.of(System.getenv()
                .getOrDefault("FEDINVEST", FOLDER.resolve("bonds.csv").toString())));
    }

    static Table liabilities() {
        return WholeJob.open(FOLDER.resolve("liabilities.csv"));
    }

    private static Times time(LongFunction<PricedScenarios> generate, Table liabilities, MatchSettings shared) {
        DoubleStream.Builder solves = DoubleStream.builder();
        double run = Timing.median(() -> Timing.once(() -> solves.add(fitAndTest(generate, liabilities, shared))));
        int bonds = (int) generate.apply(1).bonds().rowCount().orElseThrow();
        return new Times(bonds, run, Timing.laterMedian(solves.build().toArray()));
    }

    /** Gives the seconds of the solve alone. */
    private static double fitAndTest(LongFunction<PricedScenarios> generate, Table liabilities, MatchSettings shared) {
        PricedScenarios fit = generate.apply(1);
        shared.timeLimit(MOST_SECONDS);
        PlanResult result = MinCost.run(
                fit.bonds(), liabilities, fit.scenarios(), new MinCostSettings(shared).maxBpoe(0.1), Monitor.SILENT);
        shared.timeLimit(Double.POSITIVE_INFINITY); // An evaluation refuses one.
        double seconds = FreshJvm.solvingSeconds(result);
        Table fresh = generate.apply(2).scenarios();
        Evaluate.run(fit.bonds(), liabilities, fresh, result.plan(), new EvaluateSettings(shared), Monitor.SILENT);
        return seconds;
    }
}
