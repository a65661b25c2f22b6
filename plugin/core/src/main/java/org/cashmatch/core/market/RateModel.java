package org.cashmatch.core.market;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.machine.Vectors;
import org.cashmatch.core.text.Figures;

/**
 * How rates move about today's curve: a value for every {@link RateParameter}. It has two factors where the second
 * volatility is above 0. The parameters of inflation count only in a market that has an expected inflation.
 */
public record RateModel(Map<RateParameter, Double> values) {
    /** One factor, with round figures that are fitted to no market. */
    public static final RateModel ROUND = new RateModel(Map.of(
            RateParameter.MEAN_REVERSION, 0.1,
            RateParameter.VOLATILITY, 0.01,
            RateParameter.MEAN_REVERSION_2, 0.4,
            RateParameter.VOLATILITY_2, 0.0,
            RateParameter.CORRELATION, 0.0,
            RateParameter.RATE_DRIFT_PERCENT, 0.0,
            RateParameter.INFLATION_MEAN_REVERSION, 0.1,
            RateParameter.INFLATION_VOLATILITY, 0.007,
            RateParameter.INFLATION_CORRELATION, 0.3,
            RateParameter.INDEX_VOLATILITY, 0.01));

    /** What {@code Calibrator} fits to the US Treasury's daily par yield curves of 1990 to 2024. */
    public static final RateModel TREASURY = of(0.04595, 0.01415, 0.3349, 0.02156, -0.627);

    /** Short rates have seldom moved by more than this in a year. */
    private static final double HIGH_VOLATILITY = 0.05;

    /** The tenor of the yield with which inflation has its correlation. */
    private static final double BENCHMARK_YEARS = 10;

    /** Two factors, without drift. */
    public static RateModel of(
            double meanReversion, double volatility, double meanReversion2, double volatility2, double correlation) {
        return ROUND.with(Map.of(
                RateParameter.MEAN_REVERSION, meanReversion,
                RateParameter.VOLATILITY, volatility,
                RateParameter.MEAN_REVERSION_2, meanReversion2,
                RateParameter.VOLATILITY_2, volatility2,
                RateParameter.CORRELATION, correlation));
    }

    public double get(RateParameter parameter) {
        return Objects.requireNonNull(values.get(parameter));
    }

    public double driftPercent() {
        return get(RateParameter.RATE_DRIFT_PERCENT);
    }

    public boolean hasTwoFactors() {
        return get(RateParameter.VOLATILITY_2) > 0;
    }

    /** The same model, but for these values. */
    public RateModel with(Map<RateParameter, Double> changes) {
        Map<RateParameter, Double> all = new HashMap<>(values);
        all.putAll(changes);
        return new RateModel(Map.copyOf(all));
    }

    /** The same model with some of its parameters multiplied. */
    public RateModel times(double multiple, Predicate<RateParameter> which) {
        return with(values.keySet().stream()
                .filter(which)
                .collect(Collectors.toMap(key -> key, key -> multiple * get(key))));
    }

    /**
     * How far the average short rate lies above today's forward rate after so many years, as a fraction and before any
     * drift.
     */
    public double lift(double years) {
        RateFactors factors = factors();
        double lift = 0;
        for (int i = 0; i < factors.count(); i++) {
            for (int j = 0; j < factors.count(); j++) {
                lift += factors.covarianceWithIntegral(i, j, years);
            }
        }
        return lift;
    }

    /**
     * The covariances of a year's moves in the par yields of these tenors, as a long history about this level shows
     * them.
     */
    public double[][] yearlyParCovariances(double[] tenors, double level) {
        RateFactors factors = factors();
        double[][] slopes = IntStream.range(0, factors.count())
                .mapToObj(i -> Arrays.stream(tenors)
                        .map(tenor -> factors.parSensitivity(i, tenor, level))
                        .toArray())
                .toArray(double[][]::new);
        double[][] covariances = new double[tenors.length][tenors.length];
        for (int i = 0; i < slopes.length; i++) {
            for (int j = 0; j < slopes.length; j++) {
                double shared = factors.covarianceOfChanges(i, j, 1);
                for (int tenor = 0; tenor < tenors.length; tenor++) {
                    Vectors.addMultiple(covariances[tenor], slopes[i][tenor] * shared, slopes[j], tenors.length);
                }
            }
        }
        return covariances;
    }

    /** Warns of a volatility that looks like a share of the rate. */
    public void warnIfWild(Monitor monitor) {
        for (RateParameter parameter : RateParameter.values()) {
            if (parameter.isVolatility() && get(parameter) > HIGH_VOLATILITY) {
                monitor.warn(Message.of(
                        parameter.setting(),
                        " is very high. It is the change in the short rate itself, not a share"
                                + " of the rate: 0.01 is one percentage point over a year."));
            }
        }
    }

    /** Those of the nominal short rate. */
    RateFactors factors() {
        int count = hasTwoFactors() ? 2 : 1;
        double correlation = get(RateParameter.CORRELATION);
        return new RateFactors(
                Arrays.copyOf(
                        new double[] {get(RateParameter.MEAN_REVERSION), get(RateParameter.MEAN_REVERSION_2)}, count),
                Arrays.copyOf(new double[] {get(RateParameter.VOLATILITY), get(RateParameter.VOLATILITY_2)}, count),
                new double[][] {{1, correlation}, {correlation, 1}});
    }

    /** Those of the real short rate: the nominal ones, and then minus the random part of the rate of inflation. */
    RateFactors realFactors() {
        return factors()
                .with(
                        get(RateParameter.INFLATION_MEAN_REVERSION),
                        get(RateParameter.INFLATION_VOLATILITY),
                        -get(RateParameter.INFLATION_CORRELATION),
                        BENCHMARK_YEARS);
    }

    /** The parameters of inflation, in words. */
    String describeInflation() {
        return "Its rate has mean reversion " + brief(RateParameter.INFLATION_MEAN_REVERSION) + ", volatility "
                + brief(RateParameter.INFLATION_VOLATILITY) + " and correlation "
                + brief(RateParameter.INFLATION_CORRELATION)
                + " with the 10-year yield, and the index has a volatility of its own of "
                + brief(RateParameter.INDEX_VOLATILITY);
    }

    /** Such as {@code Hull-White with mean reversion 0.1 and volatility 0.01, risk-neutral}. */
    @Override
    public String toString() {
        String factors = hasTwoFactors()
                ? "Two-factor Hull-White with mean reversions " + brief(RateParameter.MEAN_REVERSION) + " and "
                        + brief(RateParameter.MEAN_REVERSION_2) + ", volatilities " + brief(RateParameter.VOLATILITY)
                        + " and "
                        + brief(RateParameter.VOLATILITY_2) + " and correlation " + brief(RateParameter.CORRELATION)
                : "Hull-White with mean reversion " + brief(RateParameter.MEAN_REVERSION) + " and volatility "
                        + brief(RateParameter.VOLATILITY);
        return factors
                + (driftPercent() == 0
                        ? ", risk-neutral"
                        : ", drifting by " + brief(RateParameter.RATE_DRIFT_PERCENT)
                                + "% against the forward curve over ten years");
    }

    private String brief(RateParameter parameter) {
        return Figures.brief(get(parameter));
    }
}
