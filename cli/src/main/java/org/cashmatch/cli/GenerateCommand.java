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
        description = "The model reprices the curve. By default it has one factor, with a mean reversion of 0.1 and a"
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
    private final ModelOptions model = new ModelOptions();

    @Option(names = "--step", paramLabel = "YEARS", order = 12, description = "The time between dates. Default: 0.5.")
    private @Nullable Double step;

    @Option(
            names = "--horizon",
            paramLabel = "YEARS",
            order = 13,
            description = "It must reach the last liability. Default: 60.")
    private @Nullable Double horizon;

    @Option(names = "--count", paramLabel = "K", order = 14, description = "The number of scenarios. Default: 10000.")
    private @Nullable Integer count;

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 15,
            description = "Another seed gives fresh scenarios. Default: 1.")
    private @Nullable Long seed;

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
        Arguments.ifGiven(step, settings::step);
        Arguments.ifGiven(horizon, settings::horizon);
        Arguments.ifGiven(count, settings::count);
        Arguments.ifGiven(seed, settings::seed);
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
