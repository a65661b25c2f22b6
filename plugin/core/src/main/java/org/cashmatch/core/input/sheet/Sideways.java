package org.cashmatch.core.input.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.spelling.Units;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;

/** Stands up a table that lies on its side, with its names down the first column. */
public final class Sideways {
    /** Rows of such a table, which become its columns. */
    private static final int MOST_ROWS = 200;

    private Sideways() {}

    /**
     * The table turned, where {@code naming} accepts the result; otherwise the table itself.
     *
     * @param naming given the turned table's columns, each with its name first and the empty ones among them, it gives their names, or nothing
     */
    public static Table upright(
            Table table, Function<List<List<String>>, Optional<List<String>>> naming, Monitor monitor) {
        CellGrid grid = CellGrid.first(MOST_ROWS + 1, table, monitor).turned();
        List<Integer> lines = IntStream.range(0, grid.lines())
                .filter(line -> grid.line(line).stream().anyMatch(cell -> !cell.isEmpty()))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        // A column of remarks would become a row without figures. One that states a unit of money stays, and is
        // refused.
        lines.subList(Math.min(1, lines.size()), lines.size())
                .removeIf(line -> grid.line(line).stream()
                        .noneMatch(cell ->
                                cell.matches("(?s).*\\d.*") || Units.money(cell).isPresent()));
        if (lines.size() < 2 || grid.width() > MOST_ROWS) {
            return table;
        }
        Optional<List<String>> names = naming.apply(IntStream.range(0, grid.width())
                .mapToObj(column ->
                        lines.stream().map(line -> grid.text(line, column)).toList())
                .toList());
        if (names.isEmpty()) {
            return table;
        }
        monitor.note(Message.of(Place.of(table.name()), " lies on its side: each of its rows is read as a column."));
        return grid.table(names.get(), lines.subList(1, lines.size()));
    }

    /** The table turned, where its header does not {@code fit} and its first column does. */
    public static Table upright(Table table, Predicate<Header> fits, ColumnNames chosen, Monitor monitor) {
        Predicate<Table> suits = each -> fits.test(new Header(each, chosen, Monitor.SILENT));
        return suits.test(table)
                ? table
                : upright(
                        table,
                        columns -> Optional.of(columns.stream()
                                        .map(column -> column.get(0))
                                        .toList())
                                .filter(names -> suits.test(new TableBuilder(
                                                table.name(),
                                                names.stream().map(Column::text).toList())
                                        .build())),
                        monitor);
    }
}
