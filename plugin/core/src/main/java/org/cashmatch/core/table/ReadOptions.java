package org.cashmatch.core.table;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.jspecify.annotations.Nullable;

/**
 * How a file is written, where the file itself does not show it. Whatever is not set is detected. A table carries its
 * options ({@link Table#options}), so operations need not be told.
 */
public final class ReadOptions {
    /** What parts a number's whole from its fraction. */
    public enum DecimalMark {
        DETECT,
        POINT,
        COMMA
    }

    /** Whether 03/04/2030 is the third of April or the fourth of March. */
    public enum DateOrder {
        DETECT,
        DAY_FIRST,
        MONTH_FIRST
    }

    private @Nullable String sheet;
    private @Nullable Charset encoding;
    private @Nullable Character delimiter;
    private DecimalMark decimalMark = DecimalMark.DETECT;
    private DateOrder dateOrder = DateOrder.DETECT;

    /** "Sheet" (--sheet): a workbook's sheet, by name or by position from 1. Empty to detect. */
    public ReadOptions sheet(String name) {
        sheet = name.isBlank() ? null : name.strip();
        return this;
    }

    public Optional<String> sheet() {
        return Optional.ofNullable(sheet);
    }

    /** "Encoding" (--encoding): a text file's character set, such as {@code windows-1250}. Empty to detect. */
    public ReadOptions encoding(String name) {
        try {
            encoding = name.isBlank() ? null : Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    Message.of(
                            Setting.ENCODING,
                            " is \"" + name + "\", which is not known. Give a name such as UTF-8,"
                                    + " UTF-16LE or windows-1252."),
                    e);
        }
        return this;
    }

    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    /** "Delimiter" (--delimiter): the punctuation mark between cells, or {@code tab}. Empty to detect. */
    public ReadOptions delimiter(String mark) {
        String one = mark.equalsIgnoreCase("tab") || mark.equals("\\t") ? "\t" : mark;
        if (!one.matches("[\\p{Punct}\t &&[^\".+-]]?")) {
            throw new InputException(Message.of(
                    Setting.DELIMITER,
                    " is \"" + mark + "\". Give one mark such as a comma, a semicolon or |, or the word tab."));
        }
        delimiter = one.isEmpty() ? null : one.charAt(0);
        return this;
    }

    public Optional<Character> delimiter() {
        return Optional.ofNullable(delimiter);
    }

    /** "Decimal mark" (--decimal-mark point|comma). */
    public ReadOptions decimalMark(DecimalMark mark) {
        decimalMark = mark;
        return this;
    }

    public DecimalMark decimalMark() {
        return decimalMark;
    }

    /** "Date order" (--date-order day-first|month-first). */
    public ReadOptions dateOrder(DateOrder order) {
        dateOrder = order;
        return this;
    }

    public DateOrder dateOrder() {
        return dateOrder;
    }

    /** A copy that later changes to these options do not reach. */
    public ReadOptions copy() {
        ReadOptions copy = new ReadOptions().decimalMark(decimalMark).dateOrder(dateOrder);
        copy.sheet = sheet;
        copy.encoding = encoding;
        copy.delimiter = delimiter;
        return copy;
    }

    /** The same table, with the numbers and dates in its text columns read by these options. */
    public Table applyTo(Table table) {
        return new WithOptions(table, copy());
    }

    private record WithOptions(Table table, ReadOptions options) implements Table {
        @Override
        public String name() {
            return table.name();
        }

        @Override
        public List<Column> columns() {
            return table.columns();
        }

        @Override
        public OptionalLong rowCount() {
            return table.rowCount();
        }

        @Override
        public Rows open() {
            return table.open();
        }

        @Override
        public Optional<LocalDate> settlementDate() {
            return table.settlementDate();
        }

        @Override
        public Memo memo() {
            return table.memo();
        }
    }
}
