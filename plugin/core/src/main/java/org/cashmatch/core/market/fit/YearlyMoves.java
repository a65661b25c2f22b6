package org.cashmatch.core.market.fit;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cashmatch.core.input.curve.Curve;
import org.cashmatch.core.input.curve.CurveHistory.QuotedCurve;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.text.Words;

/**
 * How far par yields move in a year, and how they move together.
 *
 * <p>Par yields are what markets quote: a zero yield at 30 years magnifies their noise. A move is taken from the last
 * curve of each month to that of a year later, wherever both reach the tenor, and each pair of tenors is compared over
 * the moves that both have. No average move is taken off, since the model has no trend to put in its place.
 *
 * @param tenors in years, rising
 * @param deviations the root mean square of each tenor's moves, as a fraction
 * @param correlations by tenor and tenor; NaN for two that were not quoted together for long enough
 * @param years for each tenor, the moves that do not overlap
 * @param level the average yield, as a fraction
 */
public record YearlyMoves(double[] tenors, double[] deviations, double[][] correlations, int[] years, double level) {
    /** Tenors below a year follow the central bank's meetings, which neither factor stands for. */
    private static final double[] TENORS = {1, 2, 3, 5, 7, 10, 20, 30};

    private static final int FEWEST_YEARS = 5;
    private static final int FEWEST_TENORS = 3;

    /** Less than any quote shows. */
    private static final double STILL = 1e-7;

    /** The moves among these curves, which messages call {@code name}. */
    public static YearlyMoves of(String name, NavigableMap<LocalDate, QuotedCurve> curves) {
        NavigableMap<YearMonth, QuotedCurve> byMonth = new TreeMap<>();
        curves.forEach((day, curve) -> byMonth.put(YearMonth.from(day), curve));
        List<NavigableMap<YearMonth, Double>> all =
                Arrays.stream(TENORS).mapToObj(tenor -> moves(byMonth, tenor)).toList();
        int[] kept = IntStream.range(0, TENORS.length)
                .filter(i -> years(all.get(i).keySet()) >= FEWEST_YEARS)
                .toArray();
        int longest = all.stream().mapToInt(each -> years(each.keySet())).max().orElseThrow();
        if (longest < FEWEST_YEARS) {
            throw new InputException(Message.of(
                    Place.of(name),
                    " shows how yields moved over " + Words.counted(longest, "whole year") + ", and a fit needs "
                            + FEWEST_YEARS + ". Give a longer history, with curves a year apart, or widen ",
                    Setting.FROM,
                    " and ",
                    Setting.TO,
                    "."));
        }
        if (kept.length < FEWEST_TENORS) {
            throw new InputException(Message.of(
                    Place.of(name),
                    " has too few tenors. Give curves that span at least three of 1, 2, 3, 5, 7, 10, 20"
                            + " and 30 years."));
        }
        List<NavigableMap<YearMonth, Double>> moves =
                IntStream.of(kept).mapToObj(all::get).toList();
        double[] deviations = moves.stream()
                .mapToDouble(each -> Math.sqrt(sumOfProducts(each, each, each.keySet()) / each.size()))
                .toArray();
        if (Arrays.stream(deviations).anyMatch(deviation -> deviation < STILL)) {
            throw new InputException(Message.of(
                    Place.of(name),
                    " has yields that never move from one year to the next. Give the curves of a market."));
        }
        return new YearlyMoves(
                IntStream.of(kept).mapToDouble(i -> TENORS[i]).toArray(),
                deviations,
                moves.stream()
                        .map(one -> moves.stream()
                                .mapToDouble(other -> correlation(one, other))
                                .toArray())
                        .toArray(double[][]::new),
                moves.stream().mapToInt(each -> years(each.keySet())).toArray(),
                byMonth.values().stream()
                        .mapToDouble(curve -> parYield(curve.curve(), TENORS[kept[kept.length - 1]]))
                        .average()
                        .orElseThrow());
    }

    /** Each tenor's correlation with the longest. */
    public double[] withLongest() {
        return correlations[tenors.length - 1];
    }

    /** By the month in which each starts. */
    private static NavigableMap<YearMonth, Double> moves(NavigableMap<YearMonth, QuotedCurve> byMonth, double tenor) {
        NavigableMap<YearMonth, Double> moves = new TreeMap<>();
        byMonth.forEach((month, curve) -> {
            QuotedCurve later = byMonth.get(month.plusYears(1));
            if (later != null && reaches(curve, tenor) && reaches(later, tenor)) {
                moves.put(month, parYield(later.curve(), tenor) - parYield(curve.curve(), tenor));
            }
        });
        return moves;
    }

    private static boolean reaches(QuotedCurve curve, double tenor) {
        return curve.shortestTenor() <= tenor && tenor <= curve.longestTenor();
    }

    /** With coupons twice a year. */
    private static double parYield(Curve curve, double tenor) {
        double annuity = IntStream.rangeClosed(1, (int) (2 * tenor))
                .mapToDouble(n -> curve.discount(n / 2.0) / 2)
                .sum();
        return (1 - curve.discount(tenor)) / annuity;
    }

    /** How many of the moves that start in these months, which rise, do not overlap. */
    private static int years(Collection<YearMonth> starts) {
        int count = 0;
        YearMonth free = null;
        for (YearMonth start : starts) {
            if (free == null || !start.isBefore(free)) {
                count++;
                free = start.plusYears(1);
            }
        }
        return count;
    }

    private static double correlation(Map<YearMonth, Double> one, Map<YearMonth, Double> other) {
        List<YearMonth> shared =
                one.keySet().stream().filter(other::containsKey).toList();
        return years(shared) < FEWEST_YEARS
                ? Double.NaN
                : sumOfProducts(one, other, shared)
                        / Math.sqrt(sumOfProducts(one, one, shared) * sumOfProducts(other, other, shared));
    }

    private static double sumOfProducts(
            Map<YearMonth, Double> one, Map<YearMonth, Double> other, Collection<YearMonth> months) {
        return months.stream()
                .mapToDouble(month -> one.getOrDefault(month, 0.0) * other.getOrDefault(month, 0.0))
                .sum();
    }
}
