package org.cashmatch.core.ojalgo;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Constraint;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Losses;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.lp.Terms;
import org.cashmatch.core.lp.Variable;
import org.cashmatch.core.risk.LossDistribution;

/** A decision that is taken on nobody's word: it is measured on all scenarios, and held against every limit. */
final class Candidate {
    /** A row or a budget may be missed by this share of the size of its terms. */
    private static final double ROW_TOLERANCE = 1e-9;

    /** A value below this share of the variables' unit is rounding. */
    private static final double NEGLIGIBLE = 1e-11;

    private final LossModel model;
    private final Goal goal;
    private final double[] decision;
    private final LossDistribution losses;

    Candidate(LossModel model, Goal goal, double[] decision, Monitor monitor) {
        this.model = model;
        this.goal = goal;
        this.decision = decision;
        losses = LossDistribution.of(Losses.of(model, decision, monitor).values(), model.probabilities(), monitor);
    }

    /** Another solver's values, moved onto the bounds, lots and zeros that they miss by its tolerances. */
    static double[] tidied(LossModel model, double[] values, double unit) {
        Lots lots = model.lots();
        double[] decision = new double[values.length];
        for (int j = 0; j < values.length; j++) {
            Variable variable = model.variables().get(j);
            double value = Math.abs(values[j]) < NEGLIGIBLE * unit ? 0 : values[j];
            if (variable.inLots()) {
                value = lots.wholeUnits() ? Math.rint(value) : value;
                value = value < lots.minUnits() / 2 ? 0 : Math.max(value, lots.minUnits());
            }
            decision[j] = Math.min(variable.upper(), Math.max(variable.lower(), value));
        }
        return decision;
    }

    double[] decision() {
        return decision;
    }

    /** The figure that the goal minimises. */
    double value() {
        if (goal instanceof Goal.LeastCvar least) {
            return losses.cvar(least.alpha());
        }
        return goal instanceof Goal.LeastBpoe least
                ? losses.bpoe(least.threshold(), model.tolerance())
                : model.cost(decision);
    }

    boolean keepsAllLimits() {
        return keepsGoal() && keepsLots() && model.constraints().stream().allMatch(this::keeps);
    }

    private boolean keepsGoal() {
        if (goal instanceof Goal.LeastCost least) {
            return losses.cvar(least.alpha()) <= least.threshold() + model.tolerance();
        } else if (goal instanceof Goal.LeastCostWithinBpoe least) {
            return losses.bpoe(least.threshold(), model.tolerance()) <= least.maxBpoe() + LossDistribution.SUM_ROUNDING;
        }
        return keeps(model.budgetRow(goal.budget()));
    }

    private boolean keepsLots() {
        Lots lots = model.lots();
        double[] used = IntStream.of(model.inLots())
                .mapToDouble(j -> decision[j])
                .filter(units -> units != 0)
                .toArray();
        return used.length <= lots.mostUsed()
                && DoubleStream.of(used)
                        .allMatch(units -> units >= lots.minUnits() && (!lots.wholeUnits() || units % 1 == 0));
    }

    private boolean keeps(Constraint constraint) {
        Terms terms = constraint.terms();
        double size = IntStream.range(0, terms.size())
                .mapToDouble(i -> Math.abs(terms.coefficients()[i] * decision[terms.variables()[i]]))
                .sum();
        double at = terms.at(decision);
        return at >= constraint.lower() - ROW_TOLERANCE * size && at <= constraint.upper() + ROW_TOLERANCE * size;
    }
}
