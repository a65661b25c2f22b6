package org.cashmatch.core.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.Problem;
import org.cashmatch.core.lp.Purchase;
import org.cashmatch.core.lp.ShareLimit;
import org.cashmatch.core.risk.LossDistribution;

/** Works a plan out from the model's definitions, cell by cell, with none of the solver's code. */
public final class Audit {
    private Audit() {}

    /** Asserts that a plan keeps every limit, and gives the figure that the goal minimises. */
    public static double value(Problem problem, Goal goal, double[] units) {
        assertMandate(problem, units);
        LossDistribution losses = losses(problem, units);
        if (goal instanceof Goal.LeastCost least) {
            assertThat(losses.cvar(least.alpha())).isLessThanOrEqualTo(least.threshold() + problem.tolerance());
        } else if (goal instanceof Goal.LeastCostWithinBpoe least) {
            assertThat(losses.bpoe(least.threshold(), problem.tolerance()))
                    .isLessThanOrEqualTo(least.maxBpoe() + 1e-11);
        } else {
            double budget = goal instanceof Goal.LeastCvar least ? least.budget() : ((Goal.LeastBpoe) goal).budget();
            assertThat(problem.cost(units)).isLessThanOrEqualTo(budget);
        }
        return figure(problem, goal, units);
    }

    /** The figure that the goal minimises. */
    static double figure(Problem problem, Goal goal, double[] units) {
        if (goal instanceof Goal.LeastCvar least) {
            return losses(problem, units).cvar(least.alpha());
        }
        return goal instanceof Goal.LeastBpoe least
                ? losses(problem, units).bpoe(least.threshold(), problem.tolerance())
                : problem.cost(units);
    }

    public static LossDistribution losses(Problem problem, double[] units) {
        double[] losses = IntStream.range(0, problem.scenarios())
                .mapToDouble(k -> loss(problem, units, k))
                .toArray();
        return LossDistribution.of(losses, problem.probabilities());
    }

    private static double loss(Problem problem, double[] units, int scenario) {
        double[] outgoing = new double[problem.periods() + 1];
        for (int j = 0; j < units.length; j++) {
            Purchase purchase = problem.purchases().get(j);
            outgoing[purchase.period()] += units[j] * purchase.price().in(scenario);
            for (int i = 0; i < purchase.paidIn().length; i++) {
                outgoing[purchase.paidIn()[i]] -= units[j] * purchase.payments()[i];
            }
        }
        double loss = Double.NEGATIVE_INFINITY;
        double account = 0;
        for (int t = 1; t <= problem.periods(); t++) {
            double shortfall = outgoing[t] + problem.owed().get(t - 1).in(scenario);
            account = problem.reinvests()
                    ? account + problem.discounts().get(t - 1).in(scenario) * shortfall
                    : shortfall;
            loss = Math.max(loss, account);
        }
        return loss;
    }

    private static void assertMandate(Problem problem, double[] units) {
        int bought = 0;
        for (int j = 0; j < units.length; j++) {
            Purchase purchase = problem.purchases().get(j);
            assertThat(units[j]).isBetween(0.0, purchase.cap());
            if (purchase.period() == 0 && purchase.isBond() && units[j] > 0) {
                bought++;
                assertThat(units[j]).isGreaterThanOrEqualTo(problem.lots().minUnits());
                assertThat(problem.lots().wholeUnits() ? units[j] % 1 : 0).isZero();
            }
        }
        assertThat(bought).isLessThanOrEqualTo(problem.lots().maxBonds());
        for (ShareLimit limit : problem.shareLimits()) {
            double spent = IntStream.of(limit.purchases())
                    .mapToDouble(
                            j -> units[j] * problem.purchases().get(j).price().known())
                    .sum();
            assertThat(spent).isLessThanOrEqualTo(limit.share() * problem.cost(units) + problem.tolerance());
        }
    }
}
