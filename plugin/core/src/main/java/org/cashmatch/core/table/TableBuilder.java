package org.cashmatch.core.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Builds a small table in memory, row by row. With no rows it stands for a table of which only the columns are known. */
public final class TableBuilder {
    private final String name;
    private final List<Column> columns;
    private final List<@Nullable Object[]> rows = new ArrayList<>();

    public TableBuilder(String name, List<Column> columns) {
        this.name = name;
        this.columns = List.copyOf(columns);
    }

    public TableBuilder(String name, Column... columns) {
        this(name, List.of(columns));
    }

    /** Adds a String, Number or LocalDate for each column, as its type demands. Null and NaN are missing cells. */
    public TableBuilder row(@Nullable Object... cells) {
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException(cells.length + " cells for " + columns.size() + " columns");
        }
        for (int i = 0; i < cells.length; i++) {
            Class<?> expected =
                    switch (columns.get(i).type()) {
                        case TEXT -> String.class;
                        case NUMBER, INTEGER -> Number.class;
                        case DATE -> LocalDate.class;
                    };
            if (cells[i] != null && !expected.isInstance(cells[i])) {
                throw new IllegalArgumentException(cells[i] + " does not suit " + columns.get(i));
            }
        }
        rows.add(cells.clone());
        return this;
    }

    public Table build() {
        List<@Nullable Object[]> cells = List.copyOf(rows);
        ComputedTable table = new ComputedTable(name, cells.size());
        for (int i = 0; i < columns.size(); i++) {
            int at = i;
            String column = columns.get(at).name();
            IntToDoubleFunction numbers = row -> cells.get(row)[at] instanceof Number n ? n.doubleValue() : Double.NaN;
            table = switch (columns.get(at).type()) {
                case TEXT -> table.text(column, row -> (String) cells.get(row)[at]);
                case NUMBER -> table.number(column, numbers);
                case INTEGER -> table.integer(column, numbers);
                case DATE -> table.date(column, row -> (LocalDate) cells.get(row)[at]);
            };
        }
        return table;
    }
}
