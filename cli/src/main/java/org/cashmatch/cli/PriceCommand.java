package org.cashmatch.cli;

import java.nio.file.Path;
import org.cashmatch.core.api.Pricer;
import org.cashmatch.core.api.PricerSettings;
import org.cashmatch.core.api.YieldKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs {@link Pricer}. */
@Command(
        name = "price",
        header = "Turn a vendor's yield paths, or a history of curves, into scenarios of bond prices.",
        description = "What the file does not show about its yields must be stated.",
        footer = PricingJob.WRITES)
final class PriceCommand extends PricingJob {
    @Option(
            names = "--yields",
            required = true,
            paramLabel = "FILE",
            order = 2,
            description = "scenario, time, and a column for each tenor, such as 6 Mo or 10Y. Or a history of curves,"
                    + " which is replayed from --settle on as one scenario.")
    private @Nullable Path yields;

    @Option(
            names = "--step",
            paramLabel = "YEARS",
            order = 12,
            description =
                    "The time between the dates that are kept. Default: that of the paths, but 0.5 for monthly ones.")
    private @Nullable Double step;

    @Option(names = "--yield-kind", paramLabel = "KIND", order = 22, description = "par or zero.")
    private YieldKind kind = YieldKind.UNSTATED;

    @Option(
            names = "--index",
            paramLabel = "COLUMN",
            split = ",",
            order = 34,
            description = "Keep these columns as indices, beside inflation and those that bonds are linked to.")
    private String[] indices = {};

    @Override
    int run(Terminal terminal) {
        PricerSettings settings = new PricerSettings()
                .step(step)
                .kind(kind)
                .unit(unit)
                .compounding(compounding)
                .indices(indices);
        prepare(settings, "yields", yields);
        settings.yieldColumns(sources.columns("yields"));
        Sources.Opened tables = sources.open(terminal);
        return finish(Pricer.run(tables.get("bonds"), tables.get("yields"), settings, terminal), terminal);
    }
}
