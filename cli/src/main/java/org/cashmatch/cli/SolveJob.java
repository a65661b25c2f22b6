package org.cashmatch.cli;

import java.util.List;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.api.PlanResult;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that solves for one plan. */
abstract class SolveJob extends PlanJob {
    static final String WRITES =
            "%n--out writes plan.csv, summary.csv, ledger.csv, losses.csv, two charts and report.html.";

    @Option(names = "--time-limit", paramLabel = "SECONDS", order = 40, description = TIME_LIMIT)
    private @Nullable Double timeLimit;

    @Option(names = "--solver", paramLabel = "NAME", order = 41, description = SOLVER)
    private @Nullable Solver solver;

    @Mixin
    private final MpsExport mps = new MpsExport();

    /** Names the command's files beyond those of the fund. */
    abstract void addFiles(Sources files);

    abstract PlanResult solve(Sources.Opened tables, MatchSettings shared, Monitor monitor);

    /** The files that {@code --out} writes. */
    List<String> outputs() {
        return files(true);
    }

    @Override
    final int run(Terminal terminal) {
        MatchSettings shared = shared(this::addFiles);
        Arguments.ifGiven(timeLimit, shared::timeLimit);
        Arguments.ifGiven(solver, shared::solver);
        checkOutputs(sources.paths(), outputs());
        mps.check(sources.paths(), out == null ? List.of() : outputs());
        PlanResult result = solve(open(shared, terminal), shared, terminal);
        mps.write(sources.paths(), result::writeMps, terminal);
        return finish(result, terminal);
    }
}
