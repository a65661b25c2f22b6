package org.cashmatch.cli;

import java.nio.file.Path;
import org.cashmatch.core.api.Evaluate;
import org.cashmatch.core.api.EvaluateSettings;
import org.cashmatch.core.api.MatchSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs {@link Evaluate}. */
@Command(
        name = "evaluate",
        header = "Measure a plan's risk on any scenarios, with confidence intervals.",
        description =
                "Use scenarios that the plan has not seen, and the rule for surplus cash and the sale cost that it was made with. Limits of the mandate are only checked.",
        footer = "%n--out writes summary.csv, ledger.csv, losses.csv, two charts and report.html.")
final class EvaluateCommand extends PlanJob {
    @Option(names = "--scenarios", required = true, paramLabel = "FILE", order = 3, description = SCENARIOS)
    private @Nullable Path scenarios;

    @Option(
            names = "--plan",
            required = true,
            paramLabel = "FILE",
            order = 4,
            description = "time or date, bond, and units, as in a plan.csv.")
    private @Nullable Path plan;

    @Option(names = "--alpha", paramLabel = "A", order = 11, description = ALPHA)
    private @Nullable Double alpha;

    @Option(names = "--threshold", paramLabel = "Z", order = 13, description = THRESHOLD)
    private @Nullable Double threshold;

    @Override
    int run(Terminal terminal) {
        MatchSettings shared = shared(files -> files.add("scenarios", scenarios).add("plan", plan));
        EvaluateSettings settings = new EvaluateSettings(shared);
        settings.planColumns(sources.columns("plan"));
        Arguments.ifGiven(alpha, settings::alpha);
        Arguments.ifGiven(threshold, settings::threshold);
        checkOutputs(sources.paths(), files(false));
        Sources.Opened tables = open(shared, terminal);
        return finish(
                Evaluate.run(
                        tables.get("bonds"),
                        tables.get("liabilities"),
                        tables.get("scenarios"),
                        tables.get("plan"),
                        settings,
                        terminal),
                terminal);
    }
}
