package org.cashmatch.core.fund;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.lp.ShareLimit;
import org.cashmatch.core.text.Words;

/** Turns limits on the values of a bond column into limits on groups of today's purchases. */
public final class Groups {
    private Groups() {}

    /** The column that a limit names, whatever its case and spacing. */
    public static String column(String wanted, List<String> columns, String table) {
        if (columns.contains(wanted)) {
            return wanted;
        }
        return columns.stream()
                .filter(column -> Header.key(column).equals(Header.key(wanted)))
                .findFirst()
                .orElseThrow(() -> new InputException(Message.of(
                        Setting.MAX_SHARE,
                        " names the column " + Words.quote(wanted) + ", which " + table + " lacks. Name one of "
                                + Words.list(columns) + ".")));
    }

    /** Warns of bonds on sale today that escape a limit, or that a difference in case puts in two groups. */
    static void check(Map<String, Double> maxShares, Bonds bonds, Monitor monitor) {
        for (String wanted : maxShares.keySet()) {
            String column = column(wanted, bonds.columns(), bonds.name());
            Place place = Place.of(bonds.name()).inColumn(column);
            List<String> free = new ArrayList<>();
            Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            for (Bond bond : bonds.byName()) {
                String value = bond.cells().getOrDefault(column, "");
                if (bond.isOnSaleToday() && value.isEmpty()) {
                    free.add(bond.name());
                }
                String other = bond.isOnSaleToday() ? spellings.put(value, value) : null;
                if (other != null && !other.equals(value)) {
                    monitor.warn(Message.of(
                            place,
                            ": " + Words.quote(other) + " and " + Words.quote(value)
                                    + " count as two groups. Spell them alike if they are one."));
                }
            }
            if (!free.isEmpty()) {
                monitor.warn(Message.of(
                        place,
                        ": the cell is empty for " + Words.list(free) + ". These bonds are in no group, and ",
                        Setting.MAX_SHARE,
                        " does not limit them."));
            }
        }
    }

    static List<ShareLimit> limits(Map<String, Double> maxShares, Bonds bonds, List<Offer> offers) {
        List<ShareLimit> limits = new ArrayList<>();
        maxShares.forEach((wanted, share) -> {
            String column = column(wanted, bonds.columns(), bonds.name());
            Map<String, List<Integer>> groups = new TreeMap<>();
            for (int i = 0; i < offers.size() && offers.get(i).purchase().period() == 0; i++) {
                Bond bond = offers.get(i).bond();
                String value = bond == null ? "" : bond.cells().getOrDefault(column, "");
                if (!value.isEmpty()) {
                    groups.computeIfAbsent(value, key -> new ArrayList<>()).add(i);
                }
            }
            groups.forEach((value, members) -> limits.add(new ShareLimit(
                    column + " " + Words.quote(value),
                    members.stream().mapToInt(i -> i).toArray(),
                    share)));
        });
        return limits;
    }
}
