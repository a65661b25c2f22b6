package org.cashmatch.cli;

import org.cashmatch.core.api.LaterBondSet;
import org.cashmatch.core.api.PricingSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which bonds the scenarios price. */
final class LaterBondOptions {
    @Option(
            names = "--later-bonds",
            paramLabel = "WHEN",
            order = 31,
            description =
                    "Add the constant-maturity bonds CM-6M to CM-30Y for later purchases: if-needed (the default), always or never.")
    private @Nullable LaterBondSet laterBonds;

    @Option(names = "--dated-later", order = 32, description = "Let bonds that mature on a date be bought later too.")
    private boolean datedLater;

    @Option(
            names = "--sell-after",
            paramLabel = "YEARS",
            split = ",",
            order = 33,
            description = "Add the bonds at whose prices the longest can be sold after so many years, as 1,2,5.")
    private double[] sellAfter = {};

    void applyTo(PricingSettings<?> settings) {
        settings.datedLater(datedLater);
        settings.sellAfter(sellAfter);
        Arguments.ifGiven(laterBonds, settings::laterBonds);
    }
}
