package org.cashmatch.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cashmatch.core.api.Calibration;
import org.cashmatch.core.api.Calibrator;
import org.cashmatch.core.api.CalibratorSettings;
import org.cashmatch.core.api.Compounding;
import org.cashmatch.core.api.CurveSettings;
import org.cashmatch.core.api.YieldKind;
import org.cashmatch.core.api.YieldUnit;
import org.cashmatch.core.result.report.Format;
import org.cashmatch.core.result.report.Listing;
import org.cashmatch.core.result.report.Row;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs {@link Calibrator}. */
@Command(
        name = "calibrate",
        header = "Fit a two-factor rate model to a history of curves.",
        description = "The model's yields move over a year about as far as history's did, and as much together.",
        footer = "%n--out writes model.csv, for --model of generate and plan, and the fit as fit.csv and fit.png.")
final class CalibrateCommand extends Job {
    @Mixin
    private final Sources sources = new Sources();

    @Option(
            names = "--history",
            required = true,
            paramLabel = "FILE",
            order = 1,
            description = "A date and a column for each tenor, as in the US Treasury's file; five years or more.")
    private @Nullable Path history;

    @Option(names = "--from", paramLabel = "DATE", order = 10, description = "The first day to use.")
    private @Nullable LocalDate from;

    @Option(names = "--to", paramLabel = "DATE", order = 11, description = "The last day to use.")
    private @Nullable LocalDate to;

    @Option(
            names = "--yield-kind",
            paramLabel = "KIND",
            order = 22,
            description = "par or zero, where the file does not show it.")
    private YieldKind kind = YieldKind.UNSTATED;

    @Option(names = "--yield-unit", paramLabel = "UNIT", order = 23, description = "percent or fraction, likewise.")
    private YieldUnit unit = YieldUnit.UNSTATED;

    @Option(
            names = "--compounding",
            paramLabel = "HOW",
            order = 24,
            description = "Of the yields: annual, semiannual, quarterly, monthly or continuous.")
    private Compounding compounding = Compounding.UNSTATED;

    @Override
    int run(Terminal terminal) {
        sources.add("history", history);
        CalibratorSettings settings = new CalibratorSettings()
                .from(from)
                .to(to)
                .curves(new CurveSettings()
                        .columns(sources.columns("history"))
                        .kind(kind)
                        .unit(unit)
                        .compounding(compounding));
        checkOutputs(sources.paths(), List.of("model.csv", "fit.csv", "fit.png"));
        Calibration result = Calibrator.run(sources.open(terminal).get("history"), settings, terminal);
        write(
                terminal,
                sources.paths(),
                files -> files.table("model.csv", result.model())
                        .table("fit.csv", result.fit())
                        .bytes("fit.png", result.chart()));
        List<Row> parameters = Row.all(result.model());
        terminal.show(
                "The model",
                new Listing<>(parameters)
                        .text("Parameter", row -> row.text("parameter"))
                        .figure("Value", row -> Words.number(row.number("value"))));
        terminal.show(
                "A year's move in par yields, in points, and its correlation with the longest",
                new Listing<>(Row.all(result.fit()))
                        .figure("Tenor", row -> Words.number(row.number("tenor")))
                        .figure("History", row -> Format.fixed(row.number("history_move_percent"), 2))
                        .figure("Model", row -> Format.fixed(row.number("model_move_percent"), 2))
                        .figure("History's correlation", row -> Format.fixed(row.number("history_correlation"), 2))
                        .figure("Model's", row -> Format.fixed(row.number("model_correlation"), 2)));
        Map<String, Object> answer = new LinkedHashMap<>();
        parameters.forEach(row -> answer.put(row.text("parameter"), row.number("value")));
        terminal.answer(answer);
        return 0;
    }
}
