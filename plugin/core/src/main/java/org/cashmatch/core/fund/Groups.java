package org.cashmatch.core.fund;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.text.Figures;
import org.cashmatch.core.text.Words;

/** Turns limits on the values of a bond column into limits on groups of today's purchases. */
public final class Groups {
    /** Three shares of 1/3 make a whole. */
    private static final double SHARE_ROUNDING = 1e-9;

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

    /**
     * Why the limits on shares let nothing be bought today, where they do: too few groups, or too few bonds, to fill the
     * whole. Cash, or a bond in no group, can fill the rest.
     */
    static Optional<Message> whyNothingFits(Rules rules, Bonds bonds, double setAside) {
        for (Map.Entry<String, Double> limit : rules.maxShares().entrySet()) {
            String column = column(limit.getKey(), bonds.columns(), bonds.name());
            Set<String> values = bonds.inFileOrder().stream()
                    .filter(Bond::isOnSaleToday)
                    .map(bond -> bond.cells().getOrDefault(column, ""))
                    .collect(Collectors.toSet());
            int most = Math.min(values.size(), rules.lots().mostUsed());
            if (rules.carryPercent().isEmpty()
                    && setAside == 0
                    && !values.contains("")
                    && most > 0
                    && most * limit.getValue() < 1 - SHARE_ROUNDING) {
                return Optional.of(Message.of(
                        Setting.MAX_SHARE,
                        " of " + Figures.percent(limit.getValue()) + " for each " + Words.quote(column) + ", with ",
                        most < values.size()
                                ? Message.of("at most " + Words.counted(most, "bond") + " under ", Setting.MAX_BONDS)
                                : "only " + most + " of them on sale",
                        ", adds up to less than the whole"));
            }
        }
        return Optional.empty();
    }

    /** The groups that have a bond with a price today. */
    static List<ShareGroup> of(Map<String, Double> maxShares, Bonds bonds) {
        List<ShareGroup> groups = new ArrayList<>();
        maxShares.forEach((wanted, share) -> {
            String column = column(wanted, bonds.columns(), bonds.name());
            bonds.inFileOrder().stream()
                    .filter(bond -> bond.price().isPresent())
                    .map(bond -> bond.cells().getOrDefault(column, ""))
                    .filter(value -> !value.isEmpty())
                    .distinct()
                    .sorted()
                    .forEach(value -> groups.add(new ShareGroup(column, value, share)));
        });
        return groups;
    }

    /** The bonds with one value in a column, which take at most a share of what is bought and set aside today. */
    public record ShareGroup(String column, String value, double share) {
        /** Such as {@code issuer "A"}. */
        public String name() {
            return column + " " + Words.quote(value);
        }

        public boolean holds(Offer offer) {
            return offer.bond() != null
                    && offer.buysBondToday()
                    && value.equals(offer.bond().cells().get(column));
        }
    }
}
