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

    LocalDate date(int column);

    @Override
    void close();
}
