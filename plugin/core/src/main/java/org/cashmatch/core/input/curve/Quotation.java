package org.cashmatch.core.input.curve;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.job.Setting;

/**
 * How yields at fixed tenors are quoted, and so how they become a curve.
 *
 * <p>Par yields are interpolated linearly to every coupon date. Each date then adds one unknown discount factor to the
 * equation that a bond with that coupon costs 1, so the bootstrap needs no search and reprices every quote. A tenor
 * between coupon dates has a short first coupon, which makes a bill's yield simple interest.
 */
public final class Quotation {
    /** As a number of times a year: continuous compounding. */
    public static final int CONTINUOUS = 0;

    /** Two times that are nearer, in years, are one. */
    private static final double SAME_TIME = 1e-9;

    private final boolean par;
    private final int timesAYear;
    private final double[] tenors;
    private final double[] times;

    /** Quotes at rising tenors, in years above zero, compounded so many times a year. */
    public Quotation(boolean par, int timesAYear, double[] tenors) {
        if (par && timesAYear == CONTINUOUS) {
            throw continuousPar();
        }
        this.par = par;
        this.timesAYear = timesAYear;
        this.tenors = tenors;
        this.times = par ? withCouponDates(tenors, timesAYear) : tenors;
    }

    /** The refusal of par yields that are said to compound continuously. */
    public static InputException continuousPar() {
        return new InputException(Message.of(
                "A par yield compounds as often as its bond pays coupons, never continuously. Change ",
                Setting.COMPOUNDING,
                "; the US Treasury's yields are semiannual."));
    }

    /** The curve of these yields, as fractions; empty where they imply a discount factor that is not above zero. */
    public Optional<Curve> curve(double[] yields) {
        double[] discounts = par ? bootstrap(yields) : fromZeroRates(yields);
        for (double discount : discounts) {
            if (!(discount > 0 && Double.isFinite(discount))) {
                return Optional.empty();
            }
        }
        return Optional.of(new Curve(times, discounts));
    }

    /** Says how a table is read: as a note where the compounding is known, and as a warning where it is assumed. */
    public void announce(String table, boolean known, Monitor monitor) {
        if (known) {
            monitor.note(table + " holds " + this + ".");
        } else {
            monitor.warn(Message.of(
                            Place.of(table),
                            " is taken to hold " + this + ". Set ",
                            Setting.COMPOUNDING,
                            " to confirm or change that.")
                    .as(Message.Kind.ASSUMPTION));
        }
    }

    /** In words, such as {@code par yields, compounded twice a year}. */
    @Override
    public String toString() {
        String often =
                switch (timesAYear) {
                    case CONTINUOUS -> "continuously";
                    case 1 -> "once a year";
                    case 2 -> "twice a year";
                    default -> timesAYear + " times a year";
                };
        return (par ? "par" : "zero") + " yields, compounded " + often;
    }

    private double[] fromZeroRates(double[] yields) {
        double[] discounts = new double[times.length];
        for (int i = 0; i < discounts.length; i++) {
            double rate = timesAYear == CONTINUOUS ? yields[i] : timesAYear * Math.log1p(yields[i] / timesAYear);
            discounts[i] = Math.exp(-rate * times[i]);
        }
        return discounts;
    }

    private double[] bootstrap(double[] yields) {
        double period = 1.0 / timesAYear;
        double[] discounts = new double[times.length];
        double annuity = 0;
        for (int i = 0; i < times.length; i++) {
            double coupon = yieldAt(times[i], yields);
            boolean isCouponDate = isWhole(times[i] * timesAYear);
            double earlier = isCouponDate ? annuity : brokenAnnuity(discounts, i);
            discounts[i] = (1 - coupon * earlier) / (1 + coupon * Math.min(period, times[i]));
            annuity += isCouponDate ? period * discounts[i] : 0;
        }
        return discounts;
    }

    /** The value of interest at a rate of 1 on all but the last coupon date of a bond that matures at that point. */
    private double brokenAnnuity(double[] discounts, int point) {
        double period = 1.0 / timesAYear;
        double annuity = 0;
        for (double due = times[point] - period; due > 0; due -= period) {
            annuity += Math.min(period, due) * Math.exp(Curve.interpolateLog(times, discounts, point, due));
        }
        return annuity;
    }

    private double yieldAt(double time, double[] yields) {
        int found = Arrays.binarySearch(tenors, time);
        if (found >= 0 || found == -1) {
            return yields[Math.max(0, found)];
        }
        int next = -found - 1;
        double share = (time - tenors[next - 1]) / (tenors[next] - tenors[next - 1]);
        return yields[next - 1] + share * (yields[next] - yields[next - 1]);
    }

    private static double[] withCouponDates(double[] tenors, int timesAYear) {
        DoubleStream couponDates = IntStream.rangeClosed(1, (int) (tenors[tenors.length - 1] * timesAYear))
                .mapToDouble(n -> (double) n / timesAYear)
                .filter(time ->
                        Arrays.stream(tenors).noneMatch(tenor -> Math.abs(tenor - time) * timesAYear < SAME_TIME));
        return DoubleStream.concat(Arrays.stream(tenors), couponDates).sorted().toArray();
    }

    private static boolean isWhole(double number) {
        return number > SAME_TIME && Math.abs(number - Math.rint(number)) < SAME_TIME;
    }
}
