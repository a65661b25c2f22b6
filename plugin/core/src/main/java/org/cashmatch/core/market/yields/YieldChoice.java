package org.cashmatch.core.market.yields;

import java.util.List;
import org.cashmatch.core.table.ColumnNames;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a table of yield scenarios. Null is "not said".
 *
 * @param par whether the yields are par yields, as opposed to zero yields
 * @param timesAYear how often they compound; 0 for continuously
 * @param inPercent whether those without a percent sign are percent, as opposed to fractions
 * @param step the years between the dates to keep
 * @param flatZeroRate whether each curve goes on at its last zero rate, as opposed to its forward rate
 * @param indices the columns that must hold indices
 */
public record YieldChoice(
        ColumnNames names,
        @Nullable Boolean par,
        @Nullable Integer timesAYear,
        @Nullable Boolean inPercent,
        @Nullable Double step,
        boolean flatZeroRate,
        List<String> indices) {}
