package org.cashmatch.core.result.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Rows;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;

/** One row of a small result table: a String, Double, Long or LocalDate by column name, and null where missing. */
public record Row(Map<String, @Nullable Object> cells) {
    /** Reads the whole table into memory. */
    public static List<Row> all(Table table) {
        List<Column> columns = table.columns();
        List<Row> all = new ArrayList<>();
        try (Rows rows = table.open()) {
            while (rows.next()) {
                Map<String, @Nullable Object> cells = new LinkedHashMap<>();
                for (int i = 0; i < columns.size(); i++) {
                    cells.put(columns.get(i).name(), rows.isMissing(i) ? null : cell(rows, i, columns.get(i)));
                }
                all.add(new Row(Collections.unmodifiableMap(cells)));
            }
        }
        return all;
    }

    public static Row first(Table table) {
        return all(table).get(0);
    }

    private static Object cell(Rows rows, int index, Column column) {
        return switch (column.type()) {
            case TEXT -> rows.text(index);
            case NUMBER -> Double.valueOf(rows.number(index));
            case INTEGER -> Long.valueOf((long) rows.number(index));
            case DATE -> rows.date(index);
        };
    }

    /** The same row, in which each cell whose name has this prefix replaces the one without. */
    Row preferring(String prefix) {
        Map<String, @Nullable Object> all = new LinkedHashMap<>(cells);
        cells.forEach((name, cell) -> {
            if (name.startsWith(prefix)) {
                all.put(name.substring(prefix.length()), cell);
            }
        });
        return new Row(all);
    }

    public boolean has(String column) {
        return cells.get(column) != null;
    }

    /** NaN where the cell is missing. */
    public double number(String column) {
        return cells.get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** Empty where the cell is missing. */
    public String text(String column) {
        Object cell = cells.get(column);
        return cell == null ? "" : cell.toString();
    }
}
