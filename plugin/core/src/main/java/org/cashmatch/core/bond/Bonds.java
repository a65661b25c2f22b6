package org.cashmatch.core.bond;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table of bonds, each with a name of its own.
 *
 * @param name what messages call the table
 * @param settle today's date; never null where a bond is dated
 * @param columns the keys of every bond's {@link Bond#cells}
 */
public record Bonds(String name, @Nullable LocalDate settle, List<Bond> inFileOrder, List<String> columns) {
    /** The bonds in the order of their names, on which the order of the rows has no effect. */
    public List<Bond> byName() {
        return inFileOrder.stream().sorted(Comparator.comparing(Bond::name)).toList();
    }
}
