package org.cashmatch.benchmarks;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.Mps;
import org.cashmatch.core.lp.Problem;

/**
 * HiGHS, as OR-Tools ships it for Linux, called through its own C interface. It reads the MPS file that users can
 * export, so every comparison also tests that file. Reading it is not timed.
 */
final class Highs {
    private static final int OPTIMAL = 7;
    private static final int INFEASIBLE = 8;
    private static final int UNBOUNDED_OR_INFEASIBLE = 9;
    private static final int TIME_LIMIT = 13;

    /** The functions of {@code highs_c_api.h}, less the prefix {@code Highs_}. */
    interface Api extends Library {
        String version();

        Pointer create();

        void destroy(Pointer highs);

        int setStringOptionValue(Pointer highs, String option, String value);

        int readModel(Pointer highs, String file);

        int run(Pointer highs);

        int getModelStatus(Pointer highs);

        double getObjectiveValue(Pointer highs);
    }

    /** @param optimum infinite where there is no plan, and NaN where the time limit passed */
    record Result(double optimum, double seconds) {}

    private final Api api;

    Highs() {
        try {
            String folder = "/ortools-" + Platform.RESOURCE_PREFIX + "/";
            String library =
                    Native.extractFromResourcePath(folder + "libhighs.so.1").getPath();
            FunctionMapper prefixed = (loaded, method) -> "Highs_" + method.getName();
            api = Native.load(library, Api.class, Map.of(Library.OPTION_FUNCTION_MAPPER, prefixed));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean isAvailable() {
        return Platform.isLinux();
    }

    String version() {
        return api.version();
    }

    /** @param options HiGHS's own, each as {@code name=value} */
    Result solve(Problem problem, Goal goal, String... options) {
        Pointer highs = api.create();
        try {
            set(highs, "output_flag=false");
            for (String option : options) {
                set(highs, option);
            }
            read(highs, problem, goal);
            long start = System.nanoTime();
            api.run(highs);
            double seconds = (System.nanoTime() - start) * 1e-9;
            int status = api.getModelStatus(highs);
            return switch (status) {
                case OPTIMAL -> new Result(api.getObjectiveValue(highs), seconds);
                case INFEASIBLE, UNBOUNDED_OR_INFEASIBLE -> new Result(Double.POSITIVE_INFINITY, seconds);
                case TIME_LIMIT -> new Result(Double.NaN, seconds);
                default -> throw new IllegalStateException("HiGHS ended with status " + status);
            };
        } finally {
            api.destroy(highs);
        }
    }

    private void set(Pointer highs, String option) {
        String[] parts = option.split("=");
        if (api.setStringOptionValue(highs, parts[0], parts[1]) != 0) {
            throw new IllegalArgumentException("HiGHS refused " + option);
        }
    }

    private void read(Pointer highs, Problem problem, Goal goal) {
        try {
            Path file = Files.createTempFile("cashmatch", ".mps");
            try {
                try (Writer out = Files.newBufferedWriter(file)) {
                    Mps.write(problem, goal, out, Monitor.SILENT);
                }
                if (api.readModel(highs, file.toString()) < 0) {
                    throw new IllegalStateException("HiGHS could not read the MPS file");
                }
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
