package org.cashmatch.core.api;

import org.cashmatch.core.table.Table;

/** Scenarios of bond prices, with the table of bonds that goes with them. */
public final class PricedScenarios {
    private final Table bonds;
    private final Table scenarios;

    PricedScenarios(Table bonds, Table scenarios) {
        this.bonds = bonds;
        this.scenarios = scenarios;
    }

    /** The bonds in the standard layout, with any that were added and any prices that were filled in. */
    public Table bonds() {
        return bonds;
    }

    /** {@code scenario}, {@code time}, and a column of prices for each bond that can be bought later. */
    public Table scenarios() {
        return scenarios;
    }
}
