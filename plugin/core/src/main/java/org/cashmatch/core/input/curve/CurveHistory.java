package org.cashmatch.core.input.curve;

import java.time.LocalDate;
import java.util.NavigableMap;

/**
 * The curves of many days, each of which counts time from its own day. {@link CurveReader#history} reads it from a table.
 *
 * @param name what messages call the table
 * @param curves at least one; days without yields are not among them
 */
public record CurveHistory(String name, NavigableMap<LocalDate, QuotedCurve> curves) {
    /** A day's curve, and the years between which it rests on quotes: tenors come and go. */
    public record QuotedCurve(Curve curve, double shortestTenor, double longestTenor) {}
}
