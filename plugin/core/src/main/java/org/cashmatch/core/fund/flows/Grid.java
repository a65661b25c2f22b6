package org.cashmatch.core.fund.flows;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cashmatch.core.input.bond.Payment;
import org.cashmatch.core.input.cell.When;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.input.scenario.TimeGrid;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.text.Figures;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** The dates on which money is counted. Period 0 is today, and period {@code t} ends at {@code time(t)}. */
public final class Grid {
    static final double DAYS_A_YEAR = 365;

    /** In years, about an hour: times this close are one time, written with more or fewer digits. */
    public static final double SAME_TIME = 1e-4;

    /** In months: 0.083 years is a month. */
    private static final double SAME_MONTH = 0.005;

    private final double[] times;

    /** One for each time, or none. */
    private final List<LocalDate> dates;

    /** NaN where the periods differ in length. */
    private final double step;

    /** Whether the dates came first, so that times are actual/365 and a term in months must go by its date. */
    private final boolean byDates;

    private Grid(double[] times, List<LocalDate> dates, double step, boolean byDates) {
        this.times = times;
        this.dates = dates;
        this.step = step;
        this.byDates = byDates;
    }

    /** Equal steps, in years, up to {@code last} or just beyond. With a settlement date they are whole months. */
    public static Grid stepping(double years, @Nullable LocalDate settle, When last) {
        double step = exactStep(years);
        if (settle != null && !isInMonths(years)) {
            throw new InputException(Message.of(
                    "The step is " + Words.number(years) + " years, but with a ",
                    Setting.SETTLE,
                    " it must be whole months. Use a step such as 0.25 or 0.5, or give no date."));
        }
        double end = last.date() == null
                ? last.years()
                : (ChronoUnit.MONTHS.between(Objects.requireNonNull(settle), last.date()) + 1) / 12.0;
        double periods = Math.max(1, Math.ceil((end - SAME_TIME) / step));
        requireWithinLimit(periods);
        double[] times = new double[(int) periods + 1];
        Arrays.setAll(times, period -> TimeGrid.time(step, period));
        return new Grid(times, datesOf(times, settle), step, false);
    }

    /** Whether a step is one or more whole months, but for rounding. */
    public static boolean isInMonths(double step) {
        return isWholeMonths(step) && step > SAME_MONTH;
    }

    /** The step without that rounding. */
    public static double exactStep(double step) {
        return isInMonths(step) ? Math.rint(12 * step) / 12 : step;
    }

    /** The given times themselves, which rise. A grid has at least one period, of a year if nothing else says. */
    public static Grid through(List<When> ends, @Nullable LocalDate settle) {
        requireWithinLimit(ends.stream().distinct().count());
        Stream<Double> years = ends.stream()
                .distinct()
                .map(end -> end.date() == null ? end.years() : actualYears(Objects.requireNonNull(settle), end.date()));
        double[] times = Stream.concat(Stream.of(0.0), years.filter(time -> time > 0))
                .mapToDouble(time -> time)
                .toArray();
        if (times.length == 1) {
            return stepping(1, settle, When.of(1));
        }
        if (settle == null || ends.get(0).date() == null) {
            return new Grid(times, datesOf(times, settle), Double.NaN, false);
        }
        List<LocalDate> dates = Arrays.stream(times)
                .mapToObj(time -> settle.plusDays(Math.round(time * DAYS_A_YEAR)))
                .toList();
        return new Grid(times, dates, Double.NaN, true);
    }

    /** The day so many years on: by the calendar where they are whole months, and otherwise by actual/365. */
    public static LocalDate dateAfter(LocalDate start, double years) {
        return isWholeMonths(years)
                ? start.plusMonths(Math.round(12 * years))
                : start.plusDays(Math.round(DAYS_A_YEAR * years));
    }

    /** Months over 12 where they are whole, as on a dated grid; otherwise actual/365. */
    public static double yearsBetween(LocalDate from, LocalDate to) {
        double years = actualYears(from, to);
        long months = Math.round(12 * years);
        return from.plusMonths(months).equals(to) ? months / 12.0 : years;
    }

