package org.cashmatch.core.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.Exposure;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.lp.Period;
import org.cashmatch.core.lp.Terms;
import org.cashmatch.core.lp.Variable;
import org.junit.jupiter.api.Test;

/** Limits on the number of bonds, on lists too long to be tried by eye. */
class LotsTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final Goal DEDICATION = new Goal.LeastCost(0, 0);

    /** 100 is owed in each period. A bond costs its price, and pays what the function of bond and period says. */
    private static LossModel model(double[] prices, int periods, IntBinaryOperator pays, Lots lots) {
        List<Period> owed = new ArrayList<>();
        for (int t = 0; t < periods; t++) {
            Map<Integer, Double> income = new TreeMap<>();
            for (int j = 0; j < prices.length; j++) {
                income.put(j, (double) pays.applyAsInt(j, t));
            }
            owed.add(new Period(Amount.of(100), List.of(new Exposure(Terms.of(income), Amount.of(-1)))));
        }
        List<Variable> bonds = IntStream.range(0, prices.length)
                .mapToObj(j -> new Variable("bond " + j, prices[j], 0, NO_LIMIT, true))
                .toList();
        return new LossModel(new double[] {1}, bonds, owed, List.of(), List.of(), lots, 0, 100);
    }

    /** 300 bonds pay 1 every sixth month, so it takes six to pay in each month. */
    private static LossModel halfYearly(int mostBonds) {
        double[] prices =
                IntStream.range(0, 300).mapToDouble(j -> 9 + j / 6 * 0.01).toArray();
        return model(prices, 60, (j, t) -> j % 6 == t % 6 ? 1 : 0, new Lots(mostBonds, 0, false));
    }

    @Test
    void tooFewBondsToPayOnEveryDateIsProvenWithItsFirstDate() {
        Optimiser optimiser = new Optimiser(halfYearly(5), Monitor.SILENT);
        Answer.Infeasible answer = (Answer.Infeasible) optimiser.solve(DEDICATION, NO_LIMIT);
        Conflict.Liftable<String> count = new Conflict.Liftable<>("count", model -> model.withLots(Lots.ANY));
        assertThat(optimiser.explain(answer, List.of(count))).isEqualTo(new Conflict<>(List.of("count"), 6, true));
    }

    @Test
    void justEnoughBondsAreFound() {
        LossModel model = halfYearly(6);
        Answer.Found found = (Answer.Found) new Optimiser(model, Monitor.SILENT).solve(DEDICATION, NO_LIMIT);
        assertThat(model.cost(found.decision())).isCloseTo(6 * 100 * 9, within(1e-6));
    }

    @Test
    void theBestPairIsThatOfTryingEveryPair() {
        for (int seed = 0; seed < 4; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] prices = random.doubles(26, 20, 30).toArray();
            int[] payments = random.ints(26 * 8, 0, 10).toArray();
            LossModel model = model(prices, 8, (j, t) -> payments[8 * j + t], new Lots(2, 0, false));
            double least = NO_LIMIT;
            for (int one = 0; one < prices.length; one++) {
                for (int other = 0; other < one; other++) {
                    least = Math.min(least, leastOfPair(prices, payments, one, other));
                }
            }
            Answer.Found found = (Answer.Found) new Optimiser(model, Monitor.SILENT).solve(DEDICATION, NO_LIMIT);
            assertThat(Audit.value(model, DEDICATION, found.decision())).isCloseTo(least, within(1e-6 * least));
        }
    }

    /** The cost is convex in the units of the first bond, since the second makes up what is missing. */
    private static double leastOfPair(double[] prices, int[] payments, int one, int other) {
        double low = 0;
        double high = 101;
        double least = NO_LIMIT;
        for (int step = 0; step < 100; step++) {
            double[] units = {(2 * low + high) / 3, (low + 2 * high) / 3};
            double[] costs = new double[2];
            for (int i = 0; i < 2; i++) {
                double needed = 0;
                for (int t = 0; t < 8; t++) {
                    double missing = 100 - units[i] * payments[8 * one + t];
                    needed = missing > 0 ? Math.max(needed, missing / payments[8 * other + t]) : needed;
                }
                costs[i] = units[i] * prices[one] + needed * prices[other];
            }
            least = Math.min(least, Math.min(costs[0], costs[1]));
            low = costs[0] < costs[1] ? low : units[0];
            high = costs[0] < costs[1] ? units[1] : high;
        }
        return least;
    }

    @Test
    void progressShowsTheBestCostAndItsGap() {
        List<String> phases = new ArrayList<>();
        Monitor monitor = new Monitor() {
            @Override
            public void warn(String message) {}

            @Override
            public void progress(String phase, double fraction) {
                phases.add(phase);
            }
        };
        new Optimiser(halfYearly(6), monitor).solve(DEDICATION, NO_LIMIT);
        assertThat(phases).last().isEqualTo("Choosing lots, best 5400, gap 0%");
    }
}
