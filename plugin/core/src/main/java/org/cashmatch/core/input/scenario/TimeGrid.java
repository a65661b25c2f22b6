package org.cashmatch.core.input.scenario;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds the step behind times that may have been rounded: 0.0833, 0.1667 and 0.25 are months. */
public final class TimeGrid {
    /** Steps that no decimal writes exactly, as periods a year. */
    private static final int[] PER_YEAR = {12, 24, 26, 52};

    private static final MathContext TYPED_DIGITS = new MathContext(12);

    /** How far a time may lie from its grid date: rounding to two decimals, but at most a twentieth of a step. */
    private static final double ROUNDING = 0.00501;

    private static final double SHARE_OF_STEP = 0.05;

    /** Times closer than this, a few hours, are the same time written with more or fewer digits. */
    static final double SAME_TIME = 6e-4;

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
        Arrays.sort(gaps);
        double gap = gaps[(gaps.length - 1) / 2];
        double best = new BigDecimal(gap).round(TYPED_DIGITS).doubleValue();
        DoubleStream customary = IntStream.of(PER_YEAR).mapToDouble(count -> 1.0 / count);
        DoubleStream others = DoubleStream.of(Math.rint(gap * 12) / 12, times[times.length - 1] / times.length);
        double[] candidates = DoubleStream.concat(customary, others)
                .filter(step -> Math.abs(step - gap) <= Math.min(2 * ROUNDING, 2 * SHARE_OF_STEP * step))
                .toArray();
        for (int i = candidates.length - 1; i >= 0; i--) {
            double step = candidates[i];
            boolean wholeMonths = Math.rint(step * 12) / 12 == step;
            boolean round = wholeMonths || IntStream.of(PER_YEAR).anyMatch(count -> step == 1.0 / count);
            long gain = fitting(step, times) - fitting(best, times);
            if (gain > 0 || gain == 0 && round) {
                best = step;
            }
        }
        return best;
    }

    private static long fitting(double step, double[] times) {
        return Arrays.stream(times).filter(time -> period(step, time) > 0).count();
    }
}
