package org.cashmatch.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cashmatch.core.api.Report;
import org.cashmatch.core.api.TableFiles;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.job.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** What every command has: its output options, and the one way in which it writes files. */
abstract class Job {
    static final String REPORT = "report.html";

    @Option(names = "--out", paramLabel = "DIR", order = 90, description = "Write the results into this folder.")
    @Nullable
    Path out;

    @Option(names = "--json", order = 91, description = "Print one JSON object in place of text.")
    private boolean json;

    @Option(names = "--quiet", order = 92, description = "Leave out progress and notes, but not warnings.")
    private boolean quiet;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 99,
            description = "Show this help.")
    private boolean help;

    private final Map<String, String> given = new LinkedHashMap<>();

    /** Does the work, and returns the exit status. */
    abstract int run(Terminal terminal);

    final int start(Terminal terminal, ParseResult arguments) {
        terminal.quiet(quiet);
        for (OptionSpec option : arguments.matchedOptions()) {
            given.put(
                    option.longestName(),
                    option.arity().max() == 0 ? "yes" : String.join(", ", option.originalStringValues()));
        }
        given.keySet().removeAll(List.of("--out", "--json", "--quiet", "--mps"));
        return run(terminal);
    }

    /** Refuses, before any work is done, files that could not be written or would replace an input. */
    final void checkOutputs(Collection<Path> inputs, List<String> names) {
        if (out != null) {
            TableFiles.outputs(out, inputs).check(names);
        }
    }

    /** Writes the files that {@code contents} adds, all or none. Without {@code --out} they are not even made. */
    final void write(Terminal terminal, Collection<Path> inputs, Consumer<TableFiles.Outputs> contents) {
        if (out != null) {
            TableFiles.Outputs files = TableFiles.outputs(out, inputs);
            contents.accept(files);
            List<String> names = files.write(terminal).stream()
                    .map(file -> String.valueOf(file.getFileName()))
                    .toList();
            terminal.note("Wrote " + String.join(", ", names) + " in " + out + ".");
        }
    }

    /** Removes the charts of an earlier run from beside the tables of a run that has no plan to draw. */
    final void removeStale(Terminal terminal, List<String> charts) {
        for (int i = 0; out != null && i < charts.size(); i++) {
            try {
                Files.deleteIfExists(out.resolve(charts.get(i)));
            } catch (IOException e) {
                terminal.warn(out.resolve(charts.get(i)) + " is of an earlier run, and could not be removed.");
            }
        }
    }

    /** A report that lists the arguments and every warning so far. */
    final Report report(Terminal terminal) {
        Report report = new Report().settingNames(Setting::flag);
        given.forEach(report::input);
        terminal.warnings().forEach(report::warning);
        terminal.assumptions().forEach(report::note);
        return report;
    }

    static int exitStatus(Status status) {
        return switch (status) {
            case OPTIMAL, EVALUATED -> 0;
            case INFEASIBLE, UNBOUNDED -> 3;
            case TIME_LIMIT, UNPROVEN -> 4;
        };
    }
}
