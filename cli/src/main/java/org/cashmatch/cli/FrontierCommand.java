package org.cashmatch.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cashmatch.core.api.FrontierResult;
import org.cashmatch.core.api.FrontierSettings;
import org.cashmatch.core.api.FrontierSweep;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.api.Report;
import org.cashmatch.core.api.TableFiles;
import org.cashmatch.core.job.Solver;
import org.cashmatch.core.result.report.FrontierReport;
import org.cashmatch.core.result.report.Row;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs {@link FrontierSweep}. */
@Command(
        name = "frontier",
        header = "Solve over a range of budgets, alphas or thresholds.",
        description = "With --fresh, each plan is also tried on scenarios that it has not seen.",
        footer = "%n--out writes frontier.csv, plans.csv, frontier.png and report.html.")
final class FrontierCommand extends FundJob {
    private static final String CHART = "frontier.png";

    @Option(names = "--scenarios", required = true, paramLabel = "FILE", order = 3, description = SCENARIOS)
    private @Nullable Path scenarios;

    @Option(
            names = {"--fresh", "--fresh-scenarios"},
            paramLabel = "FILE",
            order = 4,
            description = "Other scenarios, on which each plan's risk is measured too.")
    private @Nullable Path fresh;

    @Option(names = "--minimize", paramLabel = "FIGURE", order = 5, description = "cost, cvar or bpoe. Default: bpoe.")
    private FrontierSettings.@Nullable Minimize minimize;

    @Option(
            names = "--sweep",
            paramLabel = "PARAMETER",
            order = 6,
            description = "budget, alpha or threshold. Default: budget.")
    private FrontierSettings.@Nullable Parameter sweep;

    @Option(
            names = "--from",
            paramLabel = "X",
            order = 7,
            description = "The first value. Default: where the risk starts to move.")
    private @Nullable Double from;

    @Option(
            names = "--to",
            paramLabel = "Y",
            order = 8,
            description = "The last value. Default: where the risk stops moving.")
    private @Nullable Double to;

    @Option(
            names = "--points",
            paramLabel = "N",
            order = 9,
            description = "Equally spaced values, both ends included. Default: 20.")
    private @Nullable Integer points;

    @Option(
            names = "--budget",
            paramLabel = "D",
            order = 10,
            description = BUDGET + " For least CVaR or bPOE, unless it is swept.")
    private @Nullable Double budget;

    @Option(names = "--alpha", paramLabel = "A", order = 11, description = ALPHA)
    private @Nullable Double alpha;

    @Option(
            names = "--max-bpoe",
            paramLabel = "B",
            order = 12,
            description = "For least cost over the threshold: a limit on bPOE in place of --alpha.")
    private @Nullable Double maxBpoe;

    @Option(names = "--threshold", paramLabel = "Z", order = 13, description = THRESHOLD)
    private @Nullable Double threshold;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            order = 40,
            description = TIME_LIMIT + " It is for all points together.")
    private @Nullable Double timeLimit;

    @Option(names = "--solver", paramLabel = "NAME", order = 41, description = SOLVER)
    private @Nullable Solver solver;

    @Override
    int run(Terminal terminal) {
        MatchSettings shared = shared(files -> files.add("scenarios", scenarios).add("fresh", fresh));
        FrontierSettings settings = settings(shared);
        checkOutputs(sources.paths(), List.of("frontier.csv", "plans.csv", CHART, REPORT));
        Sources.Opened tables = open(shared, terminal);
        FrontierResult result = FrontierSweep.run(
                tables.get("bonds"),
                tables.get("liabilities"),
                tables.get("scenarios"),
                tables.ifGiven("fresh"),
                settings,
                terminal);
        write(terminal, sources.paths(), files -> add(files, result, report(terminal)));
        if (result.hasPlan()) {
            terminal.show("", FrontierReport.points(Row.all(result.frontier())));
        } else {
            terminal.tell("no plan: " + Terminal.worded(result.reasonMessage()));
        }
        Map<String, @Nullable Object> answer = new LinkedHashMap<>();
        answer.put("status", result.status().key());
        answer.put("reason", result.hasPlan() ? null : Terminal.worded(result.reasonMessage()));
        answer.put("points", result.points());
        terminal.answer(answer);
        return exitStatus(result.status());
    }

    /** Adds a frontier's files. */
    static void add(TableFiles.Outputs files, FrontierResult result, Report report) {
        files.table("frontier.csv", result.frontier())
                .table("plans.csv", result.plans())
                .bytes(CHART, result.chart())
                .text(REPORT, page -> page.append(report.html(result)));
    }

    private FrontierSettings settings(MatchSettings shared) {
        Arguments.ifGiven(timeLimit, shared::timeLimit);
        Arguments.ifGiven(solver, shared::solver);
        FrontierSettings settings = new FrontierSettings(shared);
        if (!sources.columns("fresh").asMap().isEmpty()) {
            settings.freshColumns(sources.columns("fresh"));
        }
        Arguments.ifGiven(minimize, settings::minimize);
        Arguments.ifGiven(sweep, settings::sweep);
        Arguments.ifGiven(from, settings::from);
        Arguments.ifGiven(to, settings::to);
        Arguments.ifGiven(points, settings::points);
        Arguments.ifGiven(budget, settings::budget);
        Arguments.ifGiven(alpha, settings::alpha);
        Arguments.ifGiven(maxBpoe, settings::maxBpoe);
        Arguments.ifGiven(threshold, settings::threshold);
        return settings;
    }
}
