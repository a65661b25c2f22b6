package org.cashmatch.core.input.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cashmatch.core.input.spelling.Units;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;

/** Stands up a table that lies on its side, with its names down the first column. */
public final class Sideways {
    /** Rows of such a table, which become its columns. */
    private static final int MOST_ROWS = 200;

    private static final Pattern DIGIT = Pattern.compile("\\d");

    private Sideways() {}

    /**
     * The table turned, where {@code naming} accepts the result; otherwise the table itself.
     *
     * @param naming given the turned table's columns, each with its name first and the empty ones among them, it gives their names, or nothing
     */
    public static Table upright(
            Table table, Function<List<List<String>>, Optional<List<String>>> naming, Monitor monitor) {
        CellGrid grid = CellGrid.first(MOST_ROWS + 1, table, monitor).turned();
        if (grid.width() > MOST_ROWS) {
            return table;
        }
        List<Integer> lines = IntStream.range(0, grid.lines())
                .filter(line -> grid.line(line).stream().anyMatch(cell -> !cell.isEmpty()))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        // A column of remarks would become a row without figures. One that states a unit of money stays, and is
        // refused.
        lines.subList(Math.min(1, lines.size()), lines.size())
                .removeIf(line -> grid.line(line).stream()
                        .noneMatch(cell ->
                                DIGIT.matcher(cell).find() || Units.money(cell).isPresent()));
        if (lines.size() < 2) {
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

    /** The table turned, where the names in its header do not {@code fit} and those in its first column do. */
    public static Table uprightByNames(Table table, Predicate<List<String>> fit, Monitor monitor) {
        if (fit.test(table.columns().stream().map(Column::name).toList())) {
            return table;
        }
        return upright(
                table,
                columns -> Optional.of(
                                columns.stream().map(column -> column.get(0)).toList())
                        .filter(fit),
                monitor);
    }
}
