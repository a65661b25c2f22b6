package org.cashmatch.core.market.bonds;

import java.util.function.DoubleUnaryOperator;
import org.cashmatch.core.input.curve.Curve;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.text.Figures;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The path that today's market expects of the price index: what a linked payment is worth in fixed ones of its date.
 */
public final class ExpectedInflation {
    private static final double LOWEST_PERCENT = -10;
    private static final double HIGHEST_PERCENT = 50;

    /** A rate other than 0 that is smaller than this looks like a fraction. */
    private static final double LIKE_A_FRACTION = 0.2;

    private static final double SHOWN_YEARS = 10;

    private final DoubleUnaryOperator logLevel;
    private final String words;

    private ExpectedInflation(DoubleUnaryOperator logLevel, String words) {
        this.logLevel = logLevel;
        this.words = words;
    }

    /** One rate, in percent a year and compounded once a year. */
    public static ExpectedInflation atRate(double percent, Monitor monitor) {
        check(percent);
        if (percent != 0 && Math.abs(percent) < LIKE_A_FRACTION) {
            monitor.warn(Message.of(
                    Setting.INFLATION_PERCENT,
                    " is " + Words.number(percent) + "% a year, which looks like a fraction. Write two percent as 2."));
        }
        double rate = Math.log1p(percent / 100);
        return new ExpectedInflation(years -> rate * years, Words.number(percent) + "% a year");
    }

    /** The inflation at which fixed and linked payments break even. */
    public static ExpectedInflation between(Curve nominal, Curve real, Monitor monitor) {
        DoubleUnaryOperator logLevel = years -> real.logDiscount(years) - nominal.logDiscount(years);
        double near = Math.expm1(logLevel.applyAsDouble(SHOWN_YEARS) / SHOWN_YEARS);
        if (near <= 0) {
            monitor.warn(Message.of(
                    Setting.REAL_CURVE,
                    " is not below ",
                    Setting.CURVE,
                    " at ten years, so prices are not expected to rise."
                            + " Check that it holds real yields, and that the two are not swapped."));
        }
        return new ExpectedInflation(
                logLevel,
                "the gap between the two curves: " + Figures.percent(near) + " a year over ten years, and "
                        + Figures.percent(Math.expm1(nominal.finalForward() - real.finalForward()))
                        + " past their ends");
    }

    /** Refuses a rate that is out of range. */
    public static void check(double percent) {
        if (!(percent >= LOWEST_PERCENT && percent <= HIGHEST_PERCENT)) {
            throw new InputException(Message.of(
                    Setting.INFLATION_PERCENT,
                    " is " + Words.number(percent) + ". Give percent a year from -10 to 50, such as 2.5."));
        }
    }

    /** Refuses a rate beside a real curve. */
    public static void checkOneSource(@Nullable Double percent, boolean realCurve) {
        if (percent != null && realCurve) {
            throw new InputException(Message.of(
                    Setting.INFLATION_PERCENT,
                    " and ",
                    Setting.REAL_CURVE,
                    " both say what inflation is expected. Leave one out."));
        }
    }

    /** The index after so many years, where it is 1 today. */
    public double level(double years) {
        return Math.exp(logLevel(years));
    }

    /** The logarithm of {@link #level}. */
    public double logLevel(double years) {
        return logLevel.applyAsDouble(years);
    }

    /** Words that follow "Expected inflation is". */
    @Override
    public String toString() {
        return words;
    }
}
