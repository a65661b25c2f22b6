package org.cashmatch.cli;

import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.api.MinBpoe;
import org.cashmatch.core.api.MinBpoeSettings;
import org.cashmatch.core.api.PlanResult;
import org.cashmatch.core.job.Monitor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs {@link MinBpoe}. */
@Command(
        name = "min-bpoe",
        header = "Find the plan of least bPOE within a budget.",
        description =
                "bPOE is the share of worst outcomes whose losses average the threshold. --alpha only sets where VaR and CVaR are reported.",
        footer = SolveJob.WRITES)
final class MinBpoeCommand extends RiskJob {
    @Option(names = "--budget", required = true, paramLabel = "D", order = 10, description = BUDGET)
    private @Nullable Double budget;

    @Override
    PlanResult solve(Sources.Opened tables, MatchSettings shared, Monitor monitor) {
        MinBpoeSettings settings = new MinBpoeSettings(shared);
        Arguments.ifGiven(budget, settings::budget);
        Arguments.ifGiven(alpha, settings::alpha);
        Arguments.ifGiven(threshold, settings::threshold);
        return MinBpoe.run(tables.get("bonds"), tables.get("liabilities"), tables.get("scenarios"), settings, monitor);
    }
}
