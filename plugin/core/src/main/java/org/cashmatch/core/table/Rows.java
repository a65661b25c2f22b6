package org.cashmatch.core.table;

import java.time.LocalDate;

/** A cursor over a table. A cell that is not missing is read by the method for its column's {@link Column.Type}. */
public interface Rows extends AutoCloseable {
    /** Moves to the next row, and tells whether there was one. */
    boolean next();

    /** The number by which the user finds this row: the line of a file, or the position in a table, from 1. */
    long rowNumber();

    boolean isMissing(int column);

    String text(int column);

    double number(int column);

    /** Reads cells of number and integer columns in one call, with NaN for a missing one. A table may do so faster. */
    default void numbers(int[] columns, double[] into) {
        for (int i = 0; i < columns.length; i++) {
            into[i] = isMissing(columns[i]) ? Double.NaN : number(columns[i]);
        }
    }

    LocalDate date(int column);

    @Override
    void close();
}
