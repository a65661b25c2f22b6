package org.cashmatch.core.input.cell;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.input.spelling.FileRows;
import org.cashmatch.core.input.spelling.NumberText;
import org.cashmatch.core.input.spelling.Spelling;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ReadOptions.DecimalMark;
import org.cashmatch.core.table.Rows;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A typed cursor over any table, opened by {@link Header}. It skips empty rows and notes at the end, reports progress and checks for
 * cancelling. A cell that cannot be read adds a fault and gives NaN, null or empty text, so that reading goes on. Write
 * range checks so that NaN passes ({@code if (price <= 0)}): its fault has been reported already.
 */
public final class Cells implements AutoCloseable {
    private static final int CELLS_BETWEEN_CHECKS = 1 << 14;
    static final String EMPTY = "is empty. Fill it in, or remove the row.";

    private static final Pattern NOT_AVAILABLE = Pattern.compile("(?i)n/?a|n\\.a\\.|null|none|-");
    private static final Pattern DASH = Pattern.compile("\\p{Sc}? *[-\u2013\u2014] *\\p{Sc}?");

    /** What a percent sign does to a number. */
    private enum Percent {
        REFUSED,
        IGNORED,
        DIVIDES
    }

    private final String table;
    private Faults faults;
    private final String phase;
    private final Monitor monitor;
    private final Spelling spelling;
    private final Field[] fields;
    private final String[] currencies;

    /** By column, the text that was last asked for, and its row as counted by {@link #rowsRead}. Readers ask often. */
    private final String[] texts;

    private final long[] textRows;

    private final long rowCount;
    private final Rows rows;
    private final @Nullable FileRows file;
    private final TimeCells times;
    private final TableEnd end;
    private String noun = "";
    private @Nullable Field subject;
    private boolean ended;
    private long rowsRead;
    private int cellsSinceCheck;

    Cells(Table table, Field[] fields, double[] perYear, Faults faults, String phase, Monitor monitor) {
        this.table = table.name();
        this.fields = fields;
        this.faults = faults;
        this.phase = phase;
        this.monitor = monitor;
        spelling = new Spelling(table, monitor);
        times = new TimeCells(this, spelling, perYear);
        end = new TableEnd(table, this, fields, monitor);
        currencies = new String[fields.length];
        Arrays.fill(currencies, "");
        texts = new String[fields.length];
        textRows = new long[fields.length];
        rowCount = table.rowCount().orElse(0);
        monitor.checkCancelled();
        monitor.progress(phase, 0);
        rows = table.open();
        file = rows instanceof FileRows fileRows ? fileRows : null;
    }

    /** Has each fault name its row by this column too, as in {@code (bond "10Y")}. */
    public Cells naming(String what, Field column) {
        noun = what;
        subject = column;
        return this;
    }

    /** Moves to the next row that holds anything, and tells whether there was one. */
    public boolean next() {
        while (!ended && advance()) {
            rowsRead++;
            cellsSinceCheck += fields.length;
            if (cellsSinceCheck >= CELLS_BETWEEN_CHECKS) {
                cellsSinceCheck = 0;
                monitor.checkCancelled();
                monitor.progress(phase, fractionRead());
            }
            if (file != null || !isEmptyRow()) { // Files leave out their empty rows themselves.
                ended = end.isHere();
                if (!ended) {
                    return true;
                }
            }
        }
        end.refuseDoubtfulTotal(faults);
        monitor.progress(phase, 1);
        return false;
    }

    private boolean advance() {
        try {
            return rows.next();
        } catch (InputException e) {
            faults.add(e.refusal());
            faults.throwIfAny();
            throw e;
        }
    }

    private boolean isEmptyRow() {
        for (Field field : fields) {
            if (!isMissing(field)) {
                return false;
            }
        }
        return true;
    }

    /** The share of the table that has been read, from 0 to 1; 0 where its size is not known. */
    public double fractionRead() {
        return fractionRead(rows, rowsRead, rowCount);
    }

    /** The same for any cursor. The count of its table's rows is 0 where it is not known. */
    public static double fractionRead(Rows rows, long rowsRead, long rowCount) {
        if (rows instanceof FileRows file) {
            return file.fractionRead();
        }
        return rowCount == 0 ? 0 : Math.min(1, (double) rowsRead / rowCount);
    }

    /** The lines above a file's header. */
    public List<String> titles() {
        return file == null ? List.of() : file.titles();
    }

    /** The number by which the user finds this row. */
    public long rowNumber() {
        return rows.rowNumber();
    }

    /** Whether the cell is missing or blank, or the column absent. */
    public boolean isMissing(@Nullable Field field) {
        return field == null
                || rows.isMissing(field.index())
                || field.type() == Column.Type.TEXT
                        && Double.isNaN(quickNumber(field))
                        && text(field, "").isEmpty();
    }

