package org.cashmatch.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.cashmatch.core.api.DecisionResult;
import org.cashmatch.core.api.FrontierSettings.Minimize;
import org.cashmatch.core.api.ScenarioOptimizer;
import org.cashmatch.core.api.ScenarioOptimizerSettings;
import org.cashmatch.core.api.TableFiles;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.table.ComputedTable;
import org.cashmatch.core.table.Table;

/**
 * Scenario Optimizer on the returns of 100 assets, whose weights sum to 1. The returns have three factors with fat tails,
 * and noise of their own. HiGHS has its dual simplex.
 */
public final class Portfolios {
    private static final int ASSETS = 100;
    private static final int FACTORS = 3;
    private static final int DEGREES_OF_FREEDOM = 5;
    private static final int COMPARED = 20_000;
    private static final double ALPHA = 0.95;

    /** A little above the least CVaR, so that the limit binds and a bPOE lies near 1 - alpha. */
    private static final double THRESHOLD = 0.015;

    private static final double AGREEMENT = 1e-6;
    private static final int MOST_HIGHS_SECONDS = 600;

    private final Table returns;
    private final Table variables;

    private Portfolios(int scenarios) {
        SplittableRandom random = new SplittableRandom(1);
        double[] means = random.doubles(ASSETS, 0, 0.002).toArray();
        double[] noise = random.doubles(ASSETS, 0.01, 0.03).toArray();
        double[][] loadings = new double[ASSETS][];
        for (int j = 0; j < ASSETS; j++) {
            loadings[j] = new double[] {
                random.nextDouble(0.005, 0.015), 0.005 * random.nextGaussian(), 0.005 * random.nextGaussian()
            };
        }
        double[][] values = new double[ASSETS][scenarios];
        for (int k = 0; k < scenarios; k++) {
            double[] factors = factors(random);
            for (int j = 0; j < ASSETS; j++) {
                double value = means[j] + noise[j] * random.nextGaussian();
                for (int f = 0; f < FACTORS; f++) {
                    value += loadings[j][f] * factors[f];
                }
                values[j][k] = Math.rint(1e6 * value) / 1e6;
            }
        }
        ComputedTable table = new ComputedTable("returns", scenarios);
        for (int j = 0; j < ASSETS; j++) {
            double[] column = values[j];
            table = table.number("A" + j, k -> column[k]);
        }
        returns = table;
        variables = new ComputedTable("variables", ASSETS)
                .text("variable", j -> "A" + j)
                .number("cost", j -> -means[j]);
    }

    /** A draw of Student's distribution in several dimensions. */
    private static double[] factors(SplittableRandom random) {
        double squares = 0;
        for (int i = 0; i < DEGREES_OF_FREEDOM; i++) {
            squares += Math.pow(random.nextGaussian(), 2);
        }
        double[] factors = new double[FACTORS];
        for (int f = 0; f < FACTORS; f++) {
            factors[f] = random.nextGaussian() * Math.sqrt((DEGREES_OF_FREEDOM - 2) / squares);
        }
        return factors;
    }

    /** Takes the number of scenarios and the figure to minimise, and prints the seconds of the solve. */
    public static void main(String[] arguments) {
        Portfolios portfolios = new Portfolios(Integer.parseInt(arguments[0]));
        System.out.println(seconds(portfolios.solve(portfolios.returns, Minimize.valueOf(arguments[1]))));
    }

    static void againstHighs() {
        Highs highs = new Highs();
        Portfolios portfolios = new Portfolios(COMPARED);
        Sheet.header(
                "100 variables, 20,000 scenarios",
                "HiGHS " + highs.version() + ", s",
                "warm, s",
                "cold, s",
                "times faster, warm",
                "cold");
        for (Minimize figure : Minimize.values()) {
            DecisionResult ours = portfolios.solve(portfolios.returns, figure);
            Highs.Result theirs = highs.solve(
                    out -> ours.writeMps(out, Monitor.SILENT),
                    "solver=simplex",
                    "simplex_strategy=1",
                    "time_limit=" + MOST_HIGHS_SECONDS);
            double value = figure == Minimize.COST ? ours.cost() : figure == Minimize.CVAR ? ours.cvar() : ours.bpoe();
            if (Double.isNaN(theirs.optimum())) {
                System.out.println("HiGHS ran out of time, so the next row's optimum is not confirmed.");
            } else if (Math.abs(value - theirs.optimum()) > AGREEMENT * Math.abs(value)) {
                throw new IllegalStateException(figure + ": we have " + value + ", and HiGHS " + theirs.optimum());
            }
            double warm = portfolios.warmSeconds(figure);
            double cold = FreshJvm.seconds(Portfolios.class, List.of(String.valueOf(COMPARED), figure.name()));
            Sheet.row(
                    name(figure),
                    theirs.seconds(),
                    warm,
                    cold,
                    Sheet.atLeast(theirs.seconds() / warm, 30),
                    Sheet.atLeast(theirs.seconds() / cold, 10));
        }
    }

    static void scaling() {
        Portfolios usual = new Portfolios(10_000);
        Portfolios many = new Portfolios(100_000);
        Sheet.header("100 variables", "10,000 scenarios, s", "100,000, s", "times");
        for (Minimize figure : Minimize.values()) {
            row(name(figure), usual.warmSeconds(figure), many.warmSeconds(figure));
        }
        row("all but the solve, from a CSV file", usual.readingSeconds(), many.readingSeconds());
    }

    private static void row(String name, double usual, double many) {
        Sheet.row(name, usual, many, Sheet.atMost(many / usual, 12));
    }

    private static String name(Minimize figure) {
        return switch (figure) {
            case COST -> "most return within a CVaR";
            case CVAR -> "least CVaR";
            case BPOE -> "least bPOE";
        };
    }

    private double warmSeconds(Minimize figure) {
        return Timing.median(() -> seconds(solve(returns, figure)));
    }

    private double readingSeconds() {
        try {
            Path folder = Files.createTempDirectory("cashmatch");
            Path file = folder.resolve("returns.csv");
            try {
                TableFiles.outputs(folder, List.of())
                        .table("returns.csv", returns)
                        .write(Monitor.SILENT);
                return Timing.median(() -> {
                    long start = System.nanoTime();
                    DecisionResult result = solve(WholeJob.open(file), Minimize.CVAR);
                    return (System.nanoTime() - start) * 1e-9 - seconds(result);
                });
            } finally {
                Files.deleteIfExists(file);
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private DecisionResult solve(Table table, Minimize figure) {
        ScenarioOptimizerSettings settings = new ScenarioOptimizerSettings()
                .returns(true)
                .sum(1)
                .minimize(figure)
                .alpha(ALPHA)
                .threshold(THRESHOLD);
        DecisionResult result = ScenarioOptimizer.run(table, variables, null, settings, Monitor.SILENT);
        if (result.status() != Status.OPTIMAL) {
            throw new IllegalStateException("No proven optimum: " + result.status() + " " + result.reason());
        }
        return result;
    }

    private static double seconds(DecisionResult result) {
        return (Double) Objects.requireNonNull(result.values().get("seconds"));
    }
}
