package org.cashmatch.core.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A table that holds no cells: each column is a function of the row's index, from 0. Null and NaN are missing cells.
 * It never changes; adding a column gives a new table.
 */
public final class ComputedTable implements Table {
    private final String name;
    private final int rows;
    private final List<Source> sources;

    /** A column has numbers or objects. The other function gives only missing cells. */
    private record Source(Column column, IntToDoubleFunction numbers, IntFunction<@Nullable Object> objects) {}

    /** A table of so many rows, as yet without columns. */
    public ComputedTable(String name, int rows) {
        this(name, rows, List.of());
    }

    private ComputedTable(String name, int rows, List<Source> sources) {
        this.name = name;
        this.rows = rows;
        this.sources = sources;
    }

    public ComputedTable text(String column, IntFunction<@Nullable String> cells) {
        return with(new Source(Column.text(column), row -> Double.NaN, cells::apply));
    }

    public ComputedTable date(String column, IntFunction<@Nullable LocalDate> cells) {
        return with(new Source(Column.date(column), row -> Double.NaN, cells::apply));
    }

    public ComputedTable number(String column, IntToDoubleFunction cells) {
        return with(new Source(Column.number(column), cells, row -> null));
    }

    public ComputedTable integer(String column, IntToDoubleFunction cells) {
        return with(new Source(Column.integer(column), cells, row -> null));
    }

    private ComputedTable with(Source source) {
        List<Source> more = new ArrayList<>(sources);
        more.add(source);
        return new ComputedTable(name, rows, more);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Column> columns() {
        return sources.stream().map(Source::column).toList();
    }

    @Override
    public OptionalLong rowCount() {
        return OptionalLong.of(rows);
    }

    @Override
    public Rows open() {
        return new ComputedRows();
    }

    private final class ComputedRows implements Rows {
        private int row = -1;

        @Override
        public boolean next() {
            return ++row < rows;
        }

        @Override
        public long rowNumber() {
            return row + 1L;
        }

        @Override
        public boolean isMissing(int column) {
            return Double.isNaN(number(column)) && sources.get(column).objects().apply(row) == null;
        }

        @Override
        public String text(int column) {
            return (String) Objects.requireNonNull(sources.get(column).objects().apply(row));
        }

        @Override
        public double number(int column) {
            return sources.get(column).numbers().applyAsDouble(row);
        }

        @Override
        public LocalDate date(int column) {
            return (LocalDate)
                    Objects.requireNonNull(sources.get(column).objects().apply(row));
        }

        @Override
        public void close() {}
    }
}
