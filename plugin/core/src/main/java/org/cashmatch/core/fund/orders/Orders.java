package org.cashmatch.core.fund.orders;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.cashmatch.core.input.cell.When;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.text.Figures;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** The rows of a plan as the user gave them. */
public record Orders(List<Order> rows, Headings headings) {
    /** A plan may exceed a stock or a limit by this share, since it may have been rounded on its way here. */
    public static final double ROUNDING = 1e-6;

    /** The user's names of the columns. */
    record Headings(String time, String date, String bond, String units, String bought, String soldAs) {}

    /**
     * One row. It has a time, a date or both.
     *
     * @param place the table and the row, for messages
     * @param units negative for a sale
     * @param faceAmount NaN where the row has none
     * @param bought for a sale, when its units were bought; null for a holding
     * @param soldAs for a sale, the scenario column that prices it; empty where the row names none
     */
    record Order(
            Place place,
            @Nullable When time,
            @Nullable LocalDate date,
            String bond,
            double units,
            double faceAmount,
            @Nullable When bought,
            String soldAs) {
        When when() {
            return time != null ? time : When.of(Objects.requireNonNull(date));
        }
    }

    /** A row that goes by its date needs a settlement date, and must not come before it. */
    boolean isDateUsable(Order order, @Nullable LocalDate today, Faults faults) {
        return isUsable(order.when(), timePlace(order), today, faults);
    }

    static boolean isUsable(When when, Place place, @Nullable LocalDate today, Faults faults) {
        LocalDate day = when.date();
        if (day == null || today != null && !day.isBefore(today)) {
            return true;
        }
        Message problem = today == null
                ? Message.of("is a date, so set ", Setting.SETTLE, "; or give times in years.")
                : Message.of("is before ", Setting.SETTLE, ". What is bought already belongs in held_units.");
        faults.add(problem.toString(), () -> Message.of(place, ": " + when + " ", problem));
        return false;
    }

    Place timePlace(Order order) {
        return order.place().inColumn(order.time() == null ? headings.date() : headings.time());
    }

    /** @param since when the lot was bought; null for a holding */
    void shortSale(Faults faults, Order sale, double left, @Nullable Object since) {
        faults.add(
                "short",
                () -> Message.of(
                        sale.place().inColumn(headings.units()),
                        ": sells " + Figures.brief(-sale.units()) + " of " + Words.quote(sale.bond()) + ", but only "
                                + Figures.brief(left) + " are left of those "
                                + (since == null ? "held" : "bought at " + since) + ". Sell fewer, or correct "
                                + headings.bought() + ", which is empty for a holding."));
    }

    /** @param problem text or a {@link Message} */
    void bondFault(Faults faults, Order order, Object problem) {
        faults.add(
                problem.toString(),
                () -> Message.of(
                        order.place().inColumn(headings.bond()), ": " + Words.quote(order.bond()) + " ", problem));
    }
}
