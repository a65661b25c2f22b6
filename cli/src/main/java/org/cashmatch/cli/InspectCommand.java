package org.cashmatch.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cashmatch.core.api.InputSettings;
import org.cashmatch.core.api.Inspector;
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

    @Option(names = "--bonds", required = true, paramLabel = "FILE", order = 1, description = "A table of bonds.")
    private @Nullable Path bonds;

    @Option(names = "--liabilities", paramLabel = "FILE", order = 2, description = "A table of liabilities.")
    private @Nullable Path liabilities;

    @Option(names = "--scenarios", paramLabel = "FILE", order = 3, description = "A table of scenarios.")
    private @Nullable Path scenarios;

    @Option(
            names = "--settle",
            paramLabel = "DATE",
            order = 30,
            description = "Today, as 2024-09-10. Dated bonds need it.")
    private @Nullable LocalDate settle;

    @Override
    int run(Terminal terminal) {
        sources.add("bonds", bonds).add("liabilities", liabilities).add("scenarios", scenarios);
        InputSettings settings = new InputSettings()
                .settle(settle)
                .bonds(bondFlags.settings())
                .bondColumns(sources.columns("bonds"))
                .liabilityColumns(sources.columns("liabilities"))
                .scenarioColumns(sources.columns("scenarios"));
        checkOutputs(sources.paths(), List.of(FILE));
        Sources.Opened tables = sources.open(terminal);
        Inspector.Result result = Inspector.run(
                tables.get("bonds"), tables.ifGiven("liabilities"), tables.ifGiven("scenarios"), settings, terminal);
        write(terminal, sources.paths(), files -> files.table(FILE, result.bonds()));
        List<Row> rows = Row.all(result.bonds());
        Format money = Format.forLargest(rows, "price", "face");
        terminal.show(
                "",
                terms(rows)
                        .figure("Face", row -> Format.significant(row.number("face"), 9))
                        .figure("Accrued", row -> money.amount(row.number("accrued")))
                        .figure("Price", row -> money.amount(row.number("price")))
                        .figure("Payments", row -> row.text("payments"))
                        .text("On sale", row -> row.text("on_sale")));
        result.findings().forEach(terminal::say);
        Map<String, Object> answer = new LinkedHashMap<>(Map.of("bonds", rows));
        answer.put("findings", result.findings());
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
