package org.cashmatch.nodes.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cashmatch.core.api.CurveSettings;
import org.cashmatch.core.api.InputReader;
import org.cashmatch.core.api.InputSettings;
import org.cashmatch.core.api.LaterBondSet;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Rows;
import org.cashmatch.core.table.Table;
import org.cashmatch.nodes.port.Host;
import org.cashmatch.nodes.port.InputTable;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;

/** The input tables as a dialog sees them, in the standard layouts. Empty where a table is not there yet, or cannot be read. */
public final class Preview {
    /** A dialog must open at once. */
    private static final long MOST_ROWS = 100_000;

    private Preview() {}

    static Optional<Table> bonds(NodeParametersInput input) {
        return read(
                input,
                0,
                table -> InputReader.run(
                                table,
                                null,
                                null,
                                null,
                                new InputSettings().laterBonds(LaterBondSet.IF_NEEDED),
                                Monitor.SILENT)
                        .bonds());
    }

    static Optional<Table> liabilities(NodeParametersInput input) {
        return read(
                input,
                1,
                table -> InputReader.run(null, table, null, null, new InputSettings(), Monitor.SILENT)
                        .liabilities());
    }

    /** The names of the curves in whichever input after the bonds has several. */
    static List<String> countries(NodeParametersInput input) {
        return IntStream.range(1, input.getInPortTypes().length)
                .filter(port -> InputColumns.of(input, port)
                        .map(DataColumnSpec::getName)
                        .noneMatch(Set.of("scenario", "amount")::contains))
                .mapToObj(port -> read(input, port, CurveSettings::countries).orElse(List.of()))
                .flatMap(List::stream)
                .toList();
    }

    private static <T> Optional<T> read(NodeParametersInput input, int port, Function<Table, T> reader) {
        try {
            return input.getInTable(port)
                    .filter(data -> data.size() <= MOST_ROWS)
                    .map(data -> Host.run(() -> reader.apply(new InputTable("input", data))));
        } catch (InputException saidWhenTheNodeRuns) {
            return Optional.empty();
        }
    }

    /** A column as text, with missing cells empty; no cells where there is no such column. */
    public static List<String> cells(Table table, String name) {
        List<String> cells = new ArrayList<>();
        int at = table.columns().stream().map(Column::name).toList().indexOf(name);
        try (Rows rows = table.open()) {
            while (at >= 0 && rows.next()) {
                cells.add(
                        rows.isMissing(at)
                                ? ""
                                : switch (table.columns().get(at).type()) {
                                    case TEXT -> rows.text(at);
                                    case DATE -> rows.date(at).toString();
                                    case NUMBER, INTEGER -> Double.toString(rows.number(at));
                                });
            }
        }
        return cells;
    }
}
