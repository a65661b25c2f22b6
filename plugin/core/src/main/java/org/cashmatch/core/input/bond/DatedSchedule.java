package org.cashmatch.core.input.bond;

import com.opengamma.strata.basics.date.DayCount;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.RollConvention;
import com.opengamma.strata.basics.schedule.RollConventions;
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
 */
public record DatedSchedule(
        LocalDate maturity, int frequency, DayCount dayCount, int exDividendDays, HolidayCalendar calendar)
        implements Schedule {
    private static final double DAYS_A_YEAR = 365;

    @Override
    public List<Payment> coupons(@Nullable LocalDate day, double amount) {
        List<Payment> coupons = new ArrayList<>();
        for (int back = countAfter(day) - 1; back >= 0; back--) {
            LocalDate date = couponDate(back);
            coupons.add(new Payment(ChronoUnit.DAYS.between(day, date) / DAYS_A_YEAR, date, amount));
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
        CouponPeriod period = new CouponPeriod(couponDate(left), couponDate(left - 1), this);
        return isExDividend(day) ? -yearFraction(day, period.end, period) : yearFraction(period.start, day, period);
    }

    /**
     * Strata's ICMA count works a period's length out from one of its ends, which is a day or two off where February
     * has cut a coupon date short (30 November to 29 February). Both ends are known here.
     */
    private double yearFraction(LocalDate from, LocalDate to, CouponPeriod period) {
        return dayCount.equals(DayCounts.ACT_ACT_ICMA)
                ? (double) ChronoUnit.DAYS.between(from, to)
                        / (frequency * ChronoUnit.DAYS.between(period.start, period.end))
                : dayCount.yearFraction(from, to, period);
    }

    private int countAfter(@Nullable LocalDate day) {
        Objects.requireNonNull(day, "A dated bond needs the day of purchase.");
        int count = (int) Math.max(0, ChronoUnit.MONTHS.between(day, maturity) / months() - 1);
        while (couponDate(count).isAfter(day)) {
            count++;
        }
        return count;
    }

    private LocalDate couponDate(int periodsBack) {
        RollConvention roll = endsMonth() ? RollConventions.EOM : RollConvention.ofDayOfMonth(maturity.getDayOfMonth());
        return roll.adjust(maturity.minusMonths((long) periodsBack * months()));
    }

    private boolean endsMonth() {
        return maturity.getDayOfMonth() == maturity.lengthOfMonth();
    }

    private int months() {
        return 12 / frequency;
    }

    /** What Strata's day counts ask of the schedule. Every period is regular. */
    private record CouponPeriod(LocalDate start, LocalDate end, DatedSchedule schedule)
            implements DayCount.ScheduleInfo {
        @Override
        public LocalDate getStartDate() {
            return start;
        }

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
