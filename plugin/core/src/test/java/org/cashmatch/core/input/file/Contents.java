package org.cashmatch.core.input.file;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cashmatch.core.input.liability.Liabilities;
import org.cashmatch.core.input.liability.LiabilityReader;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Rows;
import org.cashmatch.core.table.Table;

/** What a table of text holds, for comparing. */
final class Contents {
    private Contents() {}

    /** The header and then each row, with {@code |} between the cells. */
    static List<String> of(Table table) {
        List<String> lines = new ArrayList<>();
        lines.add(String.join("|", table.columns().stream().map(Column::name).toList()));
        try (Rows rows = table.open()) {
            while (rows.next()) {
                lines.add(String.join(
                        "|",
                        IntStream.range(0, table.columns().size())
                                .mapToObj(rows::text)
                                .toList()));
            }
        }
        return lines;
    }

    /** The amounts of a table of liabilities. */
    static List<Double> amounts(Table table) {
        return LiabilityReader.read(table, ColumnNames.NONE, null, Monitor.SILENT).payments().stream()
                .map(Liabilities.Owed::amount)
                .toList();
    }
}
