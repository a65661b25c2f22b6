package org.cashmatch.core.solver;

import java.util.List;
import java.util.stream.IntStream;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.Problem;

/**
 * A stand-in for a problem, with one scenario in which every price and liability is high. A plan that limits the tail
 * pays nearly those prices, so the stand-in's optimum buys nearly the right bonds, and its pivots cost very little.
 */
final class Stress {
    /** How many standard deviations above their means the amounts are. */
    private static final double DEVIATIONS = 2.75;

    private static final int DRAWS = 128;

    private Stress() {}

    static Problem of(Problem problem) {
        int scenarios = problem.scenarios();
        return new Problem(
                new double[] {1},
                problem.dates(),
                shifted(problem.owed(), scenarios, DEVIATIONS),
                problem.purchases().stream()
                        .map(purchase -> purchase.at(shifted(purchase.price(), scenarios, DEVIATIONS)))
                        .toList(),
                shifted(problem.discounts(), scenarios, 0),
                problem.shareLimits(),
                problem.lots(),
                problem.setAside(),
                problem.largestLiability());
    }

    /** Of some purchases, the one whose price varies most for its size; -1 where none varies. */
    static int mostVolatile(Problem problem, IntStream purchases) {
        int found = -1;
        double most = 0;
        for (int j : purchases.toArray()) {
            Amount price = problem.purchases().get(j).price();
            double mean = mean(price, problem.scenarios());
            double volatility = deviation(price, mean, problem.scenarios()) / mean;
            if (volatility > most) {
                most = volatility;
                found = j;
            }
        }
        return found;
    }

    private static List<Amount> shifted(List<Amount> amounts, int scenarios, double deviations) {
        return amounts.stream()
                .map(amount -> shifted(amount, scenarios, deviations))
                .toList();
    }

    private static Amount shifted(Amount amount, int scenarios, double deviations) {
        double mean = mean(amount, scenarios);
        return Amount.of(mean + deviations * deviation(amount, mean, scenarios));
    }

    private static double mean(Amount amount, int scenarios) {
        int draws = draws(amount, scenarios);
        double sum = 0;
        for (int k = 0; k < draws; k++) {
            sum += amount.in(k);
        }
        return sum / draws;
    }

    private static double deviation(Amount amount, double mean, int scenarios) {
        int draws = draws(amount, scenarios);
        double sum = 0;
        for (int k = 0; k < draws; k++) {
            double distance = amount.in(k) - mean;
            sum += distance * distance;
        }
        return Math.sqrt(sum / draws);
    }

    private static int draws(Amount amount, int scenarios) {
        return amount.uncertain() == null ? 1 : Math.min(DRAWS, scenarios);
    }
}
