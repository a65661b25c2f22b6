package org.cashmatch.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cashmatch.core.api.DecisionResult;
import org.cashmatch.core.api.FrontierSettings;
import org.cashmatch.core.api.ScenarioOptimizer;
import org.cashmatch.core.api.ScenarioOptimizerSettings;
import org.cashmatch.core.job.Solver;
import org.cashmatch.core.result.report.DecisionReport;
import org.cashmatch.core.result.report.Listing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs {@link ScenarioOptimizer}. */
@Command(
        name = "optimize",
        header = "Find least CVaR, least bPOE or least cost on any table of scenario losses or returns.",
        description = "A row's loss is its constant, plus each variable times its column. Rows that share a scenario"
                + " count with their largest.",
        footer = "%n--out writes decision.csv, summary.csv, losses.csv, losses.png and report.html.")
final class OptimizeCommand extends Job {
    private static final String CHART = "losses.png";
    private static final List<String> FILES = List.of("decision.csv", "summary.csv", "losses.csv", CHART, REPORT);

    @Mixin
    private final Sources sources = new Sources();

    @Mixin
    private final MpsExport mps = new MpsExport();

    @Option(
            names = "--losses",
            required = true,
            paramLabel = "FILE",
            order = 1,
            description = "A column for each variable, and perhaps constant, probability and scenario. Columns of"
                    + " dates or text are labels.")
    private @Nullable Path losses;

    @Option(
            names = "--variables",
            paramLabel = "FILE",
            order = 2,
            description = "Columns: variable, and perhaps lower (default 0, or none), upper and cost.")
    private @Nullable Path variables;

    @Option(
            names = "--constraints",
            paramLabel = "FILE",
            order = 3,
            description = "Columns: constraint, lower, upper, and one for each variable that they use.")
    private @Nullable Path constraints;

    @Option(
            names = "--returns",
            order = 4,
            description = "The table holds gains. The threshold and the results are losses all the same.")
    private boolean returns;

    @Option(names = "--sum", paramLabel = "S", order = 5, description = "The variables add up to this.")
    private @Nullable Double sum;

    @Option(
            names = "--minimize",
            required = true,
            paramLabel = "FIGURE",
            order = 10,
            description = "cost, cvar or bpoe.")
    private FrontierSettings.@Nullable Minimize minimize;

    @Option(names = "--alpha", paramLabel = "A", order = 11, description = FundJob.ALPHA)
    private @Nullable Double alpha;

    @Option(
            names = "--max-bpoe",
            paramLabel = "B",
            order = 12,
            description = "For least cost: limit the bPOE of the threshold, from 0 to below 1. Not with --alpha.")
    private @Nullable Double maxBpoe;

    @Option(
            names = "--threshold",
            paramLabel = "Z",
            order = 13,
            description = "The loss whose POE and bPOE count; for least cost, the most that CVaR may be. Default: 0.")
    private @Nullable Double threshold;

    @Option(
            names = "--budget",
            paramLabel = "D",
            order = 14,
            description = "For least CVaR or bPOE: the most that the decision may cost, of any sign.")
    private @Nullable Double budget;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            order = 40,
            description = "Stop then, with the best decision so far.")
    private @Nullable Double timeLimit;

    @Option(names = "--solver", paramLabel = "NAME", order = 41, description = FundJob.SOLVER)
    private @Nullable Solver solver;

    @Override
    int run(Terminal terminal) {
        sources.add("losses", losses).add("variables", variables).add("constraints", constraints);
        ScenarioOptimizerSettings settings = settings();
        checkOutputs(sources.paths(), FILES);
        mps.check(sources.paths(), out == null ? List.of() : FILES);
        Sources.Opened tables = sources.open(terminal);
        DecisionResult result = ScenarioOptimizer.run(
                tables.get("losses"), tables.ifGiven("variables"), tables.ifGiven("constraints"), settings, terminal);
        mps.write(sources.paths(), result::writeMps, terminal);
        write(terminal, sources.paths(), files -> {
            files.table("decision.csv", result.decision())
                    .table("summary.csv", result.summary())
                    .table("losses.csv", result.losses());
            if (result.hasDecision()) {
                files.bytes(CHART, result.lossChart());
            }
            files.text(REPORT, page -> page.append(report(terminal).html(result)));
        });
        if (result.hasDecision()) {
            show(new DecisionReport(result.summary(), result.decision()), terminal);
        } else {
            removeStale(terminal, List.of(CHART));
            terminal.tell("no decision: " + Terminal.worded(result.reasonMessage()));
        }
        terminal.answer(result.values());
        return exitStatus(result.status());
    }

    private ScenarioOptimizerSettings settings() {
        ScenarioOptimizerSettings settings = new ScenarioOptimizerSettings()
                .returns(returns)
                .lossColumns(sources.columns("losses"))
                .variableColumns(sources.columns("variables"))
                .constraintColumns(sources.columns("constraints"));
        Arguments.ifGiven(minimize, settings::minimize);
        Arguments.ifGiven(sum, settings::sum);
        Arguments.ifGiven(alpha, settings::alpha);
        Arguments.ifGiven(maxBpoe, settings::maxBpoe);
        Arguments.ifGiven(threshold, settings::threshold);
        Arguments.ifGiven(budget, settings::budget);
        Arguments.ifGiven(timeLimit, settings::timeLimit);
        Arguments.ifGiven(solver, settings::solver);
        settings.validate();
        return settings;
    }

    private static void show(DecisionReport decision, Terminal terminal) {
        terminal.say(decision.verdict());
        terminal.show(
                "",
                new Listing<>(List.copyOf(decision.figures().entrySet()))
                        .text("", Map.Entry::getKey)
                        .figure("", Map.Entry::getValue));
        if (decision.variables().size() > 0) {
            terminal.show("Decision", decision.variables());
        }
        terminal.show("Risk", decision.measures());
    }
}
