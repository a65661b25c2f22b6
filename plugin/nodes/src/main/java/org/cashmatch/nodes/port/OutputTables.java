package org.cashmatch.nodes.port;

import java.util.List;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Rows;
import org.cashmatch.core.table.Table;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;

/** Copies core's tables into KNIME's. */
public final class OutputTables {
    private static final int ROWS_BETWEEN_CHECKS = 512;

    /** A number's cell in KNIME's row storage, with its share of the row and the row's key. */
    private static final int BYTES_A_CELL = 40;

    private static final double MOST_BYTES_IN_MEMORY = 128 << 20;

    /** KNIME hands rows to its writer in batches, and between batches as small as its own that writer waits. */
    private static final int CELLS_A_BATCH = 1 << 15;

    private OutputTables() {}

    public static DataTableSpec spec(List<Column> columns, Provenance provenance) {
        return new DataTableSpec(columns.stream()
                .map(column -> {
                    DataColumnSpecCreator spec = new DataColumnSpecCreator(column.name(), type(column));
                    spec.setProperties(provenance.properties(column, column.equals(columns.get(0))));
                    return spec.createSpec();
                })
                .toArray(DataColumnSpec[]::new));
    }

    /** Copies the table, and reports that as the named phase. */
    public static BufferedDataTable write(
            Table table, List<String> assumptions, ExecutionContext context, String phase, Monitor monitor) {
        Column.Type[] types = table.columns().stream().map(Column::type).toArray(Column.Type[]::new);
        double total = table.rowCount().orElse(Long.MAX_VALUE);
        BufferedDataContainer container =
                context.createDataContainer(spec(table.columns(), Provenance.of(table, assumptions)), storage(table));
        try (Rows rows = table.open()) {
            for (long index = 0; rows.next(); index++) {
                if (index % ROWS_BETWEEN_CHECKS == 0) {
                    monitor.checkCancelled();
                    monitor.progress(phase, index / total);
                }
                DataCell[] cells = new DataCell[types.length];
                for (int column = 0; column < cells.length; column++) {
                    cells[column] = cell(rows, column, types[column]);
                }
                container.addRowToTable(new DefaultRow(RowKey.createRowKey(index), cells));
            }
        } finally {
            container.close();
        }
        BufferedDataTable written = container.getTable();
        Memos.put(written, table.memo());
        return written;
    }

    /**
     * KNIME keeps a new table in memory until that runs short, and then writes it out in one go. Neither that nor the
     * garbage collector's copying of its cells can be cancelled, so a large table goes straight to disk.
     */
    private static DataContainerSettings storage(Table table) {
        double bytes = (double) BYTES_A_CELL
                * table.rowCount().orElse(0)
                * table.columns().size();
        DataContainerSettings.Builder settings = bytes > MOST_BYTES_IN_MEMORY
                ? DataContainerSettings.internalBuilder()
                        .withMaxCellsInMemory(0)
                        .withRowBatchSize(CELLS_A_BATCH / table.columns().size() + 1)
                : DataContainerSettings.builder();
        // Counted keys cannot repeat, and KNIME would sort millions of them on disk to find that out.
        return settings.withCheckDuplicateRowKeys(false).build();
    }

    private static DataType type(Column column) {
        return switch (column.type()) {
            case TEXT -> StringCell.TYPE;
            case NUMBER -> DoubleCell.TYPE;
            case INTEGER -> IntCell.TYPE;
            case DATE -> LocalDateCellFactory.TYPE;
        };
    }

    private static DataCell cell(Rows rows, int column, Column.Type type) {
        if (rows.isMissing(column)) {
            return DataType.getMissingCell();
        }
        return switch (type) {
            case TEXT -> new StringCell(rows.text(column));
            case NUMBER -> new DoubleCell(rows.number(column));
            case INTEGER -> new IntCell(Math.toIntExact((long) rows.number(column)));
            case DATE -> LocalDateCellFactory.create(rows.date(column));
        };
    }
}
