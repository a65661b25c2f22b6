package org.cashmatch.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cashmatch.core.api.InputSettings;
import org.cashmatch.core.api.Inspector;
import org.cashmatch.core.api.PaidAt;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.result.report.Format;
import org.cashmatch.core.result.report.Listing;
import org.cashmatch.core.result.report.Row;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs {@link Inspector}. */
@Command(
        name = "inspect",
        header = "Show how the input files are understood.",
        description = "Nothing is solved. A price is for one unit, with accrued interest.",
        footer = "%n--out writes inspection.csv, a row for each bond.")
final class InspectCommand extends Job {
    private static final String FILE = "inspection.csv";

    @Mixin
    private final Sources sources = new Sources();

    @Mixin
    private final BondFlags bondFlags = new BondFlags();

    @Option(names = "--bonds", paramLabel = "FILE", order = 1, description = "A table of bonds.")
    private @Nullable Path bonds;

    @Option(names = "--liabilities", paramLabel = "FILE", order = 2, description = "A table of liabilities.")
    private @Nullable Path liabilities;

    @Option(names = "--scenarios", paramLabel = "FILE", order = 3, description = "A table of scenarios.")
    private @Nullable Path scenarios;

    @Option(
            names = "--curve",
            paramLabel = "FILE",
            order = 4,
            description = "A curve. It is shown, and prices the bonds that have no price.")
    private @Nullable Path curve;

    @Mixin
    private final CurveFlags curveFlags = new CurveFlags();

    @Option(
            names = "--settle",
            paramLabel = "DATE",
            order = 30,
            description = "Today, as 2024-09-10. Dated bonds need it.")
    private @Nullable LocalDate settle;

    @Option(
            names = "--paid-at",
            paramLabel = "WHEN",
            order = 30,
            description = "When in a calendar year its liability is due: start, middle or end. Default: start.")
    private PaidAt paidAt = PaidAt.UNSTATED;

    @Option(
            names = "--inflation-percent",
            paramLabel = "R",
            order = 31,
            description = "Expected inflation a year. With it, linked bonds are shown, and --curve prices them.")
    private @Nullable Double inflationPercent;

    @Override
    int run(Terminal terminal) {
        sources.add("bonds", bonds)
                .add("liabilities", liabilities)
                .add("scenarios", scenarios)
                .add("curve", curve);
        if (sources.paths().isEmpty()) {
            throw new InputException(
                    "There is nothing to inspect. Give --bonds, --liabilities, --scenarios or --curve.");
        }
        if (curve == null) {
            curveFlags.refuseAny();
        }
        InputSettings settings = new InputSettings()
                .settle(settle)
                .paidAt(paidAt)
                .inflationPercent(inflationPercent)
                .curve(curveFlags.settings(sources.columns("curve")))
                .bonds(bondFlags.settings())
                .bondColumns(sources.columns("bonds"))
                .liabilityColumns(sources.columns("liabilities"))
                .scenarioColumns(sources.columns("scenarios"));
        Arguments.ifGiven(curveFlags.extension, settings::extension);
        checkOutputs(sources.paths(), List.of(FILE));
        Sources.Opened tables = sources.open(terminal);
        Inspector.Result result = Inspector.run(
                tables.ifGiven("bonds"),
                tables.ifGiven("liabilities"),
                tables.ifGiven("scenarios"),
                tables.ifGiven("curve"),
                settings,
                terminal);
        write(terminal, sources.paths(), files -> files.table(FILE, result.bonds()));
        List<Row> rows = Row.all(result.bonds());
        if (bonds != null) {
            Format money = Format.forLargest(rows, "price", "face");
            terminal.show(
                    "",
                    terms(rows)
                            .figure("Face", row -> Format.significant(row.number("face"), 9))
                            .figure("Accrued", row -> money.amount(row.number("accrued")))
                            .figure("Price", row -> money.amount(row.number("price")))
                            .figure("Payments", row -> row.text("payments"))
                            .text("On sale", row -> row.text("on_sale")));
        }
        List<Row> points = Row.all(result.curve());
        if (curve != null) {
            terminal.show(
                    "",
                    new Listing<>(points)
                            .figure("Years", row -> Format.significant(row.number("time"), 6))
                            .figure("Discount factor", row -> Format.fixed(row.number("discount_factor"), 6))
                            .figure("Annual zero yield %", row -> Format.fixed(row.number("zero_percent"), 4)));
        }
        result.findings().forEach(terminal::say);
        Map<String, Object> answer = new LinkedHashMap<>(Map.of("bonds", rows));
        answer.put("findings", result.findings());
        answer.put("curve", points);
        terminal.answer(answer);
        return 0;
    }

    /** The columns by which a reader knows a bond. */
    static Listing<Row> terms(List<Row> bonds) {
        return new Listing<>(bonds)
                .text("Bond", row -> row.text("bond"))
                .figure(
                        "Maturity",
                        row -> Double.isNaN(row.number("maturity"))
                                ? row.text("maturity")
                                : Format.significant(row.number("maturity"), 6))
                .figure("Coupon %", row -> Format.significant(row.number("coupon_percent"), 6));
    }
}
