package org.cashmatch.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cashmatch.core.api.Compounding;
import org.cashmatch.core.api.CurveExtension;
import org.cashmatch.core.api.PricedScenarios;
import org.cashmatch.core.api.PricingSettings;
import org.cashmatch.core.api.YieldUnit;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.result.report.Format;
import org.cashmatch.core.table.Column;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that makes scenarios of bond prices. */
abstract class PricingJob extends Job {
    static final String WRITES =
            "%n--out writes scenarios.csv, and the bonds.csv to use with it, which has any bonds and prices that"
                    + " were added. In the folder of the input bonds it is called bonds-priced.csv.";

    @Mixin
    final Sources sources = new Sources();

    @Mixin
    private final BondFlags bondFlags = new BondFlags();

    @Option(
            names = "--bonds",
            required = true,
            paramLabel = "FILE",
            order = 1,
            description = "bond, maturity and coupon_percent, with today's prices where they are known.")
    private @Nullable Path bonds;

    @Option(
            names = "--yield-unit",
            paramLabel = "UNIT",
            order = 23,
            description = "percent or fraction, where the file does not show it.")
    YieldUnit unit = YieldUnit.UNSTATED;

    @Option(
            names = "--compounding",
            paramLabel = "HOW",
            order = 24,
            description = "Of the yields: annual, semiannual, quarterly, monthly or continuous.")
    Compounding compounding = Compounding.UNSTATED;

    @Option(
            names = "--extension",
            paramLabel = "HOW",
            order = 25,
            description =
                    "Past its last tenor a curve keeps the average forward rate of its last third (forward, the default) or its last zero rate (zero).")
    private @Nullable CurveExtension extension;

    @Option(
            names = "--settle",
            paramLabel = "DATE",
            order = 30,
            description = "Today, as 2024-09-10. Dated bonds need it.")
    private @Nullable LocalDate settle;

    @Mixin
    private final LaterBondOptions laterBonds = new LaterBondOptions();

    /** Names the files, and sets what the generator and the pricer share. */
    final void prepare(PricingSettings<?> settings, String table, @Nullable Path file) {
        sources.add("bonds", bonds).add(table, file);
        settings.bonds(bondFlags.settings());
        settings.bondColumns(sources.columns("bonds"));
        settings.settle(settle);
        Arguments.ifGiven(extension, settings::extension);
        laterBonds.applyTo(settings);
        checkOutputs(sources.paths(), List.of("scenarios.csv", bondsName()));
    }

    final int finish(PricedScenarios result, Terminal terminal) {
        write(
                terminal,
                sources.paths(),
                files -> files.table("scenarios.csv", result.scenarios()).table(bondsName(), result.bonds()));
        if (out == null) {
            terminal.warn("Nothing was written. To keep the scenarios, give --out DIR.");
        }
        List<String> later = result.scenarios().columns().stream()
                .map(Column::name)
                .filter(name -> !List.of("scenario", "time", "probability").contains(name))
                .toList();
        long rows = result.scenarios().rowCount().orElseThrow();
        terminal.say("Made " + Format.fixed(rows, 0) + " rows, one for each scenario and date, with the prices of "
                + String.join(", ", later) + ".");
        Map<String, Object> answer = new LinkedHashMap<>();
        answer.put("rows", rows);
        answer.put("priced_bonds", later);
        terminal.answer(answer);
        return 0;
    }

    /** Beside the user's own bonds, a file of ours must not take the name that theirs is likely to have. */
    private String bondsName() {
        try {
            Path folder = bonds == null ? null : bonds.toAbsolutePath().getParent();
            boolean beside = out != null
                    && folder != null
                    && Files.exists(out)
                    && Files.exists(folder)
                    && Files.isSameFile(out, folder);
            return beside ? "bonds-priced.csv" : "bonds.csv";
        } catch (IOException e) {
            throw new InputException("--out: " + out + " cannot be read. Choose another folder.", e);
        }
    }
}