    /** Whether the cell is known to be the same as in the row before. It lets a reader skip a look-up. */
    public boolean repeats(Field field) {
        return file != null && file.repeats(field.index());
    }

    /** The cell as trimmed text, whatever its type: 7 from a number column is "7". An empty cell is a fault. */
    public String text(Field field) {
        String text = text(field, "");
        if (text.isEmpty()) {
            fault(field, EMPTY);
        } else if (text.length() > InputLimits.CELL_LENGTH) {
            fault(
                    field,
                    "is longer than the limit of " + Words.count(InputLimits.CELL_LENGTH) + " characters. Shorten it.");
        }
        return text;
    }

    /** As {@link #text(Field)}, with the fallback for an empty cell or an absent column. */
    public String text(@Nullable Field field, String fallback) {
        if (field == null) {
            return fallback;
        }
        int column = field.index();
        if (textRows[column] != rowsRead) {
            texts[column] = text(rows, field);
            textRows[column] = rowsRead;
        }
        return texts[column].isEmpty() ? fallback : texts[column];
    }

    /** Any cell of any cursor as trimmed text, which is empty for a missing one. */
    public static String text(Rows rows, Field field) {
        return rows.isMissing(field.index())
                ? ""
                : switch (field.type()) {
                    case TEXT -> Words.trim(rows.text(field.index()));
                    case NUMBER, INTEGER -> Words.number(rows.number(field.index()));
                    case DATE -> rows.date(field.index()).toString();
                };
    }

    /** A finite number. An empty cell is a fault, and so is a percent sign. */
    public double number(Field field) {
        return read(field, Percent.REFUSED);
    }

    /** As {@link #number(Field)}, with the fallback for an empty cell, NA, or an absent column. */
    public double number(@Nullable Field field, double fallback) {
        return read(field, Percent.REFUSED, fallback);
    }

    /** Reads number and integer columns in one call, and tells whether every cell is a positive number within the limit. */
    public boolean positiveNumbers(int[] columns, double[] into) {
        rows.numbers(columns, into);
        boolean all = true;
        for (double value : into) {
            all &= value > 0 & value <= InputLimits.MAGNITUDE;
        }
        return all;
    }

    /** A sum of money: as {@link #number(Field)}, but a dash is zero, as in accounts. */
    public double money(Field field) {
        if (Double.isNaN(quickNumber(field)) && DASH.matcher(text(field, "")).matches()) {
            spelling.warn(field.index(), "a dash is read as zero, as in accounts.");
            return 0;
        }
        return number(field);
    }

    /** A number of percent: 4.5 and 4.5% both give 4.5. */
    public double percent(Field field) {
        return read(field, Percent.IGNORED);
    }

    public double percent(@Nullable Field field, double fallback) {
        return read(field, Percent.IGNORED, fallback);
    }

    /** A fraction, such as a probability: 0.045 and 4.5% both give 0.045. */
    public double fraction(Field field) {
        return read(field, Percent.DIVIDES);
    }

    public double fraction(@Nullable Field field, double fallback) {
        return read(field, Percent.DIVIDES, fallback);
    }

    /** Whether the cell shows a percent sign, which settles that it is no fraction. */
    public boolean hasPercentSign(Field field) {
        return field.type() == Column.Type.TEXT && text(field, "").contains("%");
    }

    /** Whether the cell is a number or a date in some spelling. It adds no fault. */
    public boolean isValue(Field field) {
        return !isMissing(field) && (field.type() != Column.Type.TEXT || Spelling.isValue(text(field, "")));
    }

    /** Whether the cell is a bare number that is too small for a calendar year. It is quick, and false where in doubt. */
    public boolean isSmallNumber(Field field) {
        return quickNumber(field) <= InputLimits.YEARS;
    }

    /** Whether the cell says NA or the like. */
    public boolean saysNotAvailable(Field field) {
        return field.type() == Column.Type.TEXT
                && Double.isNaN(quickNumber(field))
                && NOT_AVAILABLE.matcher(text(field, "")).matches();
    }

    private boolean isLeftOut(Field field) {
        if (isMissing(field)) {
            return true;
        }
        boolean saysSo = saysNotAvailable(field);
        if (saysSo) {
            spelling.warn(field.index(), "cells that say " + Words.quote(text(field, "")) + " are read as empty.");
        }
        return saysSo;
    }

    private double read(Field field, Percent percent) {
        double value = quickNumber(field);
        return Math.abs(value) <= InputLimits.MAGNITUDE ? value : readText(field, percent);
    }

    private double read(@Nullable Field field, Percent percent, double fallback) {
        if (field == null) {
            return fallback;
        }
        double value = quickNumber(field);
        if (Math.abs(value) <= InputLimits.MAGNITUDE) {
            return value;
        }
        return isLeftOut(field) ? fallback : readText(field, percent);
    }

