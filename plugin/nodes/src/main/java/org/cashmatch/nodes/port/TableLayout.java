package org.cashmatch.nodes.port;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Rows;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;
import org.knime.core.data.DataTableSpec;

/** An input table as it is known before the nodes have run: its columns and its settlement date, but no rows. */
public record TableLayout(String name, DataTableSpec spec) implements Table {
    @Override
    public List<Column> columns() {
        return InputTable.columns(spec);
    }

    @Override
    public OptionalLong rowCount() {
        return OptionalLong.of(0);
    }

    @Override
    public Rows open() {
        return new TableBuilder(name, columns()).build().open();
    }

    @Override
    public Optional<LocalDate> settlementDate() {
        return Provenance.of(spec).settlement();
    }
}
