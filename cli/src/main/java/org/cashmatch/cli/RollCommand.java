package org.cashmatch.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.cashmatch.core.api.RollForward;
import org.cashmatch.core.api.RollSettings;
import org.cashmatch.core.result.report.Format;
import org.cashmatch.core.result.report.Row;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs {@link RollForward}. */
@Command(
        name = "roll",
        header = "Carry a plan's trades into the next run's bonds, as holdings.",
        description = "Give --elapsed, or both settlement dates unless the bond tables carry them.",
        footer = "%n--out writes bonds-held.csv, the bonds for the next run.")
final class RollCommand extends Job {
    private static final String FILE = "bonds-held.csv";

    @Mixin
    private final Sources sources = new Sources();

    @Mixin
    private final BondFlags bondFlags = new BondFlags();

    @Option(
            names = "--bonds",
            required = true,
            paramLabel = "FILE",
            order = 1,
            description = "The bonds that the plan was made from.")
    private @Nullable Path bonds;

    @Option(
            names = "--plan",
            required = true,
            paramLabel = "FILE",
            order = 2,
            description = "The plan that was followed.")
    private @Nullable Path plan;

    @Option(
            names = "--next-bonds",
            required = true,
            paramLabel = "FILE",
            order = 3,
            description = "The bonds on sale at the next run.")
    private @Nullable Path nextBonds;

    @Option(names = "--settle", paramLabel = "DATE", order = 10, description = "The settlement date of the plan's run.")
    private @Nullable LocalDate settle;

    @Option(
            names = "--next-settle",
            paramLabel = "DATE",
            order = 11,
            description = "The settlement date of the next run.")
    private @Nullable LocalDate nextSettle;

    @Option(
            names = "--elapsed",
            paramLabel = "YEARS",
            order = 12,
            description = "The time between the runs, where they have no dates.")
    private @Nullable Double elapsed;

    @Option(
            names = "--index-rise-percent",
            paramLabel = "R",
            order = 13,
            description =
                    "How far the index of linked bonds has risen between the runs, where index_ratio does not show it.")
    private @Nullable Double indexRisePercent;

    @Override
    int run(Terminal terminal) {
        sources.add("bonds", bonds).add("plan", plan).add("next-bonds", nextBonds);
        RollSettings settings = new RollSettings()
                .settle(settle)
                .nextSettle(nextSettle)
                .indexRisePercent(indexRisePercent)
                .bonds(bondFlags.settings())
                .bondColumns(sources.columns("bonds"))
                .planColumns(sources.columns("plan"))
                .nextBondColumns(sources.columns("next-bonds"));
        Arguments.ifGiven(elapsed, settings::elapsed);
        checkOutputs(sources.paths(), List.of(FILE));
        Sources.Opened tables = sources.open(terminal);
        Table rolled =
                RollForward.run(tables.get("bonds"), tables.get("plan"), tables.get("next-bonds"), settings, terminal);
        write(terminal, sources.paths(), files -> files.table(FILE, rolled));
        List<Row> rows = Row.all(rolled);
        List<Row> held =
                rows.stream().filter(row -> row.number("held_units") > 0).toList();
        Format units = Format.forLargest(held, "held_units");
        terminal.show(
                held.isEmpty() ? "Nothing is held at the next run." : "Held at the next run",
                InspectCommand.terms(held).figure("Units", row -> units.amount(row.number("held_units"))));
        terminal.answer(Map.of("bonds", rows));
        return 0;
    }
}
