package org.cashmatch.core.market.bonds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.ConstantMaturity;
import org.cashmatch.core.input.bond.Mandate;
import org.cashmatch.core.input.bond.SaleTerms;
import org.cashmatch.core.input.bond.Schedule;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.scenario.TimeGrid;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.text.Figures;
import org.cashmatch.core.text.Words;

/**
 * Adds the bonds whose scenario prices a later sale fetches. A 30-year bond is, after five years, a 25-year bond with
 * the same coupon. Only the longest are followed, for each index and for none: they are the ones that a fund swaps to
 * stay hedged, and every column costs memory and time. Where none of them is on sale today, the longest dated bond
 * gets a column of its own, or a fund would have nothing to start swapping with.
 */
public final class LaterSales {
    /** Further ages save little more, and each multiplies the ways to sell that an optimiser must weigh. */
    private static final double USUAL_YEARS = 5;

    /** In years. */
    private static final double SAME_MATURITY = 1e-6;

    private static final Column MAY_SELL = Column.text("may_sell");

    /**
     * For the bonds that we add, but the longest. Trading them both ways gains little and slows the solver many times
     * over.
     */
    private static final SaleTerms NOT_SOLD = new SaleTerms(false, OptionalDouble.empty(), OptionalDouble.empty());

    private LaterSales() {}

    /** The table with what its longest bonds have become after each of so many years, unless it has such a bond. */
    public static Bonds add(Bonds bonds, boolean datedToo, List<Double> years, double step, Monitor monitor) {
        if (years.isEmpty()) {
            return bonds;
        }
        List<Bond> longest = longest(bonds, datedToo);
        List<Bond> all = new ArrayList<>(bonds.inFileOrder());
        for (double after : years.stream()
                .map(each -> onGrid(each, step))
                .distinct()
                .sorted()
                .toList()) {
            List<Bond> aged = longest.stream()
                    .filter(bond -> years(bond) > after + SAME_MATURITY)
                    .map(bond -> aged(bond, after))
                    .toList();
            if (aged.isEmpty()) {
                throw new InputException(Message.of(
                        Setting.SELL_AFTER,
                        " has " + Words.years(after) + ", but " + bonds.name()
                                + " has no longer bond for later purchases whose maturity is in years. Leave"
                                + " that out, or set ",
                        Setting.LATER_BONDS,
                        " to always. A dated bond is sold at its own column: set ",
                        Setting.DATED_LATER,
                        "."));
            }
            for (Bond bond : aged) {
                if (all.stream().noneMatch(other -> LaterBonds.isPriced(other, datedToo) && paysTheSame(other, bond))) {
                    requireFreeName(bond, all, bonds.name());
                    all.add(bond);
                }
            }
        }
        List<String> added =
                all.stream().skip(bonds.inFileOrder().size()).map(Bond::name).toList();
        monitor.note(
                added.isEmpty()
                        ? bonds.name() + " already has the bonds that price those later sales."
                        : "Bonds are added at whose prices the longest can be sold later: " + Words.list(added) + ".");
        for (Bond bond : longestDated(bonds, longest, datedToo)) {
            all.set(
                    all.indexOf(bond),
                    new Bond(
                            bond.name(),
                            bond.schedule(),
                            bond.couponPercent(),
                            bond.face(),
                            bond.link(),
                            bond.price(),
                            bond.cleanPrice(),
                            bond.accrued(),
                            bond.mandate(),
                            Bond.BuyLater.YES,
                            bond.cells()));
            monitor.note(Words.quote(bond.name())
                    + " is the longest dated bond of its kind, and gets a scenario column: it can be"
                    + " sold and bought later.");
        }
        all.replaceAll(bond -> LaterBonds.isDefault(bond) && !longest.contains(bond) ? notSold(bond) : bond);
        return bonds.with(all);
    }

    /**
     * The table with a column {@code may_sell}, the user's if there is one, that says no for each bond that may not be
     * sold.
     */
    public static Bonds withMaySell(Bonds bonds) {
        Column column = bonds.others().stream()
                .filter(other -> Header.key(other.name()).equals(Header.key(MAY_SELL.name())))
                .findFirst()
                .orElse(MAY_SELL);
        List<Bond> rows = new ArrayList<>();
        for (Bond bond : bonds.inFileOrder()) {
            Map<String, String> cells = new HashMap<>(bond.cells());
            cells.put(column.name(), column.type() == Column.Type.TEXT ? "no" : "0");
            rows.add(bond.mandate().sale().maySell() ? bond : bond.with(cells));
        }
        return new Bonds(
                bonds.name(),
                bonds.settle(),
                rows,
                Stream.concat(bonds.columns().stream(), Stream.of(column.name()))
                        .distinct()
                        .toList(),
                Stream.concat(bonds.others().stream(), Stream.of(column))
                        .distinct()
                        .toList());
    }