    /** The cell's number where no text need be looked at; otherwise NaN. */
    double quickNumber(Field field) {
        int column = field.index();
        if (field.type() != Column.Type.TEXT) {
            return field.type() == Column.Type.DATE || rows.isMissing(column) ? Double.NaN : rows.number(column);
        }
        return file == null ? Double.NaN : file.plainNumber(column, spelling.mark(column));
    }

    private double readText(Field field, Percent percent) {
        String text = text(field, "");
        NumberText number = NumberText.parse(text);
        if (number == null) {
            return refuse(field, text.isEmpty() ? EMPTY : "is not a number. Put a finite number in its place.");
        }
        boolean stored = field.type() != Column.Type.TEXT || file != null && file.isStoredNumber(field.index());
        DecimalMark mark = stored ? DecimalMark.POINT : spelling.mark(field.index(), number);
        double value = number.value(mark);
        if (mark == DecimalMark.DETECT) {
            return refuse(
                    field,
                    "is ambiguous: its mark may part thousands or decimals, and no other cell shows which. Set ",
                    Setting.DECIMAL_MARK,
                    " to point or comma.");
        }
        if (Double.isNaN(value)) {
            return refuse(
                    field,
                    "does not fit the decimal " + (mark == DecimalMark.POINT ? "point" : "comma")
                            + " of this column. Write its numbers in one way, and check ",
                    Setting.DECIMAL_MARK,
                    ".");
        }
        if (Math.abs(value) > InputLimits.MAGNITUDE) {
            return refuse(field, "is too large to be meant. Correct it.");
        }
        if (number.percent() && percent == Percent.REFUSED) {
            return refuse(field, "is a percentage, which this column does not hold. Write a plain number.");
        }
        if (!isColumnsCurrency(field, number.currency())) {
            return refuse(field, "is in another currency than the cells above it. Convert all to one currency.");
        }
        return number.percent() && percent == Percent.DIVIDES ? NumberText.hundredth(value) : value;
    }

    private boolean isColumnsCurrency(Field field, String currency) {
        if (currencies[field.index()].isEmpty()) {
            currencies[field.index()] = currency;
        }
        return currency.isEmpty() || currency.equals(currencies[field.index()]);
    }

    /** Years from today, from 0 to {@link InputLimits#YEARS}: a number in the header's unit, or a term such as 6M or 10 years. */
    public double years(Field field) {
        return times.years(field);
    }

    /** A date. An empty cell is a fault. */
    public @Nullable LocalDate date(Field field) {
        return field.type() == Column.Type.DATE && !isMissing(field)
                ? rows.date(field.index())
                : times.date(field, false);
    }

    /** A date of a history, in which a year of two digits is the latest such year that is not in the future. */
    public @Nullable LocalDate pastDate(Field field) {
        return times.date(field, true);
    }

    /** A date where the cell is one, and otherwise {@link #years}. */
    public @Nullable When when(Field field) {
        return times.when(field);
    }

    /**
     * Adds a fault of this cell: {@code bonds.csv, row 5, column "price": "0"} and then the problem with its remedy,
     * such as {@code is not positive. Give the price paid.} The problem is in parts, as {@link Message#of} takes them.
     * Faults with the same problem are counted together.
     */
    public void fault(Field field, Object... problem) {
        faultOfKind(Message.of(problem).toString(), field, problem);
    }

    /** As {@link #fault}, where the wording differs among faults of one kind. */
    public void faultOfKind(String kind, Field field, Object... problem) {
        faults.add(kind, () -> describe(field, problem));
    }

    /** Reads cells that may well be the user's own: where that would add a fault, it gives the fallback instead. */
    public <T extends @Nullable Object> T attempt(Supplier<T> reading, T fallback) {
        Faults kept = faults;
        faults = new Faults();
        T value = reading.get();
        boolean sound = faults.isEmpty();
        faults = kept;
        return sound ? value : fallback;
    }

    /** Warns, once, of how a column is read. The words are in parts, as {@link Message#of} takes them. */
    public void warn(Field field, Object... how) {
        spelling.warn(field.index(), how);
    }

    /** The message that {@link #fault} would add. */
    public Message describe(Field field, Object... problem) {
        String text = text(field, "");
        String name = field.equals(subject) ? "" : text(subject, "");
        Place origin = file == null ? null : file.origin(field.index());
        return Message.of(
                origin != null ? origin : place().inColumn(field.name()),
                name.isEmpty() ? "" : " (" + noun + " " + Words.quote(name) + ")",
                ": ",
                text.isEmpty() ? "the cell" : Words.quote(text),
                " ",
                Message.of(problem));
    }

    /** Where the cursor stands, as {@code bonds.csv, row 5}. */
    public Place place() {
        return Place.of(table).inRow(Long.toString(rowNumber()));
    }

    private double refuse(Field field, Object... problem) {
        fault(field, problem);
        return Double.NaN;
    }

    @Override
    public void close() {
        rows.close();
    }
}
