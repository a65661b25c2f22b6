package org.cashmatch.core.api;

import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.market.bonds.LaterBonds;

/**
 * When the default bonds for later purchases, {@code CM-6M} to {@code CM-30Y}, join a table of bonds. Where real yields
 * are known, the same goes for the linked ones, {@code IL-2Y} to {@code IL-30Y}.
 */
public enum LaterBondSet {
    /** Where the table has no bond that is on sale later, as a list of dated bonds has not. */
    IF_NEEDED,
    ALWAYS,
    NEVER;

    /** Adds the fixed bonds, and with {@code realYields} the linked ones too. */
    Bonds addTo(Bonds bonds, boolean realYields, boolean datedLater, Monitor monitor) {
        Bonds withFixed = addKind(bonds, false, datedLater, monitor);
        return realYields ? addKind(withFixed, true, datedLater, monitor) : withFixed;
    }

    private Bonds addKind(Bonds bonds, boolean linked, boolean datedLater, Monitor monitor) {
        return this == ALWAYS || this == IF_NEEDED && !LaterBonds.hasAny(bonds, linked, datedLater)
                ? LaterBonds.withDefaults(bonds, linked, monitor)
                : bonds;
    }
}
