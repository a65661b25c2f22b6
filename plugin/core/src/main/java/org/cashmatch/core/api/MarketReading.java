package org.cashmatch.core.api;

import java.util.List;
import java.util.Optional;
import org.cashmatch.core.input.bond.list.BondChoice;
import org.cashmatch.core.input.curve.CurveChoice;

/** How the bonds and the curve that scenarios are drawn from are read. */
record MarketReading(BondChoice bonds, CurveChoice curve, CurveExtension extension) {
    /** Whether both say the same of the tables, whatever their runs allow. */
    boolean isLike(MarketReading other) {
        return stated().equals(other.stated());
    }

    private List<Object> stated() {
        return List.of(bonds.names(), Optional.ofNullable(bonds.settle()), bonds.quoting(), curve, extension);
    }
}