    /** By actual/365, as a curve and a haircut count. */
    public static double actualYears(LocalDate from, LocalDate to) {
        return ChronoUnit.DAYS.between(from, to) / DAYS_A_YEAR;
    }

    private static boolean isWholeMonths(double years) {
        return Math.abs(12 * years - Math.rint(12 * years)) < SAME_MONTH;
    }

    private static List<LocalDate> datesOf(double[] times, @Nullable LocalDate settle) {
        return settle == null
                ? List.of()
                : Arrays.stream(times).mapToObj(time -> dateAfter(settle, time)).toList();
    }

    private static void requireWithinLimit(double periods) {
        if (periods > InputLimits.PERIODS) {
            throw new InputException("The liabilities span " + Words.count((long) periods)
                    + " periods, and the limit is " + Words.count(InputLimits.PERIODS)
                    + ". Check the time of their last row, or use a longer step.");
        }
    }

    /** The same grid, ending with this period. */
    public Grid upTo(int period) {
        return new Grid(
                Arrays.copyOf(times, period + 1),
                dates.isEmpty() ? dates : dates.subList(0, period + 1),
                step,
                byDates);
    }

    /** {@code N}. */
    public int periods() {
        return times.length - 1;
    }

    /** In years from today. */
    public double time(int period) {
        return times[period];
    }

    /** Null without a settlement date. */
    public @Nullable LocalDate date(int period) {
        return dates.isEmpty() ? null : dates.get(period);
    }

    /** The length in years of the period that ends at {@code time(period)}. */
    public double length(int period) {
        return Double.isNaN(step) ? times[period] - times[period - 1] : step;
    }

    /** What messages call the end of a period. */
    public String label(int period) {
        String year = "year " + Figures.brief(times[period]);
        return dates.isEmpty() ? year : dates.get(period) + (byDates ? "" : " (" + year + ")");
    }

    /** Where a time that is not before today falls. Beyond the grid, {@code next} is {@code N + 1}. */
    public Position place(When when) {
        LocalDate date = when.date() == null && byDates ? dateAfter(dates.get(0), when.years()) : when.date();
        int found = date == null ? Arrays.binarySearch(times, when.years()) : Collections.binarySearch(dates, date);
        if (found >= 0) {
            return new Position(found, found);
        }
        int next = -found - 1;
        for (int period = Math.max(0, next - 1); date == null && period <= Math.min(next, periods()); period++) {
            if (isAt(period, when.years())) {
                return new Position(period, period);
            }
        }
        return new Position(next - 1, next);
    }

    /** A time within the grid on its own clock, on which the days of a period are equally long. */
    public double years(When when) {
        Position position = place(when);
        if (position.isOnGrid()) {
            return times[position.next()];
        }
        if (when.date() == null) {
            return when.years();
        }
        LocalDate start = dates.get(position.previous());
        double part = (double) ChronoUnit.DAYS.between(start, when.date())
                / ChronoUnit.DAYS.between(start, dates.get(position.next()));
        return times[position.previous()] + part * length(position.next());
    }

    /** When a payment falls, of a unit that is bought in this period. */
    public When due(Payment payment, int bought) {
        return payment.date() == null ? When.of(times[bought] + payment.years()) : When.of(payment.date());
    }

    /** A step that no decimal writes exactly, such as a month, has its times rounded by whoever types them. */
    private boolean isAt(int period, double years) {
        boolean rounded = Math.abs(1e4 * step - Math.rint(1e4 * step)) > 1e-6;
        return Math.abs(years - times[period]) <= SAME_TIME
                || rounded && period > 0 && TimeGrid.period(step, years) == period;
    }

    /** The grid dates on either side of a time. On the grid they are the same. */
    public record Position(int previous, int next) {
        public boolean isOnGrid() {
            return previous == next;
        }
    }
}
