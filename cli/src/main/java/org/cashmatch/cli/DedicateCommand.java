package org.cashmatch.cli;

import java.nio.file.Path;
import org.cashmatch.core.api.Dedicate;
import org.cashmatch.core.api.DedicateSettings;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.api.PlanResult;
import org.cashmatch.core.job.Monitor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs {@link Dedicate}. */
@Command(
        name = "dedicate",
        header = "Find the cheapest of today's bonds that pay every liability.",
        description = "Nothing is bought later, so there are no scenarios and no shortfall.",
        footer = SolveJob.WRITES)
final class DedicateCommand extends SolveJob {
    @Option(
            names = "--step",
            paramLabel = "YEARS",
            order = 10,
            description = "The length of a period. Default: from one liability to the next.")
    private @Nullable Double step;

    @Override
    @Nullable
    Path scenarios() {
        return null;
    }

    @Override
    PlanResult solve(Sources.Opened tables, MatchSettings shared, Monitor monitor) {
        DedicateSettings settings = new DedicateSettings(shared);
        Arguments.ifGiven(step, settings::step);
        return Dedicate.run(tables.get("bonds"), tables.get("liabilities"), settings, monitor);
    }
}
