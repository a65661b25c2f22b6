package org.cashmatch.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.api.PlanResult;
import org.cashmatch.core.api.TableFiles;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that solves for one plan. */
abstract class SolveJob extends PlanJob {
    static final String WRITES =
            "%n--out writes plan.csv, summary.csv, ledger.csv, losses.csv, two charts and report.html.";

    @Option(names = "--time-limit", paramLabel = "SECONDS", order = 40, description = TIME_LIMIT)
    private @Nullable Double timeLimit;

    @Option(
            names = "--mps",
            paramLabel = "FILE",
            order = 89,
            description = "Also write the whole problem in MPS format, for another solver.")
    private @Nullable Path mps;

    /** Names the command's files beyond those of the fund. */
    abstract void addFiles(Sources files);

    abstract PlanResult solve(Sources.Opened tables, MatchSettings shared, Monitor monitor);

    @Override
    final int run(Terminal terminal) {
        MatchSettings shared = shared(this::addFiles);
        Arguments.ifGiven(timeLimit, shared::timeLimit);
        checkOutputs(sources.paths(), files(true));
        Path model = mps == null ? null : mps.toAbsolutePath();
        String name = model == null ? "" : String.valueOf(model.getFileName());
        TableFiles.Outputs export = model == null
                ? null
                : TableFiles.outputs(Objects.requireNonNullElse(model.getParent(), model), sources.paths())
                        .check(List.of(name));
        if (out != null && files(true).contains(name)) {
            throw new InputException(
                    "--mps names " + name + ", which is a name that --out writes. Use one such as model.mps.");
        }
        PlanResult result = solve(open(shared, terminal), shared, terminal);
        if (export != null) {
            export.text(name, text -> result.writeMps(text, terminal)).write(terminal);
        }
        return finish(result, terminal);
    }
}
