package org.cashmatch.cli;

import java.nio.file.Path;
import org.cashmatch.core.api.CurveSettings;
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

    @Option(
            names = "--inflation-percent",
            paramLabel = "R",
            order = 11,
            description = "What indices rise by in a year. Linked bonds and liabilities need this or --real-curve.")
    private @Nullable Double inflationPercent;

    @Option(
            names = "--real-curve",
            paramLabel = "FILE",
            order = 12,
            description = "Real yields, whose gap to --curve is the inflation.")
    private @Nullable Path realCurve;

    @Option(names = "--linked-only", order = 13, description = "Buy no fixed bond, as for a ladder of TIPS.")
    private boolean linkedOnly;

    @Override
    void addFiles(Sources files) {
        files.add("real-curve", realCurve);
    }

    @Override
    PlanResult solve(Sources.Opened tables, MatchSettings shared, Monitor monitor) {
        DedicateSettings settings = new DedicateSettings(shared);
        Arguments.ifGiven(step, settings::step);
        Arguments.ifGiven(inflationPercent, settings::inflationPercent);
        settings.linkedOnly(linkedOnly)
                .realCurve(tables.ifGiven("real-curve"), new CurveSettings().columns(sources.columns("real-curve")));
        return Dedicate.run(tables.get("bonds"), tables.get("liabilities"), settings, monitor);
    }
}
