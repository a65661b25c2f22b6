package org.cashmatch.core.input.csv;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.cashmatch.core.table.ReadOptions.DecimalMark;
import org.cashmatch.core.text.Decimals;
import org.cashmatch.core.text.EightDigits;
import org.cashmatch.core.text.Formulas;
import org.cashmatch.core.text.Words;

/**
 * Splits a stretch of UTF-8 into rows and cells, and works out the value of each bare number in the same pass. Chunks
 * are split side by side and used again, so reading numbers makes no garbage. Quotes follow RFC 4180; a line may end in
 * LF, CR or CR LF.
 */
final class CsvChunk {
    /** The bytes that the array must have after its last line, since digits are read eight at a time. */
    static final int SLACK = Long.BYTES;

    private static final byte QUOTE = '"';

    private final byte delimiter;
    private byte[] bytes = {};

    /** By cell: where its text starts and ends, its value or NaN, and the decimal mark in it or zero. */
    private int[] starts = new int[64];

    private int[] ends = new int[64];
    private double[] values = new double[64];
    private byte[] marks = new byte[64];
    private int cells;

    /** By row: its first cell, with one more entry after the last row; and the lines before it. */
    private int[] firstCells = new int[16];

    private int[] linesBefore = new int[16];
    private int rows;
    private int lines;
    private int end;

    CsvChunk(char delimiter) {
        this.delimiter = (byte) delimiter;
    }

    /** Splits the whole rows from {@code from} to {@code to}, where a line ends. It stops before a row left open. */
    void split(byte[] text, int from, int to) {
        bytes = text;
        cells = 0;
        rows = 0;
        lines = 0;
        end = from;
        while (end < to) {
            int line = lines;
            int at = end - 1;
            do {
                at = splitCell(at + 1, to);
            } while (at < to && text[at] == delimiter);
            if (at >= to) {
                lines = line;
                return;
            }
            end = text[at] == '\r' && at + 1 < to && text[at + 1] == '\n' ? at + 2 : at + 1;
            lines++;
            if (rows + 1 == firstCells.length) {
                firstCells = Arrays.copyOf(firstCells, 2 * firstCells.length);
                linesBefore = Arrays.copyOf(linesBefore, firstCells.length);
            }
            linesBefore[rows++] = line;
            firstCells[rows] = cells;
        }
    }

    /** Returns the position of the delimiter or line end after the cell; {@code to} where a quote is not closed. */
    private int splitCell(int from, int to) {
        if (cells == starts.length) {
            starts = Arrays.copyOf(starts, 2 * cells);
            ends = Arrays.copyOf(ends, 2 * cells);
            values = Arrays.copyOf(values, 2 * cells);
            marks = Arrays.copyOf(marks, 2 * cells);
        }
        byte[] text = bytes;
        int start = skipSpaces(from);
        boolean quoted = text[start] == QUOTE;
        int at = readNumber(quoted ? start + 1 : start, quoted);
        if (quoted) {
            int closing = closingQuote(at, to);
            if (closing == to) {
                return to;
            }
            values[cells] = closing == at ? values[cells] : Double.NaN;
            at = closing + 1;
        }
        int stop = at;
        if (!endsCell(text[at])) {
            at = skipSpaces(at);
            for (; !endsCell(text[at]); at++) {
                values[cells] = Double.NaN;
                stop = at + 1;
            }
        }
        starts[cells] = start;
        ends[cells++] = stop;
        return at;
    }

    /** Reads as much as makes a bare number, notes its value, and returns where it stopped. */
    private int readNumber(int from, boolean quoted) {
        byte[] text = bytes;
        int first = text[from] == '-' ? from + 1 : from;
        int at = first;
        long digits = 0;
        for (int digit = text[at] - '0'; digit >= 0 && digit <= 9; digit = text[++at] - '0') {
            digits = 10 * digits + digit;
        }
        int count = at - first;
        int decimals = 0;
        byte mark = text[at];
        if (mark == '.' || mark == ',' && (quoted || delimiter != ',')) {
            int point = ++at;
            int found = Long.BYTES;
            for (; found == Long.BYTES; at += found) {
                long word = EightDigits.load(text, at);
                found = EightDigits.count(word);
                digits = digits * Decimals.power(found) + EightDigits.value(word, found);
            }
            decimals = at - point;
        } else {
            mark = 0;
        }
        count += decimals;
        int significant = text[first] == '0' ? count - 1 : count;
        double size =
                count > 0 && significant <= Decimals.MOST_DIGITS ? Decimals.toDouble(digits, decimals) : Double.NaN;
        values[cells] = first == from ? size : -size;
        marks[cells] = mark;
        return at;
    }

    private int closingQuote(int from, int to) {
        for (int at = from; at < to; at++) {
            if (bytes[at] == QUOTE && bytes[++at] != QUOTE) {
                return at - 1;
            }
            if (bytes[at] == '\n' || bytes[at] == '\r' && at + 1 < to && bytes[at + 1] != '\n') {
                lines++;
            }
        }
        return to;
    }

    private int skipSpaces(int from) {
        int at = from;
        while (bytes[at] == ' ' && delimiter != ' ') {
            at++;
        }
        return at;
    }

    private boolean endsCell(byte next) {
        return next == delimiter || next == '\n' || next == '\r';
    }

    /** Where the last whole row ends. */
    int end() {
        return end;
    }

    int rows() {
        return rows;
    }

    int lines() {
        return lines;
    }

    int linesBefore(int row) {
        return linesBefore[row];
    }

    /** The row's first cell. Its cells end where those of the next row start. */
    int firstCell(int row) {
        return firstCells[row];
    }

    int start(int cell) {
        return starts[cell];
    }

    /** The cell's length in bytes, with its quotes. */
    int length(int cell) {
        return ends[cell] - starts[cell];
    }

    double number(int cell, DecimalMark mark) {
        byte has = marks[cell];
        return has == 0 || mark == (has == '.' ? DecimalMark.POINT : DecimalMark.COMMA) ? values[cell] : Double.NaN;
    }

    boolean isBlank(int cell) {
        if (length(cell) == 0) {
            return true;
        }
        return Double.isNaN(values[cell])
                && bytes[starts[cell]] <= QUOTE
                && text(cell).isEmpty();
    }

    boolean haveSameText(int cell, int other) {
        boolean same = length(cell) == length(other);
        for (int i = 0; same && i < length(cell); i++) {
            same = bytes[starts[cell] + i] == bytes[starts[other] + i];
        }
        return same;
    }

    /** The cell's text, trimmed and without its quotes. */
    String text(int cell) {
        String text = new String(bytes, starts[cell], length(cell), StandardCharsets.UTF_8);
        if (text.length() > 1 && text.charAt(0) == QUOTE && text.endsWith("\"")) {
            text = text.substring(1, text.length() - 1).replace("\"\"", "\"");
        }
        return Formulas.restore(Words.trim(text));
    }
}
