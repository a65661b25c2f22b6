package org.cashmatch.core.fund;

import java.util.Map;
import java.util.OptionalDouble;
import org.cashmatch.core.job.Solver;
import org.cashmatch.core.lp.Lots;
import org.jspecify.annotations.Nullable;

/**
 * What happens to surplus cash, the limits of the mandate that are not in the bond table, and who solves.
 *
 * @param carryPercent what {@code cash} earns a year; empty where it is not on sale
 * @param reinvestIn the bill in which each scenario keeps its account, if any
 * @param saleCostPercent what a sale loses of the price; empty where nothing may be sold
 * @param linkedOnly whether bonds that follow no index are kept from being bought
 * @param maxShares by bond column: the share of today's outlay that each of its values may take
 */
public record Rules(
        OptionalDouble carryPercent,
        @Nullable String reinvestIn,
        OptionalDouble saleCostPercent,
        boolean linkedOnly,
        Map<String, Double> maxShares,
        Lots lots,
        Solver solver) {
    /** Whether bonds may be sold. */
    public boolean sells() {
        return saleCostPercent.isPresent();
    }
}
