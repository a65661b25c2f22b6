package org.cashmatch.core.api;

import java.util.ArrayList;
import java.util.List;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Rows;
import org.cashmatch.core.table.Table;

/** Takes a result apart, for comparing. */
final class Tabular {
    private Tabular() {}

    static List<String> names(Table table) {
        return table.columns().stream().map(Column::name).toList();
    }

    /** A column's cells as Doubles, Strings or dates; a missing one is empty text. */
    static List<Object> cells(Table table, String name) {
        int column = names(table).indexOf(name);
        List<Object> cells = new ArrayList<>();
        try (Rows rows = table.open()) {
            while (rows.next()) {
                cells.add(
                        rows.isMissing(column)
                                ? ""
                                : switch (table.columns().get(column).type()) {
                                    case TEXT -> rows.text(column);
                                    case DATE -> rows.date(column);
                                    case NUMBER, INTEGER -> (Object) rows.number(column);
                                });
            }
        }
        return cells;
    }

    static double[] numbers(Table table, String name) {
        return cells(table, name).stream().mapToDouble(cell -> (Double) cell).toArray();
    }

    static List<List<Object>> all(Table table) {
        return names(table).stream().map(name -> cells(table, name)).toList();
    }
}
