package org.cashmatch.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cashmatch.core.api.GeneratorSettings;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.api.PlanResult;
import org.cashmatch.core.api.Report;
import org.cashmatch.core.api.TableFiles;
import org.cashmatch.core.api.ValidatedPlan;
import org.cashmatch.core.api.ValidatedPlanResult;
import org.cashmatch.core.api.ValidatedPlanSettings;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.result.report.PlanView;
import org.cashmatch.core.result.report.Row;
import org.cashmatch.core.result.report.StressView;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** Runs {@link ValidatedPlan}. */
@Command(
        name = "plan",
        header = "Go from bonds, liabilities and a curve to a plan that keeps its risk limit.",
        description =
                "It draws scenarios, fits the cheapest plan that keeps the limit with the given confidence, tests it on"
                        + " fresh scenarios, and tries it under three other models. It picks the step, the horizon, the count"
                        + " and the years to sell after, unless they are given. The default model is the two-factor fit to the US"
                        + " Treasury's history; with a mean reversion, volatility or correlation given, it is that of generate.",
        footer = SolveJob.WRITES + " It adds stress.csv, and the bonds that the plan names as bonds-priced.csv.")
final class PlanCommand extends SolveJob {
    private static final String STRESS = "stress.csv";
    private static final String BONDS = "bonds-priced.csv";

    @Option(
            names = "--max-bpoe",
            paramLabel = "B",
            order = 5,
            description = "The most that the threshold's bPOE may be. Default: 0.1.")
    private @Nullable Double maxBpoe;

    @Option(
            names = "--alpha",
            paramLabel = "A",
            order = 6,
            description = "Limit the CVaR at this level to the threshold instead.")
    private @Nullable Double alpha;

    @Option(names = "--threshold", paramLabel = "Z", order = 7, description = THRESHOLD)
    private @Nullable Double threshold;

    @Option(
            names = "--confidence",
            paramLabel = "C",
            order = 8,
            description = "The probability with which the limit holds in the model. Default: 0.95.")
    private @Nullable Double confidence;

    @Option(
            names = "--no-stress",
            order = 9,
            description = "Leave out the other models, each of which may need a fit of its own.")
    private boolean noStress;

    @Mixin
    private final DrawOptions draw = new DrawOptions();

    @Mixin
    private final ModelOptions model = new ModelOptions();

    @Mixin
    private final LaterBondOptions laterBonds = new LaterBondOptions();

    private @Nullable ValidatedPlanResult validated;

    /** Makes the curve, which the other commands on a fund can do without, one of the three files. */
    static void requireCurve(CommandSpec command) {
        OptionSpec curve = command.findOption(Setting.CURVE.flag());
        command.remove(curve);
        command.addOption(curve.toBuilder()
                .required(true)
                .order(3)
                .description("Today's yields, from which the scenarios are drawn.")
                .build());
    }

    @Override
    void addFiles(Sources files) {
        model.addTo(files);
    }

    @Override
    PlanResult solve(Sources.Opened tables, MatchSettings shared, Monitor monitor) {
        GeneratorSettings generator = new GeneratorSettings();
        draw.applyTo(generator);
        model.applyTo(generator, sources);
        laterBonds.applyTo(generator);
        ValidatedPlanSettings settings = new ValidatedPlanSettings(shared, generator).stress(!noStress);
        Arguments.ifGiven(maxBpoe, settings::maxBpoe);
        Arguments.ifGiven(alpha, settings::alpha);
        Arguments.ifGiven(threshold, settings::threshold);
        Arguments.ifGiven(confidence, settings::confidence);
        validated = ValidatedPlan.run(
                tables.get("bonds"),
                tables.get("liabilities"),
                tables.get("curve"),
                tables.ifGiven("real-curve"),
                tables.ifGiven("model"),
                settings,
                monitor);
        return validated.plan();
    }

    @Override
    List<String> outputs() {
        return Stream.concat(super.outputs().stream(), Stream.of(STRESS, BONDS)).toList();
    }

    @Override
    void addReport(PlanResult result, Report report, TableFiles.Outputs files) {
        ValidatedPlanResult all = Objects.requireNonNull(validated);
        files.table(STRESS, all.stress()).table(BONDS, all.bonds()).text(REPORT, page -> page.append(report.html(all)));
    }

    @Override
    void answer(PlanResult result, Terminal terminal) {
        Table stress = Objects.requireNonNull(validated).stress();
        List<Row> rows = Row.all(stress);
        if (!rows.isEmpty()) {
            terminal.show(
                    "The same plan under other models",
                    StressView.of(stress, new PlanView(result.summary(), result.plan(), result.ledger())));
        }
        Map<String, @Nullable Object> answer = new LinkedHashMap<>(result.values());
        answer.put("stress", rows);
        terminal.answer(answer);
    }
}
