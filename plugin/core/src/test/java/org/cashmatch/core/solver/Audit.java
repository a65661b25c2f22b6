package org.cashmatch.core.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.cashmatch.core.lp.Constraint;
import org.cashmatch.core.lp.Exposure;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Period;
import org.cashmatch.core.lp.Terms;
import org.cashmatch.core.lp.Variable;
import org.cashmatch.core.risk.LossDistribution;

/** Works a decision out from the model's definitions, cell by cell, with none of the solver's code. */
public final class Audit {
    /** A row may be missed by this share of the size of its terms. */
    private static final double ROW_TOLERANCE = 1e-9;

    /** So may a budget that costs of both signs, or a fixed variable, leave no room to keep exactly. */
    private static final double BUDGET_ROUNDING = 1e-12;

    private Audit() {}

    /** Asserts that a decision keeps every limit, and gives the figure that the goal minimises. */
    public static double value(LossModel model, Goal goal, double[] decision) {
        assertLimits(model, decision);
        LossDistribution losses = losses(model, decision);
        if (goal instanceof Goal.LeastCost least) {
            assertThat(losses.cvar(least.alpha()))
                    .as("CVaR")
                    .isLessThanOrEqualTo(least.threshold() + model.tolerance());
        } else if (goal instanceof Goal.LeastCostWithinBpoe least) {
            assertThat(losses.bpoe(least.threshold(), model.tolerance()))
                    .as("bPOE")
                    .isLessThanOrEqualTo(least.maxBpoe() + 1e-11);
        } else {
            double budget = goal instanceof Goal.LeastCvar least ? least.budget() : ((Goal.LeastBpoe) goal).budget();
            assertThat(model.cost(decision)).as("cost").isLessThanOrEqualTo(budget + budgetRounding(model, decision));
        }
        return figure(model, goal, decision);
    }

    /** Where a decision can always be scaled down, as a fund's that only buys, it keeps the budget to the last bit. */
    private static double budgetRounding(LossModel model, double[] decision) {
        boolean shrinks = model.variables().stream().allMatch(each -> each.lower() == 0 && each.cost() >= 0)
                && model.constraints().stream().allMatch(each -> each.lower() < 0 && each.upper() >= 0);
        return shrinks
                ? 0
                : BUDGET_ROUNDING
                        * IntStream.range(0, decision.length)
                                .mapToDouble(
                                        j -> Math.abs(model.variables().get(j).cost() * decision[j]))
                                .reduce(Math.abs(model.fixedCost()), Double::sum);
    }

    /** The figure that the goal minimises. */
    static double figure(LossModel model, Goal goal, double[] decision) {
        if (goal instanceof Goal.LeastCvar least) {
            return losses(model, decision).cvar(least.alpha());
        }
        return goal instanceof Goal.LeastBpoe least
                ? losses(model, decision).bpoe(least.threshold(), model.tolerance())
                : model.cost(decision);
    }

    public static LossDistribution losses(LossModel model, double[] decision) {
        double[][] quantities = model.periods().stream()
                .map(period -> period.exposures().stream()
                        .map(Exposure::quantity)
                        .mapToDouble(terms -> terms.at(decision))
                        .toArray())
                .toArray(double[][]::new);
        double[] losses = IntStream.range(0, model.scenarios())
                .mapToDouble(k -> loss(model, quantities, k))
                .toArray();
        return LossDistribution.of(losses, model.probabilities());
    }

    private static double loss(LossModel model, double[][] quantities, int scenario) {
        double loss = Double.NEGATIVE_INFINITY;
        double account = 0;
        for (int t = 0; t < quantities.length; t++) {
            Period period = model.periods().get(t);
            double own = period.constant().in(scenario);
            for (int i = 0; i < quantities[t].length; i++) {
                own += period.exposures().get(i).coefficient().in(scenario) * quantities[t][i];
            }
            account = model.accumulates() ? account + model.discounts().get(t).in(scenario) * own : own;
            loss = Math.max(loss, account);
        }
        return loss;
    }

    private static void assertLimits(LossModel model, double[] decision) {
        int used = 0;
        for (int j = 0; j < decision.length; j++) {
            Variable variable = model.variables().get(j);
            assertThat(decision[j] >= variable.lower() && decision[j] <= variable.upper())
                    .as("%s is within %s", decision[j], variable)
                    .isTrue();
            if (variable.inLots() && decision[j] > 0) {
                used++;
                assertThat(decision[j]).isGreaterThanOrEqualTo(model.lots().minUnits());
                assertThat(model.lots().wholeUnits() ? decision[j] % 1 : 0).isZero();
            }
        }
        assertThat(used).isLessThanOrEqualTo(model.lots().mostUsed());
        for (Constraint constraint : model.constraints()) {
            Terms terms = constraint.terms();
            double size = IntStream.range(0, terms.size())
                    .mapToDouble(i -> Math.abs(terms.coefficients()[i] * decision[terms.variables()[i]]))
                    .sum();
            double room = ROW_TOLERANCE * size + Double.MIN_VALUE;
            assertThat(terms.at(decision))
                    .as(constraint.name())
                    .isBetween(constraint.lower() - room, constraint.upper() + room);
        }
    }
}
