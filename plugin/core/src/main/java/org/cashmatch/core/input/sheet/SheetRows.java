package org.cashmatch.core.input.sheet;

import java.util.ArrayList;
import java.util.List;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.input.spelling.FileRows;
import org.cashmatch.core.input.spelling.Spelling;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.text.Words;

/** The rows of a text file or a worksheet that hold anything, before and after the header is known. */
public abstract class SheetRows implements FileRows {
    /** What messages call the file. */
    public final String name;

    private long firstRow;
    private List<String> titles = List.of();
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

    /** Passes over the rows before the area, and refuses a row that is wider. */
    public final SheetRows within(TableArea area) {
        firstRow = area.firstRow();
        columns = area.columns().size();
        titles = area.titles();
        return this;
    }

    @Override
    public final List<String> titles() {
        return titles;
    }

    @Override
    public final boolean next() {
        for (int empty = 0; advance(); empty++) {
            if (empty > InputLimits.EMPTY_ROWS) {
                throw new InputException(name + ", row " + rowNumber() + " follows more empty rows than the limit of "
                        + Words.count(InputLimits.EMPTY_ROWS) + ". Remove them.");
            }
            int width = rowNumber() < firstRow ? 0 : width();
            if (width > columns && !isSentence(width)) {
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

    /** Whether a row that is too wide is a note, cut at its commas. */
    private boolean isSentence(int width) {
        return width <= InputLimits.COLUMNS
                && Spelling.isProse(text(0))
                && !Spelling.isValue(text(width - 1))
                && texts().stream().filter(Spelling::isValue).count() < 2;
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
}
