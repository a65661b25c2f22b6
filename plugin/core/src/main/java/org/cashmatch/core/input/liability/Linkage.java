package org.cashmatch.core.input.liability;

import java.util.Comparator;

/**
 * How a liability in today's money follows an index.
 *
 * @param index the name of the index, as the table's first row with it spells it
 * @param floorPercent the least rise in a year; minus infinity for none
 * @param capPercent the largest rise in a year; infinity for none
 */
public record Linkage(String index, double floorPercent, double capPercent) {
    static final Comparator<Linkage> ORDER = Comparator.comparing(Linkage::index)
            .thenComparingDouble(Linkage::floorPercent)
            .thenComparingDouble(Linkage::capPercent);

    /** Whether there is a floor or a cap. */
    public boolean isLimited() {
        return Double.isFinite(floorPercent) || Double.isFinite(capPercent);
    }
}
