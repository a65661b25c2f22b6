package org.cashmatch.core.market.bonds;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.Link;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.text.Words;

/**
 * Chooses the bonds that scenarios price. A list of real bonds is long and will have matured when most purchases are
 * made, so a few bonds of constant maturity stand in for what will be on sale then.
 */
public final class LaterBonds {
    /**
     * Two bills, to keep surplus in at either usual step, and bonds that reach as far as governments issue. Today's
     * price of a bill discounts the account's first period.
     */
    private static final List<Bond> DEFAULTS = List.of(
            Bond.constantMaturity("CM-6M", 0.5, 0, 2).quotedToday(),
            Bond.constantMaturity("CM-1Y", 1, 0, 2).quotedToday(),
            Bond.constantMaturity("CM-2Y", 2, 4, 2),
            Bond.constantMaturity("CM-5Y", 5, 4, 2),
            Bond.constantMaturity("CM-10Y", 10, 4, 2),
            Bond.constantMaturity("CM-20Y", 20, 4, 2),
            Bond.constantMaturity("CM-30Y", 30, 4, 2));

    private static final List<Bond> LINKED_DEFAULTS = IntStream.of(2, 5, 10, 20, 30)
            .mapToObj(years ->
                    Bond.constantMaturity("IL-" + years + "Y", years, 2, 2).linkedTo(Link.INFLATION))
            .toList();

    private LaterBonds() {}

    /** The table with those of the default fixed or linked bonds that it does not name already. */
    public static Bonds withDefaults(Bonds bonds, boolean linked, Monitor monitor) {
        Set<String> names = bonds.inFileOrder().stream().map(Bond::name).collect(Collectors.toSet());
        List<Bond> added = (linked ? LINKED_DEFAULTS : DEFAULTS)
                .stream().filter(bond -> !names.contains(bond.name())).toList();
        if (!added.isEmpty()) {
            monitor.note((linked ? "Linked bonds" : "Bonds") + " of constant maturity are added for later purchases: "
                    + Words.list(added.stream().map(Bond::name).toList()) + ".");
        }
        List<Bond> all = new ArrayList<>(bonds.inFileOrder());
        all.addAll(added);
        return bonds.with(all);
    }

    /**
     * The table without the linked bonds that would be priced, but cannot be. Any {@code realYields} are those of
     * inflation.
     */
    public static Bonds withoutUnpriced(Bonds bonds, boolean realYields, boolean datedToo, Monitor monitor) {
        Predicate<Bond> unpriced = bond -> bond.index() != null
                && isPriced(bond, datedToo)
                && !(realYields && Link.INFLATION.equals(bond.index()));
        List<String> names =
                bonds.inFileOrder().stream().filter(unpriced).map(Bond::name).toList();
        if (!names.isEmpty()) {
            monitor.warn(
                    "These linked bonds get no scenario column, and so are on sale today only: " + Words.list(names)
                            + ". To price those that are linked to inflation, add columns of real yields, named"
                            + " as real 10Y.");
        }
        return bonds.with(bonds.inFileOrder().stream().filter(unpriced.negate()).toList());
    }

    /** Whether {@link #withDefaults} added this bond, which then has no row of the user's behind it. */
    public static boolean isDefault(Bond bond) {
        return bond.cells().isEmpty();
    }

    /** Whether any fixed, or any linked, bond of the table would be priced. */
    public static boolean hasAny(Bonds bonds, boolean linked, boolean datedToo) {
        return bonds.inFileOrder().stream()
                .anyMatch(bond -> linked == (bond.index() != null) && isPriced(bond, datedToo));
    }

    /** The bonds to price, at least one, in the table's order. One that matures within the first step is not. */
    public static List<Bond> choose(Bonds bonds, boolean datedToo, double step, Monitor monitor) {
        List<Bond> chosen = bonds.inFileOrder().stream()
                .filter(bond -> isPriced(bond, datedToo))
                .filter(bond -> CashFlows.of(bond, bonds.settle(), step).count() > 0)
                .toList();
        if (chosen.isEmpty()) {
            throw new InputException(Message.of(
                    "No bond of " + bonds.name() + " can be bought later. Add bonds whose maturity is in years, set ",
                    Setting.LATER_BONDS,
                    " to always, or write yes in a column buy_later."));
        }
        long passedOver = bonds.inFileOrder().stream()
                .filter(bond -> bond.buyLater() == Bond.BuyLater.UNSTATED && !isPriced(bond, datedToo))
                .count();
        if (passedOver > 0) {
            monitor.note(Message.of(
                    "The bonds that mature on a date (" + Words.count(passedOver)
                            + ") are on sale today only and get no scenario column. To buy one later, write yes"
                            + " in a column"
                            + " buy_later; for all, set ",
                    Setting.DATED_LATER,
                    "."));
        }
        return chosen;
    }

    static boolean isPriced(Bond bond, boolean datedToo) {
        return switch (bond.buyLater()) {
            case YES, ONLY -> true;
            case NO -> false;
            case UNSTATED -> datedToo || !bond.isDated();
        };
    }
}
