package org.cashmatch.core.input.curve;

import java.time.LocalDate;
import org.cashmatch.core.table.ColumnNames;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a table of curves. Null is "not said".
 *
 * @param timesAYear how often yields compound, or {@link Quotation#CONTINUOUS}
 * @param inPercent whether yields without a percent sign are percent, as opposed to fractions
 */
public record CurveChoice(
        ColumnNames names,
        @Nullable LocalDate date,
        @Nullable String country,
        @Nullable Integer timesAYear,
        @Nullable Boolean inPercent) {}
