package org.cashmatch.core.table;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** Named columns and a stream of rows, which can be read any number of times. */
public interface Table {
    /** What messages call this table, such as {@code bonds.csv}. */
    String name();

    List<Column> columns();

    /** The number of rows, where that is known without reading them. */
    OptionalLong rowCount();

    /** Starts reading, before the first row. */
    Rows open();

    /** How the numbers and dates in its text columns are written; see {@link ReadOptions#applyTo}. */
    default ReadOptions options() {
        return new ReadOptions();
    }

    /**
     * The date in the column {@code settlement_date} of a bond table that we wrote, where that is known without reading
     * a row. It lets a check of the columns warn of a conflict with the settings.
     */
    default Optional<LocalDate> settlementDate() {
        return Optional.empty();
    }

    /**
     * Where a reader keeps what it made of the rows. By default nothing is kept. A table that can never change may give
     * the same memo each time, and a faithful copy of a table may take over the memo of the original.
     */
    default Memo memo() {
        return new Memo();
    }
}
