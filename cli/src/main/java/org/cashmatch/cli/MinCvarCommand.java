package org.cashmatch.cli;

import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.api.MinCvar;
import org.cashmatch.core.api.MinCvarSettings;
import org.cashmatch.core.api.PlanResult;
import org.cashmatch.core.job.Monitor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs {@link MinCvar}. */
@Command(
        name = "min-cvar",
        header = "Find the plan of least CVaR within a budget.",
        description =
                "CVaR is the average of the worst 1 - alpha of the losses. --threshold only sets where POE and bPOE are reported.",
        footer = SolveJob.WRITES)
final class MinCvarCommand extends RiskJob {
    @Option(names = "--budget", required = true, paramLabel = "D", order = 10, description = BUDGET)
    private @Nullable Double budget;

    @Override
    PlanResult solve(Sources.Opened tables, MatchSettings shared, Monitor monitor) {
        MinCvarSettings settings = new MinCvarSettings(shared);
        Arguments.ifGiven(budget, settings::budget);
        Arguments.ifGiven(alpha, settings::alpha);
        Arguments.ifGiven(threshold, settings::threshold);
        return MinCvar.run(tables.get("bonds"), tables.get("liabilities"), tables.get("scenarios"), settings, monitor);
    }
}
