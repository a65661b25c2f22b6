package org.cashmatch.core.input.bond;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.table.Column;
import org.jspecify.annotations.Nullable;

/**
 * A table of bonds, each with a name of its own. {@link BondReader} reads it, and {@link BondTable} writes it.
 *
 * @param name what messages call the table
 * @param settle today's date; null with a dated bond only after {@link BondReader#readTerms}
 * @param columns the table's columns, which are the keys of {@link Bond#cells}; a bond that we added has no cells
 * @param others those of the columns that mean nothing to us
 */
public record Bonds(
        String name, @Nullable LocalDate settle, List<Bond> inFileOrder, List<String> columns, List<Column> others) {
    /** The bonds in the order of their names, on which the order of the rows has no effect. */
    public List<Bond> byName() {
        return inFileOrder.stream().sorted(Comparator.comparing(Bond::name)).toList();
    }

    /** The same table with other rows. */
    public Bonds with(List<Bond> bonds) {
        return new Bonds(name, settle, List.copyOf(bonds), columns, others);
    }

    /** These bonds, once it is sure that the dated ones have their settlement date. */
    public Bonds requireSettlement() {
        if (settle == null && inFileOrder.stream().anyMatch(Bond::isDated)) {
            throw new InputException(name + " has maturities that are dates, so it needs the day on which today's"
                    + " purchases are paid for. Set \"Settlement date\" (--settle), for example to 2024-09-10.");
        }
        return this;
    }
}
