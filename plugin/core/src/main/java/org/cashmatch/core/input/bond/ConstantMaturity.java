package org.cashmatch.core.input.bond;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The schedule of a bond that matures so many years after it is bought, whenever that is. */
public record ConstantMaturity(double years, int frequency) implements Schedule {
    /** In years. A maturity typed as 0.667 with monthly coupons has eight of them, and no ninth at once. */
    private static final double ROUNDING = 4e-4;

    @Override
    public List<Payment> coupons(@Nullable LocalDate day, double amount) {
        List<Payment> coupons = new ArrayList<>();
        for (int back = count() - 1; back >= 0; back--) {
            coupons.add(new Payment(years - (double) back / frequency, null, amount));
        }
        return coupons;
    }

    @Override
    public boolean isExDividend(@Nullable LocalDate day) {
        return false;
    }

    @Override
    public double accruedYears(@Nullable LocalDate day) {
        double accrued = (double) count() / frequency - years;
        return accrued < ROUNDING ? 0 : accrued;
    }

    private int count() {
        return Math.max(1, (int) Math.ceil((years - ROUNDING) * frequency));
    }
}
