package org.cashmatch.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cashmatch.core.api.TailRisk;
import org.cashmatch.core.api.TailRiskSettings;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.result.report.Format;
import org.cashmatch.core.result.report.Measures;
import org.cashmatch.core.result.report.Row;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs {@link TailRisk}. */
@Command(
        name = "measure",
        header = "Give VaR, CVaR, POE and both bPOEs of a column of any table.",
        description = "A larger number is a worse loss. The intervals take the rows for independent draws.",
        footer = "%n--out writes measures.csv.")
final class MeasureCommand extends Job {
    private static final String FILE = "measures.csv";

    @Mixin
    private final Sources sources = new Sources();

    @Option(names = "--losses", required = true, paramLabel = "FILE", order = 1, description = "Any table.")
    private @Nullable Path losses;

    @Option(names = "--column", paramLabel = "NAME", order = 2, description = "The column to measure. Default: loss.")
    private String column = "";

    @Option(names = "--alpha", paramLabel = "A", order = 11, description = FundJob.ALPHA)
    private @Nullable Double alpha;

    @Option(
            names = "--threshold",
            paramLabel = "Z",
            order = 12,
            description = "The loss whose POE and bPOE are measured. Default: 0.")
    private @Nullable Double threshold;

    @Option(
            names = "--tolerance",
            paramLabel = "AMOUNT",
            order = 13,
            description = "A loss this near the threshold counts as equal to it. Default: 0.")
    private @Nullable Double tolerance;

    @Option(
            names = "--weights",
            paramLabel = "NAME",
            order = 20,
            description = "A column of probabilities or counts. Default: probability, where there is one.")
    private String weights = "";

    @Option(
            names = "--equal-weights",
            order = 21,
            description = "Count all rows the same, even beside a column named probability.")
    private boolean equalWeights;

    @Option(
            names = "--group",
            paramLabel = "NAME",
            order = 22,
            description = "Measure each value of this column apart. May be repeated.")
    private List<String> groups = new ArrayList<>();

    @Option(names = "--skip-missing", order = 23, description = "Leave out rows with no loss or no weight.")
    private boolean skipMissing;

    @Override
    int run(Terminal terminal) {
        if (!sources.add("losses", losses).columns("losses").asMap().isEmpty()) {
            throw new InputException(Message.of(
                    Setting.MAP,
                    " does not apply to measure. Use ",
                    Setting.COLUMN,
                    ", ",
                    Setting.WEIGHTS,
                    " and ",
                    Setting.GROUP,
                    "."));
        }
        TailRiskSettings settings = new TailRiskSettings()
                .column(column)
                .weights(weights)
                .equalWeights(equalWeights)
                .groups(groups)
                .skipMissing(skipMissing);
        Arguments.ifGiven(alpha, settings::alpha);
        Arguments.ifGiven(threshold, settings::threshold);
        Arguments.ifGiven(tolerance, settings::tolerance);
        checkOutputs(sources.paths(), List.of(FILE));
        Table result = TailRisk.run(sources.open(terminal).get("losses"), settings, terminal);
        write(terminal, sources.paths(), files -> files.table(FILE, result));
        List<Row> rows = Row.all(result);
        for (Row row : rows) {
            String group = result.columns().stream()
                    .limit(groups.size())
                    .map(key -> key.name() + " " + row.text(key.name()) + ", ")
                    .collect(Collectors.joining());
            Format format = Format.forLargest(List.of(row), "var", "cvar", "mean");
            terminal.show(
                    group + Format.fixed(row.number("scenarios"), 0) + " losses with mean "
                            + format.amount(row.number("mean")),
                    Measures.of(row, format));
        }
        terminal.answer(groups.isEmpty() ? rows.get(0).cells() : Map.of("groups", rows));
        return 0;
    }
}
