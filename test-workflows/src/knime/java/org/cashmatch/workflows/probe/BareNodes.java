package org.cashmatch.workflows.probe;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.RequirePorts.PortsAdder;

/** Nodes that do nothing but write or read a table: what KNIME alone needs for that. */
final class BareNodes {
    private static final int PERIODS = 120;
    private static final double STEP = 0.5;

    private BareNodes() {}

    /** Writes a row for each scenario and period, with a random number from 4 to 5 in each named column. */
    static NodeFactory<?> writer(int scenarios, List<String> columns) {
        DataTableSpec spec = new DataTableSpec(Stream.concat(Stream.of("scenario", "time"), columns.stream())
                .map(name -> new DataColumnSpecCreator(name, name.equals("scenario") ? IntCell.TYPE : DoubleCell.TYPE))
                .map(DataColumnSpecCreator::createSpec)
                .toArray(DataColumnSpec[]::new));
        return node(
                ports -> ports.addOutputTable("Table", "Random numbers"),
                (in, out) -> out.setOutData(0, write(in.getExecutionContext(), spec, scenarios)));
    }

    /** Sums the cells of a table of numbers. */
    static NodeFactory<?> reader() {
        return node(ports -> ports.addInputTable("Table", "Numbers"), (in, out) -> {
            if (Double.isNaN(sum(in.getInTable(0)))) {
                throw new IllegalStateException("The table holds a NaN");
            }
        });
    }

    private static BufferedDataTable write(ExecutionContext context, DataTableSpec spec, int scenarios) {
        SplittableRandom random = new SplittableRandom(1);
        BufferedDataContainer container = context.createDataContainer(spec);
        for (long row = 0; row < (long) scenarios * PERIODS; row++) {
            DataCell[] cells = new DataCell[spec.getNumColumns()];
            cells[0] = new IntCell((int) (row / PERIODS + 1));
            cells[1] = new DoubleCell((row % PERIODS + 1) * STEP);
            for (int column = 2; column < cells.length; column++) {
                cells[column] = new DoubleCell(random.nextDouble(4, 5));
            }
            container.addRowToTable(new DefaultRow(RowKey.createRowKey(row), cells));
        }
        container.close();
        return container.getTable();
    }

    private static double sum(BufferedDataTable table) {
        double sum = 0;
        try (CloseableRowIterator rows = table.iterator()) {
            while (rows.hasNext()) {
                DataRow row = rows.next();
                for (int column = 0; column < row.getNumCells(); column++) {
                    sum += ((DoubleValue) row.getCell(column)).getDoubleValue();
                }
            }
        }
        return sum;
    }

    private static NodeFactory<?> node(Consumer<PortsAdder> ports, DefaultModel.ExecuteConsumer execute) {
        return new DefaultNodeFactory(DefaultNode.create()
                .name("KNIME alone")
                .icon("")
                .shortDescription("A baseline")
                .fullDescription("A baseline")
                .sinceVersion(5, 8, 0)
                .ports(ports)
                .model(model ->
                        model.withoutParameters().configure((in, out) -> {}).execute(execute))) {};
    }
}
