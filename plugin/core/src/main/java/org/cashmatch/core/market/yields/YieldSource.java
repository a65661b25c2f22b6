package org.cashmatch.core.market.yields;

import java.util.List;
import java.util.Set;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.scenario.Scenarios;

/** Yields that were not drawn here, on which bonds can be priced: a vendor's paths, or what came to pass. */
public sealed interface YieldSource permits YieldPaths, Replay {
    /** The years between the dates that are priced. */
    double step();

    /** The names of the indices whose levels it gives. */
    Set<String> indices();

    /** Whether it has the real yields that bonds linked to inflation need. */
    boolean hasRealYields();

    /** The prices of the {@code later} bonds at each date. Today's yields are held against today's prices. */
    Scenarios price(Bonds bonds, List<Bond> later);
}
