package org.cashmatch.core.input.bond;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When a bond pays. Coupons run back from maturity. A day may be null only where the maturity is in years. */
public sealed interface Schedule permits ConstantMaturity, DatedSchedule {
    /** Coupons a year. */
    int frequency();

    /** The coupon dates after the given day, in order, each of this amount but for an odd first one. The last one is the maturity. */
    List<Payment> coupons(@Nullable LocalDate day, double amount);

    /** Whether a buyer on that day misses the next coupon. */
    boolean isExDividend(@Nullable LocalDate day);

    /** The years of interest that a buyer on that day pays the seller for; negative when ex-dividend. */
    double accruedYears(@Nullable LocalDate day);
}
