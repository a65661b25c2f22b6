package org.cashmatch.core.input.bond;

import com.opengamma.strata.basics.date.DayCount;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.schedule.Frequency;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The schedule of a bond that matures on a date. Coupon dates are unadjusted and follow the month-end rule.
 *
 * @param frequency coupons a year; it divides 12
 * @param exDividendDays a purchase that settles this many business days before a coupon, or later, misses it
 * @param issue the day from which interest runs; null where the first coupon is regular or long past
 * @param firstCoupon one of the coupon dates; null for the first one after the issue
 */
public record DatedSchedule(
        LocalDate maturity,
        int frequency,
        DayCount dayCount,
        int exDividendDays,
        HolidayCalendar calendar,
        @Nullable LocalDate issue,
        @Nullable LocalDate firstCoupon)
        implements Schedule {
    private static final double DAYS_A_YEAR = 365;

    /** The same with another first period. */
    public DatedSchedule starting(@Nullable LocalDate issued, @Nullable LocalDate firstPaid) {
        return new DatedSchedule(maturity, frequency, dayCount, exDividendDays, calendar, issued, firstPaid);
    }

    /** The date of the regular schedule that follows a day, or lies so many periods after that one. */
    public LocalDate regularDateAfter(LocalDate day, int periodsLater) {
        return couponDate(Math.max(0, regularAfter(day) - 1 - periodsLater));
    }

    @Override
    public List<Payment> coupons(@Nullable LocalDate day, double amount) {
        List<Payment> coupons = new ArrayList<>();
        int all = countOfAll();
        for (int back = countAfter(day) - 1; back >= 0; back--) {
            LocalDate date = couponDate(back);
            boolean odd = back == all - 1 && !start(all).equals(couponDate(all));
            double share = odd ? frequency * years(start(all), date) : 1;
            coupons.add(new Payment(ChronoUnit.DAYS.between(day, date) / DAYS_A_YEAR, date, amount * share));
        }
        return coupons;
    }

    @Override
    public boolean isExDividend(@Nullable LocalDate day) {
        int left = exDividendDays == 0 ? 0 : countAfter(day);
        return left > 0
                && !calendar.shift(couponDate(left - 1), -exDividendDays).isAfter(day);
    }

    @Override
    public double accruedYears(@Nullable LocalDate day) {
        int left = countAfter(Objects.requireNonNull(day));
        if (left == 0) {
            return 0;
        }
        return isExDividend(day) ? -years(day, couponDate(left - 1)) : years(start(left), day);
    }

    /** The day from which the next coupon accrues, when so many are left. */
    private LocalDate start(int left) {
        return issue != null && left == countOfAll() ? issue : couponDate(left);
    }

    /**
     * The years of interest between two days. ICMA's count splits a long first period at the regular dates. Strata's
     * works a period's length out from one of its ends, which is a day or two off where February has cut a coupon date
     * short (30 November to 29 February). Both ends are known here.
     */
    private double years(LocalDate from, LocalDate to) {
        if (!from.isBefore(to)) {
            return 0;
        }
        int left = regularAfter(from);
        LocalDate end = couponDate(left - 1);
        if (!dayCount.equals(DayCounts.ACT_ACT_ICMA)) {
            return dayCount.yearFraction(from, to, new CouponPeriod(end, this));
        }
        double days = ChronoUnit.DAYS.between(from, to.isAfter(end) ? end : to);
        return days / (frequency * ChronoUnit.DAYS.between(couponDate(left), end)) + years(end, to);
    }

    private int countAfter(@Nullable LocalDate day) {
        return Math.min(
                countOfAll(), regularAfter(Objects.requireNonNull(day, "A dated bond needs the day of purchase.")));
    }

    /** The coupons of the bond's whole life, where its start is known. */
    private int countOfAll() {
        if (firstCoupon != null) {
            return regularAfter(firstCoupon) + 1;
        }
        return issue == null ? Integer.MAX_VALUE : regularAfter(issue);
    }

    private int regularAfter(LocalDate day) {
        int count = (int) Math.max(0, ChronoUnit.MONTHS.between(day, maturity) / months() - 1);
        while (couponDate(count).isAfter(day)) {
            count++;
        }
        return count;
    }

    private LocalDate couponDate(int periodsBack) {
        LocalDate date = maturity.minusMonths((long) periodsBack * months());
        return endsMonth() ? date.withDayOfMonth(date.lengthOfMonth()) : date;
    }

    private boolean endsMonth() {
        return maturity.getDayOfMonth() == maturity.lengthOfMonth();
    }

    private int months() {
        return 12 / frequency;
    }

    /** What Strata's day counts ask of the schedule. An odd period is measured within the regular ones. */
    private record CouponPeriod(LocalDate end, DatedSchedule schedule) implements DayCount.ScheduleInfo {
        @Override
        public LocalDate getEndDate() {
            return schedule.maturity;
        }

        @Override
        public LocalDate getPeriodEndDate(LocalDate date) {
            return end;
        }

        @Override
        public Frequency getFrequency() {
            return Frequency.ofMonths(schedule.months());
        }

        @Override
        public boolean isEndOfMonthConvention() {
            return schedule.endsMonth();
        }
    }
}
