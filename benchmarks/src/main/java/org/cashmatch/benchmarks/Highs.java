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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.program.Mps;

/**
 * HiGHS, as OR-Tools ships it for Linux, called through its own C interface. It reads the MPS file that users can
 * export, so every comparison also tests that file. Reading it is not timed.
 */
final class Highs {
    private static final int OPTIMAL = 7;
    private static final int INFEASIBLE = 8;
    private static final int UNBOUNDED_OR_INFEASIBLE = 9;
    private static final int UNBOUNDED = 10;
    private static final int TIME_LIMIT = 13;
    private static final Pattern UNIT = Pattern.compile("\\* The optimum times ([0-9.]+) is .*");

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

        int getNumCol(Pointer highs);

        int changeColsCostByRange(Pointer highs, int first, int last, double[] costs);

        int clearSolver(Pointer highs);
    }

    /**
     * @param optimum in the model's units: infinity where the problem is infeasible, minus infinity where it is
     *     unbounded, and NaN where the time limit passed
     * @param best the objective of the best solution that it has; infinity for none
     */
    record Result(double optimum, double best, double seconds) {}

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

    /** Writes an MPS file. */
    @FunctionalInterface
    interface Export {
        void write(Appendable out) throws IOException;
    }

    /** @param options HiGHS's own, each as {@code name=value} */
    Result solve(LossModel model, Goal goal, String... options) {
        return solve(out -> Mps.write(model, goal, Double.POSITIVE_INFINITY, out, Monitor.SILENT), options);
    }

    Result solve(Export export, String... options) {
        Pointer highs = api.create();
        try {
            set(highs, "output_flag=false");
            for (String option : options) {
                set(highs, option);
            }
            double unit = read(highs, export);
            long start = System.nanoTime();
            api.run(highs);
            double seconds = (System.nanoTime() - start) * 1e-9;
            double best = unit * api.getObjectiveValue(highs);
            return new Result(unit * optimum(highs), best, seconds);
        } finally {
            api.destroy(highs);
        }
    }

    private double optimum(Pointer highs) {
        int status = api.getModelStatus(highs);
        return switch (status) {
            case OPTIMAL -> api.getObjectiveValue(highs);
            case INFEASIBLE, UNBOUNDED, UNBOUNDED_OR_INFEASIBLE ->
                isFeasible(highs) ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            case TIME_LIMIT -> Double.NaN;
            default -> throw new IllegalStateException("HiGHS ended with status " + status);
        };
    }

    /** Its presolve can take an unbounded problem for an infeasible one. With no objective there is no such doubt. */
    private boolean isFeasible(Pointer highs) {
        int columns = api.getNumCol(highs);
        api.changeColsCostByRange(highs, 0, columns - 1, new double[columns]);
        api.clearSolver(highs);
        api.run(highs);
        return api.getModelStatus(highs) == OPTIMAL;
    }

    private void set(Pointer highs, String option) {
        String[] parts = option.split("=");
        if (api.setStringOptionValue(highs, parts[0], parts[1]) != 0) {
            throw new IllegalArgumentException("HiGHS refused " + option);
        }
    }

    /** Gives the unit of the optimum, as the file states it. */
    private double read(Pointer highs, Export export) {
        try {
            Path file = Files.createTempFile("cashmatch", ".mps");
            try {
                try (Writer out = Files.newBufferedWriter(file)) {
                    export.write(out);
                }
                if (api.readModel(highs, file.toString()) < 0) {
                    throw new IllegalStateException("HiGHS could not read the MPS file");
                }
                try (Stream<String> lines = Files.lines(file)) {
                    return lines.takeWhile(line -> line.startsWith("*"))
                            .map(UNIT::matcher)
                            .filter(Matcher::matches)
                            .mapToDouble(stated -> Double.parseDouble(stated.group(1)))
                            .findFirst()
                            .orElse(1);
                }
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
