package org.cashmatch.core.fund.orders;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.cashmatch.core.fund.Offer;
import org.cashmatch.core.fund.flows.Grid;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.Payment;
import org.cashmatch.core.input.bond.Schedule;
import org.cashmatch.core.input.cell.When;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.jspecify.annotations.Nullable;

/** Follows a plan's purchases and sales up to the next run, and refuses by row those that a fund cannot have made. */
final class Portfolio {

    /**
     * The units of a bond that were held, or bought at one time.
     *
     * @param payments of one unit from then on
     * @param sales the units sold, by time
     */
    record Lot(Bond bond, double bought, double units, List<Payment> payments, Map<Double, Double> sales) {
        /** A sale comes after that date's payment. */
        double unitsPaidAt(double time) {
            return units
                    - sales.entrySet().stream()
                            .filter(sale -> sale.getKey() < time - Grid.SAME_TIME)
                            .mapToDouble(Map.Entry::getValue)
                            .sum();
        }

        double unitsLeft() {
            double left = unitsPaidAt(Double.POSITIVE_INFINITY);
            return left > Orders.ROUNDING * units ? left : 0;
        }
    }

    /** A lot's bond, and its time of purchase in hours; -1 for a holding. */
    private record LotName(String bond, long bought) {
        static LotName of(String bond, double years) {
            return new LotName(bond, Math.round(years * 365 * 24));
        }
    }

    private final Bonds bonds;
    private final Orders plan;
    private final Faults faults = new Faults();
    private final Map<LotName, Lot> lots = new LinkedHashMap<>();

    private Portfolio(Bonds bonds, Orders plan) {
        this.bonds = bonds;
        this.plan = plan;
    }

    /** The lots after today's trades and those of so many years, whose last day is {@code nextDay} where there are dates. */
    static List<Lot> after(double years, Bonds bonds, Orders plan, @Nullable LocalDate nextDay, Monitor monitor) {
        Portfolio portfolio = new Portfolio(bonds, plan);
        Map<String, Bond> byName = new HashMap<>();
        for (Bond bond : bonds.byName()) {
            byName.put(bond.name(), bond);
            if (bond.mandate().heldUnits() > 0) {
                portfolio.lots.put(
                        new LotName(bond.name(), -1),
                        new Lot(
                                bond,
                                0,
                                bond.mandate().heldUnits(),
                                bond.heldPayments(bonds.settle()),
                                new TreeMap<>()));
            }
        }
        List<Orders.Order> made = plan.rows().stream()
                .filter(order ->
                        !order.bond().equals(Offer.CASH) && plan.isDateUsable(order, bonds.settle(), portfolio.faults))
                .filter(order -> portfolio.time(order.when()) <= Math.max(0, years - Grid.SAME_TIME))
                .sorted(Comparator.comparingDouble(order -> portfolio.time(order.when())))
                .toList();
        for (Orders.Order order : made) {
            monitor.checkCancelled();
            Bond bond = byName.get(order.bond());
            if (bond == null) {
                plan.bondFault(
                        portfolio.faults,
                        order,
                        "is no bond of " + bonds.name() + ". Give the bonds of the plan's run.");
            } else if (order.units() > 0) {
                portfolio.buy(order, bond, nextDay);
            } else {
                portfolio.sell(order);
            }
        }
        portfolio.faults.throwIfAny();
        return List.copyOf(portfolio.lots.values());
    }

    private double time(When when) {
        LocalDate date = when.date();
        return date == null ? when.years() : Grid.yearsBetween(Objects.requireNonNull(bonds.settle()), date);
    }

    private void buy(Orders.Order order, Bond bond, @Nullable LocalDate nextDay) {
        double time = time(order.when());
        LocalDate today = bonds.settle();
        LocalDate day = today == null ? null : Grid.dateAfter(today, time);
        Schedule schedule = bond.schedule();
        if (schedule.isExDividend(day)
                && schedule.coupons(day, 1).size()
                        == schedule.coupons(nextDay, 1).size()) {
            plan.bondFault(
                    faults,
                    order,
                    Message.of(
                            "was bought ex-dividend, and as a holding would get the coupon that it misses. Set ",
                            Setting.NEXT_SETTLE,
                            " to that coupon's date or later."));
        }
        lots.merge(
                LotName.of(bond.name(), time),
                new Lot(bond, time, order.units(), bond.payments(day), new TreeMap<>()),
                (one, more) -> new Lot(bond, time, one.units() + more.units(), one.payments(), one.sales()));
    }

    private void sell(Orders.Order order) {
        When bought = order.bought();
        if (bought != null
                && !Orders.isUsable(
                        bought, order.place().inColumn(plan.headings().bought()), bonds.settle(), faults)) {
            return;
        }
        Lot lot = lots.get(bought == null ? new LotName(order.bond(), -1) : LotName.of(order.bond(), time(bought)));
        double left = lot == null ? 0 : lot.unitsLeft();
        if (lot != null && -order.units() <= left + Orders.ROUNDING * lot.units()) {
            lot.sales().merge(time(order.when()), -order.units(), Double::sum);
        } else {
            plan.shortSale(faults, order, left, bought);
        }
    }
}
