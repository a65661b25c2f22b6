package org.cashmatch.core.fund;

import java.util.Map;
import java.util.OptionalDouble;
import org.cashmatch.core.lp.Lots;
import org.jspecify.annotations.Nullable;

/**
 * What happens to surplus cash, and the limits of the mandate that are not in the bond table.
 *
 * @param carryPercent what {@code cash} earns a year; empty where it is not on sale
 * @param reinvestIn the bill in which each scenario keeps its account, if any
 * @param maxShares by bond column: the share of the cost that each of its values may take
 */
public record Rules(
        OptionalDouble carryPercent, @Nullable String reinvestIn, Map<String, Double> maxShares, Lots lots) {}
