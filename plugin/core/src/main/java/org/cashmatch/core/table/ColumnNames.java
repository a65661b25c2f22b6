package org.cashmatch.core.table;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The user's names for the columns of one table, by our names. It never changes; {@link #with} gives a new one. Naming
 * a column that the table lacks, or one of ours that is not read from such a table, is an error when it is read. Where
 * no column has that name, {@code #3} is the third.
 */
public final class ColumnNames {
    /** Every column is found by its usual names. */
    public static final ColumnNames NONE = new ColumnNames(Map.of());

    private final Map<String, List<String>> theirs;

    private ColumnNames(Map<String, List<String>> theirs) {
        this.theirs = theirs;
    }

    /** "Columns" (--map TABLE.OURS=THEIRS): reads our column from theirs. An empty name leaves it to be found. */
    public ColumnNames with(String ours, String theirName) {
        return put(ours, theirName.isBlank() ? null : List.of(theirName));
    }

    /** As {@link #with}, but beside those named so far. Only the amounts of liabilities may be several, and add up. */
    public ColumnNames plus(String ours, String theirName) {
        return theirName.isBlank()
                ? this
                : put(
                        ours,
                        Stream.concat(all(ours).stream(), Stream.of(theirName)).toList());
    }

    /** "Columns" (--map TABLE.OURS=): reads our column from none, whatever theirs are called. */
    public ColumnNames without(String ours) {
        return put(ours, List.of());
    }

    private ColumnNames put(String ours, @Nullable List<String> names) {
        Map<String, List<String>> more = new TreeMap<>(theirs);
        more.compute(ours, (key, before) -> names);
        return new ColumnNames(more);
    }

    /** Their names, by ours: the first of several, and empty text for a column that is turned off. */
    public Map<String, String> asMap() {
        Map<String, String> first = new TreeMap<>();
        theirs.forEach((ours, names) -> first.put(ours, names.isEmpty() ? "" : names.get(0)));
        return Collections.unmodifiableMap(first);
    }

    /** Every name that was given for this column of ours. */
    public List<String> all(String ours) {
        return theirs.getOrDefault(ours, List.of());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ColumnNames names && theirs.equals(names.theirs);
    }

    @Override
    public int hashCode() {
        return theirs.hashCode();
    }
}
