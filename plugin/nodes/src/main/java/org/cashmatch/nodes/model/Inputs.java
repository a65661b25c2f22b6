package org.cashmatch.nodes.model;

import java.util.Objects;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Table;
import org.cashmatch.nodes.parameters.CommonParameters;
import org.cashmatch.nodes.port.Port;
import org.cashmatch.nodes.port.Ports;
import org.jspecify.annotations.Nullable;

/** What both steps give a node: its input tables, and somewhere to report. */
public abstract sealed class Inputs permits Configuration, Execution {
    final Ports ports;
    final CommonParameters parameters;
    private final Monitor monitor;

    Inputs(Ports ports, CommonParameters parameters, Monitor monitor) {
        this.ports = ports;
        this.parameters = parameters;
        this.monitor = monitor;
        parameters.remind(monitor);
    }

    public Monitor monitor() {
        return monitor;
    }

    public boolean hasOutput(Port port) {
        return ports.outputs().contains(port);
    }

    public Table input(Port port) {
        return Objects.requireNonNull(optionalInput(port), port.name());
    }

    /** Null where the port is not connected. */
    public @Nullable Table optionalInput(Port port) {
        Table table = table(ports.inputs().indexOf(port), port.tableName());
        return table == null ? null : parameters.readOptions().applyTo(table);
    }

    abstract @Nullable Table table(int port, String name);
}
