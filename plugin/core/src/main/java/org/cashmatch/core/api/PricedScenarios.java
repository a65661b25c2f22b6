package org.cashmatch.core.api;

import org.cashmatch.core.table.Table;

/** Scenarios of bond prices, with the table of bonds that goes with them. */
public final class PricedScenarios {
    private final Table bonds;
    private final Table scenarios;
    private final boolean addsBonds;

    PricedScenarios(Table bonds, Table scenarios, boolean addsBonds) {
        this.addsBonds = addsBonds;
        this.bonds = bonds;
        this.scenarios = scenarios;
    }

    /** The bonds in the standard layout, with any that were added and any prices that were filled in. */
    public Table bonds() {
        return bonds;
    }

    /** Whether {@link #bonds} has rows that the given table lacks. An optimiser then needs it in that one's place. */
    public boolean addsBonds() {
        return addsBonds;
    }

    /** {@code scenario}, {@code time}, a column of prices for each bond that can be bought later, and any indices. */
    public Table scenarios() {
        return scenarios;
    }
}
