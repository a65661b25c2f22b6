package org.cashmatch.cli;

import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.api.MinCost;
import org.cashmatch.core.api.MinCostSettings;
import org.cashmatch.core.api.PlanResult;
import org.cashmatch.core.job.Monitor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs {@link MinCost}. */
@Command(
        name = "min-cost",
        header = "Find the cheapest plan that keeps a limit on CVaR or bPOE.",
        description =
                "A scenario's loss is its largest shortfall. The worst 1 - alpha of the losses may average no more than the threshold.",
        footer = SolveJob.WRITES)
final class MinCostCommand extends RiskJob {
    @Option(
            names = "--max-bpoe",
            paramLabel = "B",
            order = 12,
            description = "Limit the bPOE of the threshold instead, from 0 to below 1. Not with --alpha.")
    private @Nullable Double maxBpoe;

    @Option(
            names = "--confidence",
            paramLabel = "C",
            order = 14,
            description =
                    "Keep the limit with this probability, such as 0.95, in the distribution behind the scenarios.")
    private @Nullable Double confidence;

    @Override
    PlanResult solve(Sources.Opened tables, MatchSettings shared, Monitor monitor) {
        MinCostSettings settings = new MinCostSettings(shared);
        Arguments.ifGiven(maxBpoe, settings::maxBpoe);
        Arguments.ifGiven(alpha, settings::alpha);
        Arguments.ifGiven(threshold, settings::threshold);
        Arguments.ifGiven(confidence, settings::confidence);
        return MinCost.run(tables.get("bonds"), tables.get("liabilities"), tables.get("scenarios"), settings, monitor);
    }
}
