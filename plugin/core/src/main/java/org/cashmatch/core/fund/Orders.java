package org.cashmatch.core.fund;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.cashmatch.core.input.cell.When;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** The rows of a plan as the user gave them, with the user's names of the columns. */
public record Orders(List<Order> rows, String timeColumn, String dateColumn, String bondColumn) {
    /** A face amount that is off by more than this share was edited, not rounded. */
    private static final double FACE_ROUNDING = 1e-3;

    private static final String MATURED = "has matured by then. Remove the row.";

    private static final Comparator<Offer> IN_PLAN_ORDER = Comparator.<Offer>comparingInt(
                    offer -> offer.purchase().period())
            .thenComparing(offer -> offer.bond() == null)
            .thenComparing(offer -> offer.purchase().name());

    /**
     * One row. It has a time, a date or both.
     *
     * @param place the table and the row, for messages
     * @param faceAmount NaN where the row has none
     */
    record Order(
            Place place, @Nullable When time, @Nullable LocalDate date, String bond, double units, double faceAmount) {
        When when() {
            return time != null ? time : When.of(Objects.requireNonNull(date));
        }
    }

    /** The units of each offer that these rows take, in the order of a plan. Rows of one bond and date add up. */
    public Map<Offer, Double> unitsFor(Fund fund, Monitor monitor) {
        Faults faults = new Faults();
        Map<Offer, List<Double>> bought = new TreeMap<>(IN_PLAN_ORDER);
        List<Place> tooLate = new ArrayList<>();
        List<Place> otherFace = new ArrayList<>();
        for (Order order : rows) {
            monitor.checkCancelled();
            int period = period(order, fund.grid(), faults);
            if (period > fund.grid().periods()) {
                tooLate.add(order.place());
            } else if (period >= 0) {
                Offer offer = fund.catalogue().offer(order.bond(), period);
                if (offer == null || hasMatured(offer, fund.grid())) {
                    bondFault(faults, order, offer == null ? whyNotSold(order.bond(), period, fund) : MATURED);
                    continue;
                }
                bought.computeIfAbsent(offer, key -> new ArrayList<>()).add(order.units());
                if (Math.abs(order.faceAmount() / (order.units() * offer.face()) - 1) > FACE_ROUNDING) {
                    otherFace.add(order.place());
                }
            }
        }
        faults.throwIfAny();
        warn(tooLate, "the purchase comes after the last liability, and is left out.", monitor);
        warn(otherFace, "face_amount does not agree with units. Only units count, so edit those.", monitor);
        Map<Offer, Double> units = new LinkedHashMap<>();
        bought.forEach(
                (offer, parts) -> units.put(offer, parts.stream().sorted().reduce(0.0, Double::sum)));
        return units;
    }

    private static boolean hasMatured(Offer offer, Grid grid) {
        return offer.bond() != null
                && offer.bond()
                        .promisedPayments(grid.date(offer.purchase().period()))
                        .isEmpty();
    }

    /** The period of a row, {@code N + 1} beyond the grid, or -1 after a fault. */
    private int period(Order order, Grid grid, Faults faults) {
        LocalDate today = grid.date(0);
        LocalDate day = order.date() == null ? order.when().date() : order.date();
        if (!isDateUsable(order, today, faults)) {
            return -1;
        }
        Grid.Position place = grid.place(order.when());
        if (place.next() > grid.periods()) {
            return place.next();
        }
        if (!place.isOnGrid()) {
            timeFault(
                    faults,
                    order,
                    "off grid",
                    "is not a date of the scenarios. Use " + grid.label(place.previous()) + " or "
                            + grid.label(place.next()) + ".");
            return -1;
        }
        if (today != null && day != null && !day.equals(grid.date(place.next()))) {
            faults.add(
                    "disagree",
                    () -> Message.of(
                            order.place().inColumn(dateColumn),
                            ": " + day + " is not the date of " + order.when() + ", which is " + grid.date(place.next())
                                    + ". Correct or empty one of the two cells, and check ",
                            Setting.SETTLE,
                            "."));
            return -1;
        }
        return place.next();
    }

    /** A row that goes by its date needs a settlement date, and must not come before it. */
    boolean isDateUsable(Order order, @Nullable LocalDate today, Faults faults) {
        LocalDate day = order.when().date();
        if (day == null || today != null && !day.isBefore(today)) {
            return true;
        }
        Message problem = today == null
                ? Message.of("is a date, so set ", Setting.SETTLE, "; or give times in years.")
                : Message.of("is before ", Setting.SETTLE, ". What is bought already belongs in held_units.");
        timeFault(faults, order, problem.toString(), problem);
        return false;
    }

    private static Object whyNotSold(String name, int period, Fund fund) {
        if (name.equals(Offer.CASH)) {
            return Message.of("needs a rate. Set ", Setting.CARRY_PERCENT, " as it was when the plan was made.");
        }
        if (fund.catalogue().bond(name) == null) {
            return "is no bond of " + fund.catalogue().table().name() + ". Correct the name, or add the bond.";
        }
        return period == 0
                ? "has no price today. Give it one in the bond table, or remove the row."
                : "cannot be bought later, as the scenarios have no column for it. Add one, or remove the row.";
    }

    private void timeFault(Faults faults, Order order, String kind, Object problem) {
        String column = order.time() == null ? dateColumn : timeColumn;
        faults.add(kind, () -> Message.of(order.place().inColumn(column), ": " + order.when() + " ", problem));
    }

    /** @param problem text or a {@link Message} */
    void bondFault(Faults faults, Order order, Object problem) {
        faults.add(
                problem.toString(),
                () -> Message.of(order.place().inColumn(bondColumn), ": " + Words.quote(order.bond()) + " ", problem));
    }

    private static void warn(List<Place> places, String problem, Monitor monitor) {
        if (!places.isEmpty()) {
            String more = places.size() > 1 ? " and " + Words.count(places.size() - 1L) + " more" : "";
            monitor.warn(Message.of(places.get(0), more, ": ", problem));
        }
    }
}
