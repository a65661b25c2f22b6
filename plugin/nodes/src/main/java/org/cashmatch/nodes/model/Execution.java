package org.cashmatch.nodes.model;

import java.util.Locale;
import java.util.function.Supplier;
import org.cashmatch.core.table.Table;
import org.cashmatch.nodes.parameters.CommonParameters;
import org.cashmatch.nodes.port.InputTable;
import org.cashmatch.nodes.port.OutputTables;
import org.cashmatch.nodes.port.Port;
import org.cashmatch.nodes.port.Ports;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultModel;

/** A node being executed. */
public final class Execution extends Inputs {
    private final DefaultModel.ExecuteInput in;
    private final DefaultModel.ExecuteOutput out;

    Execution(
            Ports ports,
            CommonParameters parameters,
            DefaultModel.ExecuteInput in,
            DefaultModel.ExecuteOutput out,
            Messages messages) {
        super(ports, parameters, new NodeMonitor(in.getExecutionContext(), messages));
        this.in = in;
        this.out = out;
    }

    @Override
    @Nullable
    Table table(int port, String name) {
        BufferedDataTable data = in.getInTables()[port];
        return data == null ? null : new InputTable(name, data);
    }

    public void output(Port port, Table table) {
        String phase = "Writing " + port.name().toLowerCase(Locale.ROOT);
        out.setOutData(
                ports.outputs().indexOf(port), OutputTables.write(table, in.getExecutionContext(), phase, monitor()));
    }

    /** An output of one row, whose cells are flow variables too. */
    public void summary(Port port, Table table) {
        output(port, table);
        FlowVariables.pushFirstRow(parameters, table);
    }

    public void chart(Port port, Supplier<byte[]> png) {
        monitor().checkCancelled();
        monitor().progress("Drawing the chart", 0);
        out.setOutData(
                ports.outputs().indexOf(port),
                new ImagePortObject(new PNGImageContent(png.get()), Configuration.pngSpec()));
    }
}
