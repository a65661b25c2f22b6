package org.cashmatch.core.table;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * The user's names for the columns of one table, by our names. It never changes; {@link #with} gives a new one. Naming
 * a column that the table lacks, or one of ours that is not read from such a table, is an error when it is read.
 */
public final class ColumnNames {
    /** Every column is found by its usual names. */
    public static final ColumnNames NONE = new ColumnNames(Map.of());

    private final Map<String, String> theirs;

    private ColumnNames(Map<String, String> theirs) {
        this.theirs = theirs;
    }

    /** "Columns" (--map TABLE.OURS=THEIRS): reads our column from theirs. An empty name leaves it to be found. */
    public ColumnNames with(String ours, String theirName) {
        Map<String, String> more = new TreeMap<>(theirs);
        more.put(ours, theirName);
        more.values().removeIf(String::isBlank);
        return new ColumnNames(Collections.unmodifiableMap(more));
    }

    /** Their names, by ours. */
    public Map<String, String> asMap() {
        return theirs;
    }
}
