package org.cashmatch.core.input.curve;

import java.util.Arrays;

/**
 * Today's price of 1 paid at any later time. The forward rate is constant between the points, and from today to the
 * first. Past the last point it is the average over the curve's last third, 20 to 30 years for the US Treasury's: the
 * last interval alone would carry the rounding of two quotes far into the future.
 */
public final class Curve {
    private static final double LAST_THIRD = 2.0 / 3;

    private final double[] times;
    private final double[] discounts;
    private final double tailStart;

    /** Takes over rising times in years, all above zero, and their discount factors, all above zero. */
    public Curve(double[] times, double[] discounts) {
        this(times, discounts, LAST_THIRD * times[times.length - 1]);
    }

    private Curve(double[] times, double[] discounts, double tailStart) {
        this.times = times;
        this.discounts = discounts;
        this.tailStart = tailStart;
    }

    /** The same curve, but extended by keeping its last zero rate. */
    public Curve withFlatZeroRate() {
        return new Curve(times, discounts, 0);
    }

    /** The rate at which a curve goes on, in words. */
    public static String describeExtension(boolean flatZeroRate) {
        return flatZeroRate ? "its last zero rate" : "the average forward rate of its last third";
    }

    /** The times of the points, in years. */
    double[] times() {
        return times.clone();
    }

    /** The time of the last point. */
    public double end() {
        return times[times.length - 1];
    }

    /** The continuously compounded forward rate past the last point, as a fraction. */
    public double finalForward() {
        return (logDiscount(tailStart) - logDiscount(end())) / (end() - tailStart);
    }

    /** Today's price of 1 paid after so many years. */
    public double discount(double years) {
        int point = Arrays.binarySearch(times, years);
        return point >= 0 ? discounts[point] : Math.exp(logDiscount(years));
    }

    /** The logarithm of {@link #discount}. */
    public double logDiscount(double years) {
        return years > end()
                ? logDiscount(end()) - finalForward() * (years - end())
                : interpolateLog(times, discounts, times.length, years);
    }

    /** The logarithm of the discount factor at a time that is not past the first {@code count} points. */
    static double interpolateLog(double[] times, double[] discounts, int count, double years) {
        int found = Arrays.binarySearch(times, 0, count, years);
        if (found >= 0) {
            return Math.log(discounts[found]);
        }
        int next = Math.min(-found - 1, count - 1);
        double start = next == 0 ? 0 : times[next - 1];
        double logAtStart = next == 0 ? 0 : Math.log(discounts[next - 1]);
        return logAtStart + (Math.log(discounts[next]) - logAtStart) * (years - start) / (times[next] - start);
    }
}
