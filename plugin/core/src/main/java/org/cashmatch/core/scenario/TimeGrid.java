package org.cashmatch.core.scenario;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Finds the step behind times that may have been rounded: 0.0833, 0.1667 and 0.25 are months. */
public final class TimeGrid {
    /** Steps that no decimal writes exactly, as periods a year. */
    private static final int[] PER_YEAR = {3, 6, 12, 24, 26, 52};

    private static final MathContext TYPED_DIGITS = new MathContext(12);

    /** How far a time may lie from its grid date: rounding to two decimals, but at most a twentieth of a step. */
    private static final double ROUNDING = 0.00501;

    private static final double SHARE_OF_STEP = 0.05;

    /** Times closer than this, about an hour, are the same time written with more or fewer digits. */
    private static final double SAME_TIME = 1e-4;

    private TimeGrid() {}

    /** The end of a period in years, free of rounding error where the step is whole months or a short decimal. */
    public static double time(double step, long period) {
        double months = Math.rint(step * 12);
        return months / 12 == step
                ? period * months / 12
                : BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(period)).doubleValue();
    }

    /** The period that ends at this time; -1 where the time is off the grid. */
    public static long period(double step, double time) {
        long period = Math.round(time / step);
        return Math.abs(time - period * step) <= Math.min(ROUNDING, SHARE_OF_STEP * step) ? period : -1;
    }

    /**
     * The step that the times most likely have. It goes by their middle gap, so a stray time is reported as such and
     * does not make all others look wrong.
     *
     * @param times positive and rising; at least one
     */
    public static double step(double[] times) {
        double[] gaps = new double[times.length];
        Arrays.setAll(gaps, i -> times[i] - (i == 0 ? 0 : times[i - 1]));
        double[] real =
                Arrays.stream(gaps).filter(gap -> gap > SAME_TIME).sorted().toArray();
        double gap = real.length == 0 ? times[0] : real[(real.length - 1) / 2];
        double best = new BigDecimal(gap).round(TYPED_DIGITS).doubleValue();
        double[] candidates = new double[PER_YEAR.length + 2];
        Arrays.setAll(candidates, i -> i < PER_YEAR.length ? 1.0 / PER_YEAR[i] : Math.rint(gap * 12) / 12);
        double last = times[times.length - 1];
        candidates[PER_YEAR.length + 1] = last / real.length;
        for (int i = 0; i < candidates.length; i++) {
            double step = candidates[i];
            boolean customary = i <= PER_YEAR.length;
            if (Math.abs(step - gap) <= Math.min(2 * ROUNDING, 2 * SHARE_OF_STEP * step)) {
                long gain = fitting(step, times) - fitting(best, times);
                if (gain > 0
                        || gain == 0
                                && customary
                                && (!isExact(best, times) || isExact(step, times) || times.length < 3)) {
                    best = step;
                }
            }
        }
        return best;
    }

    private static long fitting(double step, double[] times) {
        return Arrays.stream(times).filter(time -> period(step, time) > 0).count();
    }

    private static boolean isExact(double step, double[] times) {
        return Arrays.stream(times).allMatch(time -> Math.abs(time - Math.rint(time / step) * step) < 1e-9);
    }
}
