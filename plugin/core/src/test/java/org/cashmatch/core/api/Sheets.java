package org.cashmatch.core.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Rows;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;

/** Small tables for the tests: typed in as lines of text, and read back by column. */
final class Sheets {
    private Sheets() {}

    /** The first line is the header. */
    static Table table(String name, String... lines) {
        TableBuilder table = new TableBuilder(
                name, Arrays.stream(lines[0].split(",")).map(Column::text).toList());
        Arrays.stream(lines).skip(1).forEach(line -> table.row((Object[]) line.split(",", -1)));
        return table.build();
    }

    /** Bonds with yearly coupons and a face of 100, as {@code bond,maturity,coupon_percent,price}. */
    static Table bonds(String... rows) {
        return withHeader(
                "bonds",
                "bond,maturity,coupon_percent,price,frequency",
                Arrays.stream(rows).map(row -> row + ",1").toArray(String[]::new));
    }

    /** Liabilities as {@code time,amount}. */
    static Table owed(String... rows) {
        return withHeader("liabilities", "time,amount", rows);
    }

    static Table withHeader(String name, String header, String... rows) {
        List<String> lines = new ArrayList<>(List.of(header));
        lines.addAll(List.of(rows));
        return table(name, lines.toArray(String[]::new));
    }

    static List<String> names(Table table) {
        return table.columns().stream().map(Column::name).toList();
    }

    /** The cells of every column. */
    static List<List<Object>> all(Table table) {
        return names(table).stream().map(name -> cells(table, name)).toList();
    }

    /** The cells of a column, with null for a missing one. */
    static List<Object> cells(Table table, String name) {
        int column = names(table).indexOf(name);
        List<Object> cells = new ArrayList<>();
        try (Rows rows = table.open()) {
            while (rows.next()) {
                cells.add(
                        rows.isMissing(column)
                                ? null
                                : switch (table.columns().get(column).type()) {
                                    case TEXT -> rows.text(column);
                                    case DATE -> rows.date(column).toString();
                                    case NUMBER, INTEGER -> rows.number(column);
                                });
            }
        }
        return cells;
    }

    /** The cells of a column, with NaN for a missing one. */
    static double[] numbers(Table table, String name) {
        return cells(table, name).stream()
                .mapToDouble(cell -> cell == null ? Double.NaN : (Double) cell)
                .toArray();
    }

    static double figure(PlanResult result, String key) {
        return numbers(result.summary(), key)[0];
    }
}
