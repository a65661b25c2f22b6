package org.cashmatch.core.input.bond.list;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cashmatch.core.input.bond.check.ListedBond;
import org.cashmatch.core.input.bond.column.BondColumns;
import org.cashmatch.core.input.bond.column.QuoteText;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.text.Words;

/**
 * Gives each bond a name of its own. A column that the user meant must do that itself. Where one that we guessed
 * repeats, as an issuer's name does, an identifier takes its place, or else coupon and maturity are added.
 */
final class BondNames {
    private BondNames() {}

    static void settle(List<ListedBond> bonds, BondColumns columns, Monitor monitor) {
        Field column = columns.name;
        Place table = columns.header.place();
        if (column == null) {
            if (!bonds.stream().allMatch(ListedBond::isDated)) {
                columns.header.missing("\"bond\"", "bond");
                return;
            }
            Map<String, Integer> met = new HashMap<>();
            for (ListedBond bond : bonds) {
                int count = met.merge(terms(bond), 1, Integer::sum);
                bond.name = terms(bond) + (count == 1 ? "" : " (" + count + ")");
            }
            monitor.note(Message.of(table, " has no column \"bond\", so the bonds are named by coupon and maturity."));
            return;
        }
        if (columns.isGuessed("bond", column) && !isOwn(bonds, bond -> bond.name)) {
            Field id = BondColumns.first(columns.ids.stream()
                    .filter(field -> isOwn(bonds, bond -> bond.cells.getOrDefault(field.name(), "")))
                    .toList());
            Function<ListedBond, String> names = bond ->
                    id == null ? (bond.name + " " + terms(bond)).strip() : bond.cells.getOrDefault(id.name(), "");
            if (isOwn(bonds, names) && (id != null || !column.key().matches("cusip.*|isin|.*id"))) {
                bonds.forEach(bond -> bond.name = names.apply(bond));
                monitor.note(Message.of(
                        table.inColumn(column.name()),
                        " repeats or has gaps, so "
                                + (id == null
                                        ? "coupon and maturity are added to the names."
                                        : Words.quote(id.name()) + " names the bonds.")));
            }
        }
        check(bonds, column, columns.header.faults());
    }

    private static void check(List<ListedBond> bonds, Field column, Faults faults) {
        Map<String, ListedBond> met = new HashMap<>();
        for (ListedBond bond : bonds) {
            ListedBond earlier = met.putIfAbsent(bond.name, bond);
            Place cell = bond.place.inColumn(column.name());
            if (bond.name.isEmpty()) {
                faults.add("empty", () -> Message.of(cell, ": the cell is empty. Fill it in, or remove the row."));
            } else if (earlier != null) {
                faults.add(
                        "twice",
                        () -> Message.of(
                                cell,
                                ": " + Words.quote(bond.name) + " is in row " + earlier.place.row()
                                        + " too. Give each bond one row and its own name."));
            } else if (InputLimits.RESERVED_NAMES.contains(Header.key(bond.name))) {
                faults.add(
                        Message.of(
                                cell,
                                ": " + Words.quote(bond.name)
                                        + " is reserved: no bond may be named cash, time, scenario or probability. Rename it."));
            }
        }
    }

    private static boolean isOwn(List<ListedBond> bonds, Function<ListedBond, String> names) {
        return bonds.stream()
                        .map(names)
                        .filter(name -> !name.isEmpty() && !QuoteText.isNothing(name))
                        .distinct()
                        .count()
                == bonds.size();
    }

    private static String terms(ListedBond bond) {
        LocalDate date = bond.maturity.date();
        return Words.number(bond.couponPercent) + "% " + (date == null ? Words.years(bond.maturity.years()) : date);
    }
}
