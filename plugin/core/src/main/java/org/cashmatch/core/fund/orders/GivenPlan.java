package org.cashmatch.core.fund.orders;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.fund.Offer;
import org.cashmatch.core.fund.flows.Grid;
import org.cashmatch.core.fund.orders.Orders.Order;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.cell.When;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Finds the trades that a user's orders stand for, and refuses by row those that a fund cannot make. */
public final class GivenPlan {
    /** A face amount that is off by more than this share was edited, not rounded. */
    private static final double FACE_ROUNDING = 1e-3;

    private static final int FAULTY = -2;

    /** The units of a bond that were bought in one period, or are held. */
    private record Stock(String bond, int bought) {}

    private final Orders orders;
    private final Fund fund;
    private final Grid grid;
    private final Faults faults = new Faults();
    private final Map<Offer, List<Order>> placed = new TreeMap<>(Offer.IN_PLAN_ORDER);

    private GivenPlan(Orders orders, Fund fund) {
        this.orders = orders;
        this.fund = fund;
        grid = fund.grid();
    }

    /** The units of each trade, above zero and in the order of a plan. Rows of the same trade add up. */
    public static Map<Offer, Double> trades(Orders orders, Fund fund, Monitor monitor) {
        return new GivenPlan(orders, fund).trades(monitor);
    }

    private Map<Offer, Double> trades(Monitor monitor) {
        List<Order> tooLate = new ArrayList<>();
        List<Order> otherFace = new ArrayList<>();
        for (Order order : orders.rows()) {
            monitor.checkCancelled();
            int period = period(order);
            if (period > grid.periods()) {
                tooLate.add(order);
            } else if (period != FAULTY) {
                Offer offer = order.units() > 0 ? purchase(order, period) : sale(order, period);
                if (offer != null) {
                    placed.computeIfAbsent(offer, key -> new ArrayList<>()).add(order);
                    if (Math.abs(order.faceAmount() / (order.units() * offer.face()) - 1) > FACE_ROUNDING) {
                        otherFace.add(order);
                    }
                }
            }
        }
        faults.throwIfAny();
        Map<Offer, Double> units = new LinkedHashMap<>();
        placed.forEach((offer, rows) -> units.put(
                offer, rows.stream().map(row -> Math.abs(row.units())).sorted().reduce(0.0, Double::sum)));
        refuseShortSales(units);
        warn(
                tooLate,
                "the " + (tooLate.stream().allMatch(order -> order.units() > 0) ? "purchase" : "trade")
                        + " comes after the last liability, and is left out.",
                monitor);
        warn(otherFace, "face_amount does not agree with units. Only units count, so edit those.", monitor);
        return units;
    }

    private @Nullable Offer purchase(Order order, int period) {
        Offer offer = fund.catalogue().offer(order.bond(), period);
        if (offer == null) {
            return refuse(order, whyNotOnSale(order.bond(), period));
        }
        boolean matured = offer.bond() != null
                && offer.bond().promisedPayments(grid.date(period)).isEmpty();
        return matured ? refuse(order, "has matured by then. Remove the row.") : offer;
    }

    private Object whyNotOnSale(String name, int period) {
        if (name.equals(Offer.CASH)) {
            return Message.of("needs a rate. Set ", Setting.CARRY_PERCENT, " as it was when the plan was made.");
        }
        if (fund.catalogue().bond(name) == null) {
            return unknown();
        }
        return period == 0
                ? "has no price today. Give it one in the bond table, or remove the row."
                : "cannot be bought later, as the scenarios have no column for it. Add one, or remove the row.";
    }

    private String unknown() {
        return "is no bond of " + fund.bonds().name() + ". Correct the name, or add the bond.";
    }

