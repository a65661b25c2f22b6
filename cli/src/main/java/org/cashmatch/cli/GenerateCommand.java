package org.cashmatch.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import org.cashmatch.core.api.CurveSettings;
import org.cashmatch.core.api.Generator;
import org.cashmatch.core.api.GeneratorSettings;
import org.cashmatch.core.api.YieldKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs {@link Generator}. */
@Command(
        name = "generate",
        header = "Draw scenarios of bond prices from a Hull-White model of a curve.",
        description = "It draws 10,000 scenarios in steps of 0.5 years to year 60, unless told otherwise."
                + " The model reprices the curve. By default it has one factor, with a mean reversion of 0.1 and a"
                + " volatility of 0.01: round figures, fitted to no market. A second factor's mean reversion"
                + " defaults to 0.4, and the correlation to 0.",
        footer = PricingJob.WRITES)
final class GenerateCommand extends PricingJob {
    @Option(
            names = "--curve",
            required = true,
            paramLabel = "FILE",
            order = 2,
            description = "time, and discount_factor, zero_percent or par_percent; or a published table of tenors.")
    private @Nullable Path curve;

    @Mixin
    private final DrawOptions draw = new DrawOptions();

    @Mixin
    private final ModelOptions model = new ModelOptions();

    @Option(
            names = "--curve-date",
            paramLabel = "DATE",
            order = 20,
            description = "The day of a file with several curves. Default: the last up to --settle.")
    private @Nullable LocalDate curveDate;

    @Option(
            names = "--country",
            paramLabel = "NAME",
            order = 21,
            description = "One among several curves, as in EIOPA's file.")
    private String country = "";

    @Option(
            names = "--yield-kind",
            paramLabel = "KIND",
            order = 22,
            description = "par or zero, where the curve's file does not show it.")
    private YieldKind kind = YieldKind.UNSTATED;

    @Override
    int run(Terminal terminal) {
        GeneratorSettings settings = new GeneratorSettings();
        model.addTo(sources);
        prepare(settings, "curve", curve);
        settings.curve(new CurveSettings()
                .columns(sources.columns("curve"))
                .date(curveDate)
                .country(country)
                .compounding(compounding)
                .unit(unit)
                .kind(kind));
        model.applyTo(settings, sources);
        draw.applyTo(settings);
        Sources.Opened tables = sources.open(terminal);
        return finish(
                Generator.run(
                        tables.get("bonds"),
                        tables.get("curve"),
                        tables.ifGiven("real-curve"),
                        tables.ifGiven("model"),
                        settings,
                        terminal),
                terminal);
    }
}
