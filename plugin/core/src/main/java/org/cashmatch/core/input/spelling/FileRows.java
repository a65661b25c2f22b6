package org.cashmatch.core.input.spelling;

import java.time.LocalDate;
import java.util.List;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.table.ReadOptions.DecimalMark;
import org.cashmatch.core.table.Rows;
import org.jspecify.annotations.Nullable;

/** The rows of a file. All its columns are text, but it knows more about a cell than the text shows. */
public interface FileRows extends Rows {
    /**
     * The value of a cell that is a bare number, found without garbage. It is NaN for any other cell, and for a number
     * with a decimal mark other than the one given: the text must then be looked at.
     */
    double plainNumber(int column, DecimalMark mark);

    /** Whether the file holds the cell as a number, so that its text has a decimal point whatever the user's habit. */
    boolean isStoredNumber(int column);

    /** Whether the cell is known to have the same text as in the row before. */
    default boolean repeats(int column) {
        return false;
    }

    /** The lines that stand above the header, each as one text. */
    List<String> titles();

    /** Where the user finds a cell, for rows that do not lie as the user's do; otherwise null. */
    default @Nullable Place origin(int column) {
        return null;
    }

    /** The share of the file that has been read, from 0 to 1. */
    double fractionRead();

    @Override
    default double number(int column) {
        throw new IllegalArgumentException("The columns of a file are text.");
    }

    @Override
    default LocalDate date(int column) {
        throw new IllegalArgumentException("The columns of a file are text.");
    }
}
