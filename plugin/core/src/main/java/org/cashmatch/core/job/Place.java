package org.cashmatch.core.job;

import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Where in the input a {@link Message} points.
 *
 * @param table what the user calls it: a file's name, or a port's
 * @param row its number in a file, or its key in KNIME; null for no one row
 * @param column its header; null for no one column
 */
public record Place(
        String table, @Nullable String row, @Nullable String column) {
    /** A whole table. */
    public static Place of(String table) {
        return new Place(table, null, null);
    }

    public Place inRow(String other) {
        return new Place(table, other, column);
    }

    public Place inColumn(String other) {
        return new Place(table, row, other);
    }

    /** Such as {@code bonds.csv, row 3, column "price"}. */
    @Override
    public String toString() {
        return table + (row == null ? "" : ", row " + row) + (column == null ? "" : ", column " + Words.quote(column));
    }
}
