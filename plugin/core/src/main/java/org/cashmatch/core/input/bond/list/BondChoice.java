package org.cashmatch.core.input.bond.list;

import java.time.LocalDate;
import java.util.function.Predicate;
import org.cashmatch.core.input.bond.check.Quoting;
import org.cashmatch.core.table.ColumnNames;
import org.jspecify.annotations.Nullable;

/**
 * How a run wants its table of bonds read.
 *
 * @param indices those that the run has; bonds that are linked to another are left out and counted
 * @param sales whether the run allows sales; if not, the columns about them stay the user's own
 */
public record BondChoice(
        ColumnNames names, @Nullable LocalDate settle, Predicate<String> indices, boolean sales, Quoting quoting) {

    /** For a run with no index and no sales. */
    public static BondChoice of(ColumnNames names, @Nullable LocalDate settle) {
        return new BondChoice(names, settle, index -> false, false, Quoting.UNSTATED);
    }

    public BondChoice quoted(Quoting how) {
        return new BondChoice(names, settle, indices, sales, how);
    }

    public BondChoice withIndices(Predicate<String> known) {
        return new BondChoice(names, settle, known, sales, quoting);
    }

    public BondChoice withSales(boolean allowed) {
        return new BondChoice(names, settle, indices, allowed, quoting);
    }
}
