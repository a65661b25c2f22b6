package org.cashmatch.cli;

import org.cashmatch.core.api.BondSettings;
import org.cashmatch.core.api.BondSettings.Market;
import org.cashmatch.core.api.BondSettings.PriceKind;
import picocli.CommandLine.Option;

/** The flags that say how a list of bonds is quoted. */
final class BondFlags {
    @Option(
            names = "--market",
            paramLabel = "NAME",
            order = 66,
            description = "The bonds' conventions: us-treasury, us-corporate, uk-gilt or euro-government.")
    private Market market = Market.UNSTATED;

    @Option(
            names = "--price-kind",
            paramLabel = "KIND",
            order = 67,
            description = "clean or dirty: whether accrued interest is still to be added to a column \"price\".")
    private PriceKind priceKind = PriceKind.UNSTATED;

    @Option(names = "--in-32nds", order = 68, description = "Read a price of 98.314 as 98 and 31.5/32.")
    private boolean in32nds;

    BondSettings settings() {
        return new BondSettings().market(market).priceKind(priceKind).in32nds(in32nds);
    }
}