    private @Nullable Offer sale(Order order, int period) {
        Orders.Headings headings = orders.headings();
        Bond bond = fund.catalogue().bond(order.bond());
        if (!fund.rules().sells()) {
            return refuse(
                    order,
                    headings.units(),
                    "is negative, which is a sale. Set ",
                    Setting.SALE_COST_PERCENT,
                    " as it was when the plan was made, or give the units to buy.");
        }
        if (bond == null) {
            return refuse(
                    order, order.bond().equals(Offer.CASH) ? "cannot be sold or borrowed. Remove the row." : unknown());
        }
        int bought = order.bought() == null
                ? Offer.HELD
                : period(order.bought(), order.place().inColumn(headings.bought()));
        if (bought == FAULTY) {
            return null;
        }
        if (bought >= period) {
            return refuse(
                    order,
                    headings.bought(),
                    order.bought()
                            + " is not before the sale. Give the time of the purchase, or leave it empty for a holding.");
        }
        List<Offer> ways = fund.resale().in(period, bond, bought);
        if (ways.isEmpty()) {
            return refuse(
                    order,
                    period == 0
                            ? "has no price today, so it cannot be sold. Give it a price or a bid_price, or remove the row."
                            : "cannot be sold then: it has matured, or the scenarios have no column for a bond with its remaining payments. Check "
                                    + headings.bought() + ", or add such a column.");
        }
        List<String> columns = ways.stream()
                .map(way -> Objects.requireNonNull(way.sale()).soldAs())
                .toList();
        if (columns.contains(order.soldAs())) {
            return ways.get(columns.indexOf(order.soldAs()));
        }
        if (ways.size() == 1
                && (order.soldAs().isEmpty() || period == 0 && order.soldAs().equals(bond.name()))) {
            return ways.get(0);
        }
        return refuse(
                order,
                headings.soldAs(),
                period == 0
                        ? "a sale today goes by the bond's own price. Empty the cell."
                        : "must name a bond with the same remaining payments: " + Words.list(columns) + ".");
    }

    /** Goes through the trades in order of time, and refuses the first sale of each stock that is more than is left of it. */
    private void refuseShortSales(Map<Offer, Double> units) {
        Map<Stock, Double> owned = new HashMap<>();
        Map<Stock, Double> sold = new HashMap<>();
        Set<Stock> refused = new HashSet<>();
        fund.catalogue()
                .held()
                .forEach(bond -> owned.put(
                        new Stock(bond.name(), Offer.HELD), bond.mandate().heldUnits()));
        placed.forEach((offer, rows) -> {
            Offer.Sale sale = offer.sale();
            if (sale == null) {
                owned.put(new Stock(offer.name(), offer.period()), units.getOrDefault(offer, 0.0));
                return;
            }
            Stock stock = new Stock(offer.name(), sale.bought());
            double most = owned.getOrDefault(stock, 0.0);
            for (Order row : rows) {
                double total = sold.merge(stock, -row.units(), Double::sum);
                if (total > most * (1 + Orders.ROUNDING) && refused.add(stock)) {
                    double left = Math.max(0, most - total - row.units());
                    orders.shortSale(faults, row, left, sale.bought() == Offer.HELD ? null : grid.label(sale.bought()));
                }
            }
        });
        faults.throwIfAny();
    }

    /** The period of a row, {@code N + 1} beyond the grid, or {@link #FAULTY}. */
    private int period(Order order) {
        int period = period(order.when(), orders.timePlace(order));
        LocalDate day = order.date();
        if (period == FAULTY
                || period > grid.periods()
                || grid.date(0) == null
                || day == null
                || day.equals(grid.date(period))) {
            return period;
        }
        refuse(
                order,
                orders.headings().date(),
                day + " is not the date of " + order.when() + ", which is " + grid.date(period)
                        + ". Correct or empty one of the two cells, and check ",
                Setting.SETTLE,
                ".");
        return FAULTY;
    }

    private int period(When when, Place place) {
        if (!Orders.isUsable(when, place, grid.date(0), faults)) {
            return FAULTY;
        }
        Grid.Position position = grid.place(when);
        if (position.isOnGrid() || position.next() > grid.periods()) {
            return position.next();
        }
        faults.add(
                "off grid",
                () -> Message.of(
                        place,
                        ": " + when + " is not a date of the scenarios. Use " + grid.label(position.previous()) + " or "
                                + grid.label(position.next()) + "."));
        return FAULTY;
    }

    private @Nullable Offer refuse(Order order, Object problem) {
        orders.bondFault(faults, order, problem);
        return null;
    }

    private @Nullable Offer refuse(Order order, String column, Object... problem) {
        faults.add(column, () -> Message.of(order.place().inColumn(column), ": ", Message.of(problem)));
        return null;
    }

    private static void warn(List<Order> rows, String problem, Monitor monitor) {
        if (!rows.isEmpty()) {
            String more = rows.size() > 1 ? " and " + Words.count(rows.size() - 1L) + " more" : "";
            monitor.warn(Message.of(rows.get(0).place(), more, ": ", problem));
        }
    }
}
