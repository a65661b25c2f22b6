package org.cashmatch.cli;

import org.cashmatch.core.api.GeneratorSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which scenarios are drawn. */
final class DrawOptions {
    @Option(names = "--step", paramLabel = "YEARS", order = 12, description = "The time between dates.")
    private @Nullable Double step;

    @Option(names = "--horizon", paramLabel = "YEARS", order = 13, description = "It must reach the last liability.")
    private @Nullable Double horizon;

    @Option(names = "--count", paramLabel = "K", order = 14, description = "The number of scenarios.")
    private @Nullable Integer count;

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 15,
            description = "Another seed gives fresh scenarios. Default: 1.")
    private @Nullable Long seed;

    void applyTo(GeneratorSettings settings) {
        Arguments.ifGiven(step, settings::step);
        Arguments.ifGiven(horizon, settings::horizon);
        Arguments.ifGiven(count, settings::count);
        Arguments.ifGiven(seed, settings::seed);
    }
}
