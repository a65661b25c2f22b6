package org.cashmatch.core.input.cell;

import java.util.ArrayList;
import java.util.List;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;

/** Keeps what a reader says, and makes tables of text for it to read. */
public final class Messages implements Monitor {
    /** A monitor whose user has already cancelled. */
    public static final Monitor CANCELLED = new Monitor() {
        @Override
        public void warn(String message) {}

        @Override
        public boolean isCancelled() {
            return true;
        }
    };

    public final List<String> warnings = new ArrayList<>();
    public final List<String> notes = new ArrayList<>();

    /** A table named "t" of text columns, from a header and rows whose cells are parted by {@code |}. */
    public static Table table(String header, String... rows) {
        TableBuilder table = new TableBuilder(
                "t", List.of(header.split("\\|")).stream().map(Column::text).toList());
        for (String row : rows) {
            table.row((Object[]) row.split("\\|", -1));
        }
        return table.build();
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public void note(String message) {
        notes.add(message);
    }
}
