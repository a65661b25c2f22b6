package org.cashmatch.core.fund.flows;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.cashmatch.core.input.cell.When;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.input.liability.Liabilities;
import org.cashmatch.core.input.liability.Linkage;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.lp.Amount;
import org.jspecify.annotations.Nullable;

/** The liabilities on a grid. Between two grid dates, money going out moves back and money coming in moves on. */
public final class Obligations {

    private final double[] probabilities;

    /** By period from 0, where period 0 holds only what has moved there. */
    private final List<Amount> byPeriod;

    private int lastPeriod = 1;
    private double dueNow;
    private double movedOut;
    private double movedIn;

    private final List<Valuation.ExpectedPayment> later = new ArrayList<>();

    /** The grid must reach the last liability. */
    public Obligations(
            Liabilities liabilities, Grid grid, Indexation indexation, double[] probabilities, Monitor monitor) {
        this.probabilities = probabilities;
        byPeriod = new ArrayList<>(Collections.nCopies(grid.periods() + 1, Amounts.ZERO));
        List<Liabilities.Owed> payments = liabilities.payments();
        Amount netted = Amounts.ZERO;
        for (int i = 0; i < payments.size(); i++) {
            monitor.checkCancelled();
            When when = payments.get(i).when();
            netted = Amounts.plus(netted, indexed(liabilities, payments.get(i), grid, indexation));
            if (i == payments.size() - 1 || !payments.get(i + 1).when().equals(when)) {
                place(netted, grid.place(when));
                netted = Amounts.ZERO;
            }
        }
    }

    /** A payment in money of its own date. Where that is after today, it is kept for the valuation. */
    private Amount indexed(Liabilities liabilities, Liabilities.Owed payment, Grid grid, Indexation indexation) {
        Amount amount = new Amount(payment.amount(), payment.byScenario());
        When when = payment.when();
        Linkage linkage = payment.linkage();
        double level = Double.NaN;
        if (linkage != null) {
            indexation.require(linkage.index(), Place.of(liabilities.name()).inRow(Long.toString(payment.row())));
            amount = Amounts.times(indexation.growth(linkage, grid.years(when)), amount);
            level = Amounts.mean(indexation.level(linkage.index(), grid.years(when)), probabilities);
        }
        if (grid.place(when).next() > 0) {
            double years = when.date() == null
                    ? when.years()
                    : Grid.actualYears(Objects.requireNonNull(grid.date(0)), when.date());
            later.add(new Valuation.ExpectedPayment(years, Amounts.mean(amount, probabilities), level));
        }
        return amount;
    }

    /** Refuses dates that cannot be placed: those with no settlement date to count from, and those before it. */
    public static void checkDates(Liabilities liabilities, @Nullable LocalDate settle) {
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
        for (Liabilities.Owed payment : liabilities.payments()) {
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
            Amount out = Amounts.combine(amount, Amounts.ZERO, Math::max);
            add(place.previous(), out);
            movedOut += Amounts.mean(out, probabilities);
            if (Amounts.largest(-1, amount, probabilities) > 0) {
                Amount in = Amounts.combine(amount, Amounts.ZERO, Math::min);
                add(place.next(), in);
                movedIn -= Amounts.mean(in, probabilities);
            }
        }
    }

    private void add(int period, Amount amount) {
        lastPeriod = Math.max(lastPeriod, period);
        byPeriod.set(period, Amounts.plus(byPeriod.get(period), amount));
    }

    /** What is expected to be paid after today, each at its own time. */
    public List<Valuation.ExpectedPayment> later() {
        return later;
    }

    /** {@code N}: where the last row has come to lie, and at least 1. */
    public int lastPeriod() {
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
    public double setAside() {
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
    public double scale() {
        double largest = 0;
        for (Amount amount : byPeriod.subList(1, lastPeriod + 1)) {
            largest = Math.max(largest, Amounts.largest(1, amount, probabilities));
            largest = Math.max(largest, Amounts.largest(-1, amount, probabilities));
        }
        return largest > 0 ? largest : 1;
    }
}
