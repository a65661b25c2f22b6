package org.cashmatch.core.input.sheet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.input.spelling.FileRows;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.text.Words;

/** The rows of a text file or a worksheet that hold anything, before and after the header is known. */
public abstract class SheetRows implements FileRows {
    /** What messages call the file. */
    public final String name;

    private long firstRow;
    private int columns = InputLimits.COLUMNS;

    public SheetRows(String name) {
        this.name = name;
    }

    /** Moves to the next row, empty or not. */
    public abstract boolean advance();

    /** The cells in this row, of which the last may be empty. */
    public abstract int cellCount();

    /** The cells that rows may have under this one as a header. In a text file more are a sign of a stray delimiter. */
    public int room() {
        return cellCount();
    }

    /** Whether a number with a comma in it becomes two cells, unless it is quoted. */
    public boolean cutsAtCommas() {
        return false;
    }

    /** Passes over the rows before {@code first}, and refuses a row with more than so many columns. */
    public final SheetRows within(long first, int width) {
        firstRow = first;
        columns = width;
        return this;
    }

    @Override
    public final boolean next() {
        for (int empty = 0; advance(); empty++) {
            if (empty > InputLimits.EMPTY_ROWS) {
                throw new InputException(name + ", row " + rowNumber() + " follows more empty rows than the limit of "
                        + Words.count(InputLimits.EMPTY_ROWS) + ". Remove them.");
            }
            int width = rowNumber() < firstRow ? 0 : width();
            if (width > columns) {
                throw new InputException(name + ", row " + rowNumber() + " has " + Words.count(width) + " cells, but "
                        + (columns == InputLimits.COLUMNS
                                ? "the limit is " + Words.count(columns) + " columns. Remove some."
                                : "the table has " + columns + " columns. Remove " + Words.quote(text(width - 1))
                                        + " or give its column a name. In a text file, put quotes around a cell that"
                                        + " holds the delimiter, as in \"1,200\"."));
            }
            if (width > 0) {
                return true;
            }
        }
        return false;
    }

    private int width() {
        int width = cellCount();
        while (width > 0 && isMissing(width - 1)) {
            width--;
        }
        return width;
    }

    /** The texts of this row, up to the last that is not empty. */
    final List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (int column = 0, width = width(); column < width; column++) {
            texts.add(text(column));
        }
        return texts;
    }

    public final InputException cellTooLong(int column) {
        return new InputException(name + ", row " + rowNumber() + ", column " + (column + 1)
                + ": the cell is longer than"
                + " the limit of " + Words.count(InputLimits.CELL_LENGTH)
                + " characters. Shorten it, or look for a quote"
                + " that is not closed.");
    }

    @Override
    public final double number(int column) {
        throw new IllegalArgumentException("The columns of a file are text.");
    }

    @Override
    public final LocalDate date(int column) {
        throw new IllegalArgumentException("The columns of a file are text.");
    }
}