    private static Bond notSold(Bond bond) {
        return bond.with(bond.mandate().withSale(NOT_SOLD));
    }

    /**
     * Of each index whose {@code longest} bonds cannot be had today, the dated one that can, if it has no column yet.
     */
    private static List<Bond> longestDated(Bonds bonds, List<Bond> longest, boolean datedToo) {
        Predicate<Bond> atHand = bond -> bond.isOnSaleToday() || bond.mandate().heldUnits() > 0;
        return longest.stream()
                .map(bond -> Optional.ofNullable(bond.index()))
                .distinct()
                .filter(index -> longest.stream()
                        .filter(atHand)
                        .noneMatch(bond -> index.equals(Optional.ofNullable(bond.index()))))
                .flatMap(index -> bonds.byName().stream()
                        .filter(bond -> bond.isDated()
                                && bond.buyLater() != Bond.BuyLater.NO
                                && index.equals(Optional.ofNullable(bond.index())))
                        .filter(atHand)
                        .max(Comparator.comparingDouble(
                                bond -> CashFlows.of(bond, bonds.settle(), 0).end()))
                        .stream())
                .filter(bond -> !LaterBonds.isPriced(bond, datedToo))
                .toList();
    }

    /** Five years, rounded up to whole steps; none where the bonds or the horizon end by then. */
    public static List<Double> usual(Bonds bonds, boolean datedToo, double step, double horizon) {
        double longest = longest(bonds, datedToo).stream()
                .mapToDouble(LaterSales::years)
                .max()
                .orElse(0);
        double years = TimeGrid.time(step, (long) Math.ceil(USUAL_YEARS / step - SAME_MATURITY));
        return years + SAME_MATURITY < Math.min(longest, horizon) ? List.of(years) : List.of();
    }

    private static List<Bond> longest(Bonds bonds, boolean datedToo) {
        List<Bond> later = bonds.inFileOrder().stream()
                .filter(bond -> !bond.isDated() && LaterBonds.isPriced(bond, datedToo))
                .toList();
        Map<Optional<String>, Double> byIndex = later.stream()
                .collect(Collectors.toMap(bond -> Optional.ofNullable(bond.index()), LaterSales::years, Math::max));
        return later.stream()
                .filter(bond -> Objects.equals(byIndex.get(Optional.ofNullable(bond.index())), years(bond)))
                .toList();
    }

    private static double onGrid(double years, double step) {
        long period = TimeGrid.period(step, years);
        if (period < 1) {
            throw new InputException(Message.of(
                    Setting.SELL_AFTER,
                    " has " + Words.years(years) + ", which is not a multiple of the step, " + Words.years(step)
                            + ". Change it, or ",
                    Setting.STEP,
                    "."));
        }
        return TimeGrid.time(step, period);
    }

    /** It keeps its issuer's cells and haircut, so that a plan cannot shed them by buying it; but not today's bid. */
    private static Bond aged(Bond bond, double after) {
        Schedule schedule =
                new ConstantMaturity(years(bond) - after, bond.schedule().frequency());
        Map<String, String> cells = new HashMap<>(bond.cells());
        cells.keySet().removeIf(column -> Header.key(column).startsWith("bid"));
        OptionalDouble none = OptionalDouble.empty();
        return new Bond(
                bond.name() + " after " + Figures.rounded(after, 4) + "Y",
                schedule,
                bond.couponPercent(),
                bond.face(),
                bond.link(),
                none,
                none,
                bond.face() * bond.couponPercent() / 100 * schedule.accruedYears(null),
                new Mandate(0, Double.POSITIVE_INFINITY, bond.mandate().defaultPercent(), NOT_SOLD),
                Bond.BuyLater.ONLY,
                Map.copyOf(cells));
    }

    private static boolean paysTheSame(Bond one, Bond other) {
        return !one.isDated()
                && Math.abs(years(one) - years(other)) < SAME_MATURITY
                && one.couponPercent() == other.couponPercent()
                && one.face() == other.face()
                && (one.couponPercent() == 0
                        || one.schedule().frequency() == other.schedule().frequency())
                && Objects.equals(one.index(), other.index());
    }

    private static void requireFreeName(Bond bond, List<Bond> all, String table) {
        if (all.stream().anyMatch(other -> other.name().equals(bond.name()))) {
            throw new InputException(Message.of(
                    Setting.SELL_AFTER,
                    " needs the name " + Words.quote(bond.name()) + ", which another bond of " + table
                            + " has. Rename that bond."));
        }
    }

    private static double years(Bond bond) {
        return ((ConstantMaturity) bond.schedule()).years();
    }
}
