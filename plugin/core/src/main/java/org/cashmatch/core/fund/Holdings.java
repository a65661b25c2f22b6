package org.cashmatch.core.fund;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.ConstantMaturity;
import org.cashmatch.core.input.bond.Mandate;
import org.cashmatch.core.input.bond.Payment;
import org.cashmatch.core.input.bond.Schedule;
import org.cashmatch.core.input.cell.When;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.text.Figures;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Carries what a fund owns into the bond table of its next run. A dated bond stays the same bond. One whose maturity
 * is in years has aged, and is no longer the bond on sale under its name; so it gets a row of its own.
 */
public final class Holdings {
    private static final Pattern OUR_SUFFIX = Pattern.compile("( \\(held(, [0-9.]+y left)?\\))+$");

    private final Bonds before;
    private final @Nullable LocalDate nextDay;
    private final double elapsed;
    private final Map<String, Bond> next = new LinkedHashMap<>();
    private double received;

    private Holdings(Bonds before, @Nullable LocalDate nextDay, double elapsed) {
        this.before = before;
        this.nextDay = nextDay;
        this.elapsed = elapsed;
    }

    /**
     * The next run's bonds, with the earlier holdings and the plan's purchases before that run as {@code held_units}.
     *
     * @param years from one run to the next; used only where the bonds have no settlement dates
     */
    public static Bonds rolled(Bonds before, Orders plan, Bonds after, double years, Monitor monitor) {
        LocalDate day = before.settle();
        LocalDate nextDay = after.settle();
        Holdings holdings =
                new Holdings(before, nextDay, day == null || nextDay == null ? years : yearsBetween(day, nextDay));
        if (after.inFileOrder().stream().anyMatch(bond -> bond.mandate().heldUnits() > 0)) {
            monitor.warn(after.name() + " has held_units of its own. They are replaced, so that nothing counts twice.");
        }
        after.inFileOrder().forEach(bond -> holdings.next.put(bond.name(), withHeld(bond, 0)));
        for (Bond bond : before.byName()) {
            if (bond.mandate().heldUnits() > 0) {
                holdings.hold(bond, bond.mandate().heldUnits(), 0, bond.heldPayments(day));
            }
        }
        holdings.buy(plan, monitor);
        monitor.note(
                "Up to the next run the bonds pay " + Figures.brief(holdings.received) + ". That money and any cash"
                        + " carried are not in the table: they are there for the liabilities until then and the next purchases.");
        return after.with(new ArrayList<>(holdings.next.values()));
    }

    /** Months over 12 where they are whole, as on a dated grid; otherwise actual/365. */
    private static double yearsBetween(LocalDate from, LocalDate to) {
        double years = ChronoUnit.DAYS.between(from, to) / Grid.DAYS_A_YEAR;
        long months = Math.round(12 * years);
        return from.plusMonths(months).equals(to) ? months / 12.0 : years;
    }

    private void buy(Orders plan, Monitor monitor) {
        Faults faults = new Faults();
        LocalDate today = before.settle();
        Map<String, Bond> bonds = new LinkedHashMap<>();
        before.inFileOrder().forEach(bond -> bonds.put(bond.name(), bond));
        for (Orders.Order order : plan.rows()) {
            monitor.checkCancelled();
            if (order.bond().equals(Offer.CASH) || !plan.isDateUsable(order, today, faults)) {
                continue;
            }
            When when = order.when();
            double time = when.date() == null ? when.years() : yearsBetween(Objects.requireNonNull(today), when.date());
            if (time > 0 && time > elapsed - Grid.SAME_TIME) {
                continue;
            }
            Bond bond = bonds.get(order.bond());
            LocalDate day = today == null ? null : Grid.dateAfter(today, time);
            if (bond == null) {
                plan.bondFault(faults, order, "is no bond of " + before.name() + ". Give the bonds of the plan's run.");
            } else if (bond.schedule().isExDividend(day) && coupons(bond, day) == coupons(bond, nextDay)) {
                plan.bondFault(
                        faults,
                        order,
                        "was bought ex-dividend, and as a holding would get the coupon that it misses. Set \"Next"
                                + " settlement date\" (--next-settle) to that coupon's date or later.");
            } else {
                hold(bond, order.units(), time, bond.payments(day));
            }
        }
        faults.throwIfAny();
    }

    private static int coupons(Bond bond, @Nullable LocalDate day) {
        return bond.schedule().coupons(day, 1).size();
    }

    /** Takes in units that were bought at a time, and the payments of one of them from then on. */
    private void hold(Bond bond, double units, double bought, List<Payment> payments) {
        boolean alive = false;
        for (Payment payment : payments) {
            alive = payment.date() == null
                    ? bought + payment.years() > elapsed + Grid.SAME_TIME
                    : payment.date().isAfter(nextDay);
            received += alive ? 0 : units * payment.amount();
        }
        if (!alive) {
            return;
        }
        String name = bond.name();
        Schedule schedule = bond.schedule();
        if (schedule instanceof ConstantMaturity term) {
            double left = Math.rint(1e10 * (bought + term.years() - elapsed)) / 1e10;
            schedule = new ConstantMaturity(left, term.frequency());
            name = OUR_SUFFIX.matcher(name).replaceFirst("") + " (held, " + Words.number(Math.rint(1e4 * left) / 1e4)
                    + "y left)";
        }
        while (!hasTerms(next.getOrDefault(name, unsold(name, bond, schedule)), bond, schedule)) {
            name += " (held)";
        }
        Bond row = next.getOrDefault(name, unsold(name, bond, schedule));
        next.put(name, withHeld(row, row.mandate().heldUnits() + units));
    }

    private static boolean hasTerms(Bond row, Bond bond, Schedule schedule) {
        return row.schedule().equals(schedule)
                && row.couponPercent() == bond.couponPercent()
                && row.face() == bond.face();
    }

    /** Its cap of 0 keeps it from being bought even where a curve later gives it a price. */
    private static Bond unsold(String name, Bond bond, Schedule schedule) {
        OptionalDouble none = OptionalDouble.empty();
        Mandate mandate = bond.mandate().withHeld(0).withMax(0);
        return new Bond(
                name,
                schedule,
                bond.couponPercent(),
                bond.face(),
                bond.link(),
                none,
                none,
                0,
                mandate,
                Bond.BuyLater.NO,
                Map.of());
    }

    private static Bond withHeld(Bond bond, double units) {
        return bond.with(bond.mandate().withHeld(units));
    }
}
