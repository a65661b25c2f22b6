package org.cashmatch.core.input.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.spelling.FileRows;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.machine.Heap;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.ReadOptions;
import org.cashmatch.core.table.ReadOptions.DecimalMark;
import org.cashmatch.core.table.Rows;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;

/**
 * A small table in memory with its header as the first line, so that a reader can look it over and turn it on its side.
 * Faults in a part of it still name the user's own row and column.
 */
public final class CellGrid {
    private static final int MOST_CELLS = 5_000_000;
    private static final int BYTES_A_CELL = 64;
    private static final int BYTES_AN_EMPTY_CELL = 4;
    private static final int CELLS_BETWEEN_CHECKS = 1 << 16;

    /** What files, KNIME and pandas call a column without a name. */
    private static final Pattern UNNAMED = Pattern.compile("(?i)(col(umn)?|unnamed:?) ?\\d+|empty_[a-z]+");

    private static final Pattern PLAIN = Pattern.compile("-?\\d{1,18}(\\.\\d{1,30})?");

    /** One row, with its number for messages (0 for the header) and the cells that are stored as numbers. */
    private record GridRow(long number, String[] cells, BitSet stored) {}

    private final Table source;
    private final List<GridRow> rows;
    private final List<String> titles;
    private final boolean turned;

    private CellGrid(Table source, List<GridRow> rows, List<String> titles, boolean turned) {
        this.source = source;
        this.rows = rows;
        this.titles = titles;
        this.turned = turned;
    }

    /** The whole table. */
    public static CellGrid of(Table table, Monitor monitor) {
        return first(Integer.MAX_VALUE, table, monitor);
    }

    /** The header and at most so many rows. */
    public static CellGrid first(int count, Table table, Monitor monitor) {
        List<Field> fields = new Header(table, ColumnNames.NONE, monitor).fields();
        List<GridRow> read = new ArrayList<>();
        String[] names = fields.stream()
                .map(field -> UNNAMED.matcher(field.name()).matches() ? "" : field.name())
                .toArray(String[]::new);
        read.add(new GridRow(0, names, new BitSet()));
        long rowCount = table.rowCount().orElse(0);
        long held = 0;
        try (Rows rows = table.open()) {
            for (long cells = 0; read.size() <= count && rows.next(); cells += fields.size()) {
                monitor.checkCancelled();
                if (cells > MOST_CELLS) {
                    throw new InputException(Message.of(
                            Place.of(table.name()),
                            " has more cells than the limit of " + Words.count(MOST_CELLS)
                                    + " for a table of this kind. Remove what is not needed."));
                }
                if (cells % CELLS_BETWEEN_CHECKS + fields.size() > CELLS_BETWEEN_CHECKS) {
                    double shareRead = Cells.fractionRead(rows, read.size(), rowCount);
                    double shareOfLimit = Math.max((double) cells / MOST_CELLS, (double) read.size() / count);
                    requireRoom(table.name(), held, shareRead, shareOfLimit);
                }
                GridRow row = new GridRow(rows.rowNumber(), new String[fields.size()], new BitSet());
                for (Field field : fields) {
                    row.cells[field.index()] = Cells.text(rows, field);
                    held += row.cells[field.index()].isEmpty() ? BYTES_AN_EMPTY_CELL : BYTES_A_CELL;
                    row.stored.set(
                            field.index(),
                            field.isNumeric() || rows instanceof FileRows file && file.isStoredNumber(field.index()));
                }
                read.add(row);
            }
            return new CellGrid(table, read, rows instanceof FileRows file ? file.titles() : List.of(), false);
        }
    }

    /** The bytes that the rows so far hold tell what the rest needs, up to the end of the table or to a limit. */
    private static void requireRoom(String table, long held, double shareRead, double shareOfLimit) {
        if (shareRead > 0) {
            Heap.require((long) (held / Math.max(shareRead, shareOfLimit)) - held, "Reading " + table);
        } else {
            Heap.require((long) BYTES_A_CELL * CELLS_BETWEEN_CHECKS, "Reading the next rows of " + table);
        }
    }

    /** The same cells, with lines for columns. */
    public CellGrid turned() {
        return new CellGrid(source, rows, titles, !turned);
    }

    public int lines() {
        return turned ? rows.get(0).cells.length : rows.size();
    }

    public int width() {
        return turned ? rows.size() : rows.get(0).cells.length;
    }

    /** Empty for an empty cell. */
    public String text(int line, int column) {
        return turned ? rows.get(column).cells[line] : rows.get(line).cells[column];
    }

    public List<String> line(int line) {
        return IntStream.range(0, width())
                .mapToObj(column -> text(line, column))
                .toList();
    }

    /** The lines above a file's header. */
    public List<String> titles() {
        return titles;
    }

    /** Where the user finds a cell. */
    public Place place(int line, int column) {
        long number = rows.get(turned ? column : line).number;
        return new Place(
                source.name(),
                number == 0 ? null : Long.toString(number),
                source.columns().get(turned ? line : column).name());
    }

    /** Some of the lines as a table of text, under a name for each column. The number of a row is its line, from 1. */
    public Table table(List<String> names, List<Integer> lines) {
        return new Part(
                this,
                IntStream.range(0, width())
                        .mapToObj(i -> Column.text(names.get(i).isEmpty() ? Header.unnamed(i) : names.get(i)))
                        .toList(),
                lines);
    }

    private record Part(CellGrid grid, List<Column> columns, List<Integer> lines) implements Table {
        @Override
        public String name() {
            return grid.source.name();
        }

        @Override
        public OptionalLong rowCount() {
            return OptionalLong.of(lines.size());
        }

        @Override
        public Rows open() {
            return grid.new PartRows(lines);
        }

        @Override
        public ReadOptions options() {
            return grid.source.options();
        }
    }

    private final class PartRows implements FileRows {
        private final List<Integer> lines;
        private int read;
        private int line;

        PartRows(List<Integer> lines) {
            this.lines = lines;
        }

        @Override
        public boolean next() {
            boolean more = read < lines.size();
            line = more ? lines.get(read++) : line;
            return more;
        }

        @Override
        public long rowNumber() {
            return line + 1L;
        }

        @Override
        public Place origin(int column) {
            return place(line, column);
        }

        @Override
        public boolean isMissing(int column) {
            return text(column).isEmpty();
        }

        @Override
        public String text(int column) {
            return CellGrid.this.text(line, column);
        }

        @Override
        public double plainNumber(int column, DecimalMark mark) {
            return mark == DecimalMark.POINT && PLAIN.matcher(text(column)).matches()
                    ? Double.parseDouble(text(column))
                    : Double.NaN;
        }

        @Override
        public boolean isStoredNumber(int column) {
            return turned
                    ? rows.get(column).stored.get(line)
                    : rows.get(line).stored.get(column);
        }

        @Override
        public double fractionRead() {
            return (double) read / lines.size();
        }

        @Override
        public List<String> titles() {
            return titles;
        }

        @Override
        public void close() {}
    }
}
