package org.cashmatch.core.fund;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.input.liability.Liabilities;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.machine.Heap;
import org.jspecify.annotations.Nullable;

/** The liabilities on a grid. Between two grid dates, money going out moves back and money coming in moves on. */
public final class Obligations {
    private static final Amount NOTHING = Amount.of(0);

    private final double[] probabilities;

    /** By period from 0, where period 0 holds only what has moved there. */
    private final List<Amount> byPeriod;

    private int lastPeriod = 1;
    private double dueNow;
    private double movedOut;
    private double movedIn;

    /** The grid must reach the last liability. */
    Obligations(Liabilities liabilities, Grid grid, double[] probabilities, Monitor monitor) {
        this.probabilities = probabilities;
        byPeriod = new ArrayList<>(Collections.nCopies(grid.periods() + 1, NOTHING));
        long copies = liabilities.payments().stream()
                .filter(due ->
                        due.byScenario() != null && !grid.place(due.when()).isOnGrid())
                .count();
        Heap.require(
                Double.BYTES * Math.min(2 * copies, grid.periods()) * probabilities.length,
                "Moving the liabilities to the grid");
        for (Liabilities.Payment payment : liabilities.payments()) {
            monitor.checkCancelled();
            place(new Amount(payment.amount(), payment.byScenario()), grid.place(payment.when()));
        }
    }

    /** Refuses dates that cannot be placed: those with no settlement date to count from, and those before it. */
    static void checkDates(Liabilities liabilities, @Nullable LocalDate settle) {
        if (!liabilities.isDated()) {
            return;
        }
        if (settle == null) {
            throw new InputException(Message.of(
                    Place.of(liabilities.name()),
                    " has dates, so today's date is needed. Set ",
                    Setting.SETTLE,
                    ", or give times in years."));
        }
        Faults faults = new Faults();
        for (Liabilities.Payment payment : liabilities.payments()) {
            if (settle.isAfter(payment.when().date())) {
                faults.add(
                        "past",
                        () -> Message.of(
                                Place.of(liabilities.name()).inRow(Long.toString(payment.row())),
                                ": " + payment.when() + " is before ",
                                Setting.SETTLE,
                                ", " + settle
                                        + ". Remove the row if it has been paid; if it is overdue, give it that date."));
            }
        }
        faults.throwIfAny();
    }

    private void place(Amount amount, Grid.Position place) {
        if (place.next() == 0) {
            dueNow += Amounts.mean(amount, probabilities);
        } else if (place.isOnGrid()) {
            add(place.next(), amount);
        } else {
            Amount out = part(amount, value -> Math.max(0, value));
            add(place.previous(), out);
            movedOut += Amounts.mean(out, probabilities);
            if (Amounts.largest(-1, amount, probabilities) > 0) {
                Amount in = part(amount, value -> Math.min(0, value));
                add(place.next(), in);
                movedIn -= Amounts.mean(in, probabilities);
            }
        }
    }

    private Amount part(Amount amount, DoubleUnaryOperator kept) {
        if (amount.uncertain() == null) {
            return Amount.of(kept.applyAsDouble(amount.known()));
        }
        ByScenario part = ByScenario.zeros(probabilities.length);
        for (int k = 0; k < probabilities.length; k++) {
            part.set(k, kept.applyAsDouble(amount.in(k)));
        }
        return Amount.of(part);
    }

    private void add(int period, Amount amount) {
        lastPeriod = Math.max(lastPeriod, period);
        Amount before = byPeriod.get(period);
        ByScenario uncertain = before.uncertain() == null ? amount.uncertain() : before.uncertain();
        if (before.uncertain() != null && amount.uncertain() != null) {
            uncertain = ByScenario.zeros(probabilities.length);
            for (int k = 0; k < probabilities.length; k++) {
                uncertain.set(k, before.uncertain().get(k) + amount.uncertain().get(k));
            }
        }
        byPeriod.set(period, new Amount(before.known() + amount.known(), uncertain));
    }

    /** {@code N}: where the last row has come to lie, and at least 1. */
    int lastPeriod() {
        return lastPeriod;
    }

    /** For a period from 1 to {@code N}. */
    public Amount in(int period) {
        return byPeriod.get(period);
    }

    /** The expected liability at time 0. */
    public double dueNow() {
        return dueNow;
    }

    /** What has moved to today, in the scenario that needs most. */
    double setAside() {
        return Amounts.largest(1, byPeriod.get(0), probabilities);
    }

    /** The expected money going out that counts at an earlier date than its own. */
    public double movedOut() {
        return movedOut;
    }

    /** The expected money coming in that counts at a later date than its own. */
    public double movedIn() {
        return movedIn;
    }

    /** The size of the largest liability of any period, or 1 where all are zero. */
    double scale() {
        double largest = 0;
        for (Amount amount : byPeriod.subList(1, lastPeriod + 1)) {
            largest = Math.max(largest, Amounts.largest(1, amount, probabilities));
            largest = Math.max(largest, Amounts.largest(-1, amount, probabilities));
        }
        return largest > 0 ? largest : 1;
    }
}
