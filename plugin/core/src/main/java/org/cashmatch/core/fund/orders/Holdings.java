package org.cashmatch.core.fund.orders;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cashmatch.core.fund.flows.Grid;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.ConstantMaturity;
import org.cashmatch.core.input.bond.Link;
import org.cashmatch.core.input.bond.Mandate;
import org.cashmatch.core.input.bond.Payment;
import org.cashmatch.core.input.bond.Schedule;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.text.Figures;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Carries what a fund owns into the bond table of its next run. A dated bond stays the same bond. One whose maturity
 * is in years has aged, and is no longer the bond on sale under its name; so it gets a row of its own.
 */
public final class Holdings {
    private static final Pattern OUR_SUFFIX = Pattern.compile("( \\(held(, [0-9.]+y left)?\\))+$");

    /** What the fund has said of selling a bond, which a price list will not repeat. */
    private static final List<String> SALE_COLUMNS = List.of("may_sell", "sale_cost_percent");

    private final Bonds before;
    private final @Nullable LocalDate nextDay;
    private final double elapsed;
    private final IndexRise rise;
    private final Map<String, Bond> next = new LinkedHashMap<>();
    private final List<Column> carried;
    private double received;

    private Holdings(Bonds before, Bonds after, double elapsed, IndexRise rise) {
        this.before = before;
        this.elapsed = elapsed;
        this.rise = rise;
        nextDay = after.settle();
        carried = carried(before, after);
        after.inFileOrder()
                .forEach(bond -> next.put(bond.name(), bond.with(bond.mandate().withHeld(0))));
    }

    /**
     * The next run's bonds, with {@code held_units}: the earlier holdings, and the plan's trades before that run.
     *
     * @param years from one run to the next; used only where the bonds have no settlement dates
     * @param risePercent of the index in that time, for linked bonds; NaN where it is not stated
     */
    public static Bonds rolled(
            Bonds before, Orders plan, Bonds after, double years, double risePercent, Monitor monitor) {
        LocalDate day = before.settle();
        LocalDate nextDay = after.settle();
        double elapsed = day == null || nextDay == null ? years : Grid.yearsBetween(day, nextDay);
        Holdings holdings = new Holdings(before, after, elapsed, new IndexRise(before, after, risePercent));
        if (after.inFileOrder().stream().anyMatch(bond -> bond.mandate().heldUnits() > 0)) {
            monitor.warn(after.name() + " has held_units of its own. They are replaced, so that nothing counts twice.");
        }
        List<Portfolio.Lot> lots = Portfolio.after(elapsed, before, plan, nextDay, monitor);
        lots.forEach(holdings::hold);
        holdings.rise.report(monitor);
        boolean sold = lots.stream().anyMatch(lot -> !lot.sales().isEmpty());
        monitor.note(
                "Up to the next run the bonds pay " + Figures.brief(holdings.received)
                        + (lots.stream().anyMatch(lot -> lot.bond().link() != null) ? ", before indexation" : "")
                        + ". That money"
                        + (sold ? ", the proceeds of sales" : "")
                        + " and any cash carried are not in the table: they are there for the liabilities until then and the next purchases.");
        return withoutRows(before, after).with(new ArrayList<>(holdings.next.values()));
    }

    /** The result as if it had no rows. */
    public static Bonds withoutRows(Bonds before, Bonds after) {
        List<Column> others = Stream.concat(after.others().stream(), carried(before, after).stream())
                .toList();
        return new Bonds(after.name(), after.settle(), List.of(), after.columns(), others);
    }

    private static List<Column> carried(Bonds before, Bonds after) {
        Predicate<String> isCarried =
                key -> SALE_COLUMNS.stream().map(Header::key).anyMatch(key::equals)
                        && after.columns().stream().map(Header::key).noneMatch(key::equals);
        return before.others().stream()
                .filter(column -> isCarried.test(Header.key(column.name())))
                .toList();
    }

    private void hold(Portfolio.Lot lot) {
        boolean alive = false;
        for (Payment payment : lot.payments()) {
            LocalDate date = payment.date();
            double time = date == null
                    ? lot.bought() + payment.years()
                    : Grid.yearsBetween(Objects.requireNonNull(before.settle()), date);
            alive = date == null ? time > elapsed + Grid.SAME_TIME : date.isAfter(nextDay);
            received += alive ? 0 : lot.unitsPaidAt(time) * payment.amount();
        }
        if (alive && lot.unitsLeft() > 0) {
            Bond row = row(lot);
            double units = row.mandate().heldUnits() + lot.unitsLeft() * rise.of(lot.bond());
            Map<String, String> cells = new HashMap<>(row.cells());
            carried.forEach(
                    column -> cells.put(column.name(), lot.bond().cells().getOrDefault(column.name(), "")));
            next.put(row.name(), row.with(row.mandate().withHeld(units)).with(cells));
        }
    }

    /** The row of the next table that has the lot's payments, or else a new one. */
    private Bond row(Portfolio.Lot lot) {
        Bond bond = lot.bond();
        String name = bond.name();
        Schedule schedule = bond.schedule();
        if (schedule instanceof ConstantMaturity term) {
            double left = Math.rint(1e10 * (lot.bought() + term.years() - elapsed)) / 1e10;
            schedule = new ConstantMaturity(left, term.frequency());
            name = OUR_SUFFIX.matcher(name).replaceFirst("") + " (held, " + Words.number(Math.rint(1e4 * left) / 1e4)
                    + "y left)";
        }
        while (next.containsKey(name) && !paysAlike(next.get(name), unsold(name, bond, schedule))) {
            name += " (held)";
        }
        return next.getOrDefault(name, unsold(name, bond, schedule));
    }

    private boolean paysAlike(Bond one, Bond other) {
        return Objects.equals(one.index(), other.index())
                && one.face() == other.face()
                && promised(one).equals(promised(other));
    }

    private List<Payment> promised(Bond bond) {
        return bond.with(Mandate.NONE).heldPayments(nextDay);
    }

    /** Its cap of 0 keeps it from being bought even where a curve later gives it a price. */
    private Bond unsold(String name, Bond bond, Schedule schedule) {
        OptionalDouble none = OptionalDouble.empty();
        Link link = bond.link();
        if (link != null && link.ratio().isPresent()) {
            link = new Link(link.index(), OptionalDouble.of(link.ratio().getAsDouble() * rise.of(bond)));
        }
        Mandate mandate = bond.mandate().withHeld(0).withMax(0);
        return new Bond(
                name,
                schedule,
                bond.couponPercent(),
                bond.face(),
                link,
                none,
                none,
                0,
                mandate,
                Bond.BuyLater.NO,
                Map.of());
    }
}
