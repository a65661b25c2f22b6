package org.cashmatch.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;

/** Times {@code plan} on the pension example against the four commands that do the same by steps, as a user runs them. */
final class OneStep {
    private static final int RUNS = 3;
    private static final String OUT = "benchmarks/target/one-step/";
    private static final String MARKET =
            " --bonds examples/pension/bonds.csv --curve examples/pension/curve.csv --compounding semiannual";
    private static final String FUND = " --liabilities examples/pension/liabilities.csv --carry-percent 0";
    private static final String PRICED = " --bonds " + OUT + "fit/bonds.csv" + FUND + " --scenarios " + OUT;
    private static final String PLAN = "plan" + MARKET + FUND + " --out " + OUT + "validated";
    private static final List<String> STEPS = List.of(
            "generate" + MARKET + " --horizon 80 --seed 1 --out " + OUT + "fit",
            "generate" + MARKET + " --horizon 80 --seed 2 --out " + OUT + "fresh",
            "min-cost" + PRICED + "fit/scenarios.csv --max-bpoe 0.1 --out " + OUT + "plan",
            "evaluate" + PRICED + "fresh/scenarios.csv --plan " + OUT + "plan/plan.csv --out " + OUT + "test");

    private OneStep() {}

    /** The runs alternate, after one that lets the launcher build. */
    static void compare() {
        seconds(List.of(PLAN));
        List<String> names = List.of("the four commands", "plan", "plan --no-stress");
        List<List<String>> jobs = List.of(STEPS, List.of(PLAN), List.of(PLAN + " --no-stress"));
        double[][] seconds = new double[jobs.size()][RUNS];
        for (int run = 0; run < RUNS; run++) {
            for (int job = 0; job < jobs.size(); job++) {
                seconds[job][run] = seconds(jobs.get(job));
            }
        }
        Sheet.header("pension, cold", "s", "of the four commands");
        double steps = Timing.median(Arrays.stream(seconds[0]));
        for (int job = 0; job < jobs.size(); job++) {
            double median = Timing.median(Arrays.stream(seconds[job]));
            Sheet.row(names.get(job), median, median / steps);
        }
    }

    private static double seconds(List<String> commands) {
        long start = System.nanoTime();
        for (String command : commands) {
            ProcessBuilder launcher = new ProcessBuilder(
                            ("./cashmatch " + command + " --settle 2024-09-10 --quiet").split(" "))
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT);
            try {
                if (launcher.start().onExit().join().exitValue() != 0) {
                    throw new IllegalStateException("Failed: " + command);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
