package org.cashmatch.nodes.model;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;
import org.cashmatch.nodes.parameters.CommonParameters;
import org.cashmatch.nodes.port.OutputTables;
import org.cashmatch.nodes.port.Port;
import org.cashmatch.nodes.port.Ports;
import org.cashmatch.nodes.port.Provenance;
import org.cashmatch.nodes.port.TableLayout;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.knime.node.DefaultModel;

/** A node being configured. Its input tables have no rows. An output that is not stated stays unknown until it runs. */
public final class Configuration extends Inputs {
    private final DefaultModel.ConfigureInput in;
    private final DefaultModel.ConfigureOutput out;

    Configuration(
            Ports ports,
            CommonParameters parameters,
            DefaultModel.ConfigureInput in,
            DefaultModel.ConfigureOutput out,
            Messages messages) {
        super(ports, parameters, messages);
        this.in = in;
        this.out = out;
    }

    @Override
    @Nullable
    Table table(int port, String name) {
        DataTableSpec spec = in.getInTableSpecs()[port];
        return spec == null ? null : new TableLayout(name, spec);
    }

    public void output(Port port, List<Column> columns) {
        output(port, columns, new Provenance(Optional.empty(), List.of()));
    }

    /** An output whose rows are known already. */
    public void output(Port port, Table table) {
        output(port, table.columns(), Provenance.of(table, List.of()));
    }

    /** A bond table, whose settlement date is the one that is set, or else that of the bonds that it is made from. */
    public void bonds(Port port, List<Column> columns, Optional<LocalDate> settle, Port source) {
        output(port, columns, new Provenance(settle.or(input(source)::settlementDate), List.of()));
    }

    private void output(Port port, List<Column> columns, Provenance provenance) {
        out.setOutSpec(ports.outputs().indexOf(port), OutputTables.spec(columns, provenance));
    }

    /** An output of one row, whose columns are flow variables too. */
    public void summary(Port port, List<Column> columns) {
        output(port, columns);
        FlowVariables.pushPlaceholders(parameters, columns);
    }

    public void chart(Port port) {
        out.setOutSpec(ports.outputs().indexOf(port), pngSpec());
    }

    static ImagePortObjectSpec pngSpec() {
        return new ImagePortObjectSpec(PNGImageContent.TYPE);
    }
}
