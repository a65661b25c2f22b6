package org.cashmatch.core.input.bond;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A table of bonds, each with a name of its own.
 *
 * @param name what messages call the table
 * @param settle today's date; null with a dated bond only where no date was asked for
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

    /** The same table with no settlement date. */
    public Bonds undated() {
        return new Bonds(name, null, inFileOrder, columns, others);
    }

    /** Whether any bond matures on a date. */
    public boolean anyDated() {
        return inFileOrder.stream().anyMatch(Bond::isDated);
    }

    /**
     * The date that a step must fit, and that picks a curve among those of several days. One that only came with the
     * table does neither, unless a bond matures on a date.
     *
     * @param given the one in the settings
     */
    public @Nullable LocalDate bindingDate(@Nullable LocalDate given) {
        return anyDated() ? settle : given;
    }

    /** The indices that these bonds are linked to, in order. */
    public List<String> indices() {
        return inFileOrder.stream()
                .map(Bond::index)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
    }

    /** Without the bonds that are linked to an index which the run lacks. A warning counts them. */
    public Bonds linkedOnlyTo(Predicate<String> known, Monitor monitor) {
        List<Bond> kept = new ArrayList<>(inFileOrder);
        for (String index : indices().stream().filter(known.negate()).toList()) {
            List<String> names = kept.stream()
                    .filter(bond -> index.equals(bond.index()))
                    .map(Bond::name)
                    .toList();
            kept.removeIf(bond -> index.equals(bond.index()));
            Message message = Message.of(
                    name + ": bonds linked to " + index + " are left out (" + Words.count(names.size()) + "): "
                            + Words.list(names) + ". To use them, give scenarios with a column " + Words.quote(index),
                    index.equals(Link.INFLATION)
                            ? Message.of(
                                    ", or where there are none set ",
                                    Setting.INFLATION_PERCENT,
                                    " or ",
                                    Setting.REAL_CURVE)
                            : Message.NONE,
                    ".");
            if (kept.isEmpty()) {
                throw new InputException(Message.of(message, " No other bond is left."));
            }
            monitor.warn(message);
        }
        return with(kept);
    }

    /** These bonds, once it is sure that the dated ones have their settlement date. */
    public Bonds requireSettlement() {
        if (settle == null && anyDated()) {
            throw new InputException(Message.of(
                    name + " has maturities that are dates, so it needs the day on which today's"
                            + " purchases are paid for. Set ",
                    Setting.SETTLE,
                    ", for example to 2024-09-10."));
        }
        return this;
    }
}
