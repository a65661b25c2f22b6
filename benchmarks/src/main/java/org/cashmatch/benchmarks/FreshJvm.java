package org.cashmatch.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.cashmatch.core.api.CaseStudy;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.api.MinBpoe;
import org.cashmatch.core.api.MinBpoeSettings;
import org.cashmatch.core.api.MinCost;
import org.cashmatch.core.api.MinCostSettings;
import org.cashmatch.core.api.MinCvar;
import org.cashmatch.core.api.MinCvarSettings;
import org.cashmatch.core.api.PlanResult;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.table.Table;

/** Runs the case study, from generating to the result tables, in a JVM of its own: cold, and with a set heap. */
public final class FreshJvm {
    private static final long PRICE_BYTES_A_SCENARIO = 120 * 11 * Double.BYTES;
    private static final long MEGABYTE = 1_000_000;
    private static final int MILLION = 1_000_000;
    private static final int COLD_RUNS = 5;

    private FreshJvm() {}

    /** Takes the number of scenarios, the problem's name and the budget, and prints the seconds of the solve. */
    public static void main(String[] arguments) {
        Table scenarios = new Study(Integer.parseInt(arguments[0]))
                .generate(Monitor.SILENT)
                .scenarios();
        Table bonds = CaseStudy.bonds();
        Table owed = CaseStudy.liabilities();
        MatchSettings shared = new MatchSettings();
        double budget = Double.parseDouble(arguments[2]);
        PlanResult result =
                switch (arguments[1]) {
                    case "(5)" -> MinCost.run(bonds, owed, scenarios, new MinCostSettings(shared), Monitor.SILENT);
                    case "(7)" ->
                        MinCvar.run(bonds, owed, scenarios, new MinCvarSettings(shared).budget(budget), Monitor.SILENT);
                    default ->
                        MinBpoe.run(bonds, owed, scenarios, new MinBpoeSettings(shared).budget(budget), Monitor.SILENT);
                };
        System.out.println(solvingSeconds(result));
    }

    /** The solving time of a result, which must be a proven optimum. */
    static double solvingSeconds(PlanResult result) {
        if (result.status() != Status.OPTIMAL) {
            throw new IllegalStateException("No proven optimum: " + result.status() + " " + result.reason());
        }
        return (Double) Objects.requireNonNull(result.values().get("seconds"));
    }

    static double seconds(int scenarios, Goal goal) {
        return seconds(FreshJvm.class, arguments(scenarios, goal));
    }

    /** The median of the seconds that a program prints. */
    static double seconds(Class<?> program, List<String> arguments) {
        return Timing.median(DoubleStream.generate(
                        () -> run(program, arguments, 2000 * MEGABYTE).orElseThrow())
                .limit(COLD_RUNS));
    }

    /** Solves within a heap of 1.5 times the prices plus 200 MB, and no more than 16 GB. */
    static void heaps() {
        Sheet.header("scenarios", "problem", "prices, MB", "heap, MB", "solve from a cold JVM, s");
        double budget = 1187;
        for (int scenarios : List.of(10_000, 100_000, MILLION)) {
            long prices = scenarios * PRICE_BYTES_A_SCENARIO;
            long heap = Math.min(16_000 * MEGABYTE, prices * 3 / 2 + 200 * MEGABYTE);
            for (Goal goal : List.of(
                    Timing.LEAST_COST, new Goal.LeastCvar(Timing.ALPHA, budget), new Goal.LeastBpoe(0, budget))) {
                if (scenarios == MILLION && !(goal instanceof Goal.LeastCost)) {
                    continue;
                }
                OptionalDouble seconds = run(FreshJvm.class, arguments(scenarios, goal), heap);
                Sheet.row(
                        scenarios,
                        Timing.name(goal),
                        (int) (prices / MEGABYTE),
                        (int) (heap / MEGABYTE),
                        seconds.isPresent() ? seconds.getAsDouble() : "FAILED");
            }
        }
    }

    private static List<String> arguments(int scenarios, Goal goal) {
        double budget = goal instanceof Goal.LeastCvar cvar
                ? cvar.budget()
                : goal instanceof Goal.LeastBpoe bpoe ? bpoe.budget() : 0;
        return List.of(String.valueOf(scenarios), Timing.name(goal), String.valueOf(budget));
    }

    private static OptionalDouble run(Class<?> program, List<String> arguments, long heapBytes) {
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heapBytes / 1024 + "k",
                "-cp",
                System.getProperty("java.class.path"),
                program.getName());
        command.command().addAll(arguments);
        try {
            Process process =
                    command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return process.onExit().join().exitValue() == 0
                    ? OptionalDouble.of(Double.parseDouble(printed))
                    : OptionalDouble.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
