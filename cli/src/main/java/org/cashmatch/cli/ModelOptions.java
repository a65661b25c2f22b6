package org.cashmatch.cli;

import java.nio.file.Path;
import org.cashmatch.core.api.GeneratorSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how rates and inflation move. */
final class ModelOptions {
    @Option(
            names = "--model",
            paramLabel = "FILE",
            order = 16,
            description = "parameter and value, as calibrate writes them. The next flags replace single ones.")
    private @Nullable Path model;

    @Option(
            names = "--mean-reversion",
            paramLabel = "A",
            order = 17,
            description = "How fast the short rate returns to its path, a year, such as 0.1.")
    private @Nullable Double meanReversion;

    @Option(
            names = "--volatility",
            paramLabel = "S",
            order = 17,
            description = "Of the short rate; 0.01 is one percentage point over a year.")
    private @Nullable Double volatility;

    @Option(names = "--mean-reversion-2", paramLabel = "A", order = 18, description = "That of a second factor.")
    private @Nullable Double meanReversion2;

    @Option(
            names = "--volatility-2",
            paramLabel = "S",
            order = 18,
            description = "That of a second factor; 0 for none.")
    private @Nullable Double volatility2;

    @Option(names = "--correlation", paramLabel = "R", order = 18, description = "Of the two factors, from -1 to 1.")
    private @Nullable Double correlation;

    @Option(
            names = "--rate-drift-percent",
            paramLabel = "POINTS",
            order = 19,
            description = "Moves every yield off the forward curve, evenly over ten years. Default: 0.")
    private @Nullable Double drift;

    @Option(
            names = "--inflation-percent",
            paramLabel = "R",
            order = 40,
            description = "Draw inflation too, about this rate a year.")
    private @Nullable Double inflation;

    @Option(
            names = "--real-curve",
            paramLabel = "FILE",
            order = 41,
            description = "Draw inflation too, to fit these real yields. It is read as --curve is.")
    private @Nullable Path realCurve;

    @Option(
            names = "--inflation-mean-reversion",
            paramLabel = "A",
            order = 42,
            description = "Of the rate of inflation. Default: 0.1.")
    private @Nullable Double inflationMeanReversion;

    @Option(
            names = "--inflation-volatility",
            paramLabel = "S",
            order = 43,
            description = "Of the rate of inflation. Default: 0.007.")
    private @Nullable Double inflationVolatility;

    @Option(
            names = "--inflation-correlation",
            paramLabel = "R",
            order = 44,
            description = "With the 10-year yield. Default: 0.3.")
    private @Nullable Double inflationCorrelation;

    @Option(
            names = "--index-volatility",
            paramLabel = "S",
            order = 45,
            description = "Of the index itself. Default: 0.01.")
    private @Nullable Double indexVolatility;

    /** Names the tables {@code model} and {@code real-curve}, where they are given. */
    void addTo(Sources sources) {
        sources.add("model", model).add("real-curve", realCurve);
    }

    /** Sets what was given. Every table must have been added. */
    void applyTo(GeneratorSettings settings, Sources sources) {
        settings.modelColumns(sources.columns("model"));
        Arguments.ifGiven(meanReversion, settings::meanReversion);
        Arguments.ifGiven(volatility, settings::volatility);
        Arguments.ifGiven(meanReversion2, settings::meanReversion2);
        Arguments.ifGiven(volatility2, settings::volatility2);
        Arguments.ifGiven(correlation, settings::correlation);
        Arguments.ifGiven(drift, settings::rateDriftPercent);
        settings.inflationPercent(inflation).realCurveColumns(sources.columns("real-curve"));
        Arguments.ifGiven(inflationMeanReversion, settings::inflationMeanReversion);
        Arguments.ifGiven(inflationVolatility, settings::inflationVolatility);
        Arguments.ifGiven(inflationCorrelation, settings::inflationCorrelation);
        Arguments.ifGiven(indexVolatility, settings::indexVolatility);
    }
}
