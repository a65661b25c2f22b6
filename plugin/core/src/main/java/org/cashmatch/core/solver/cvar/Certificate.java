package org.cashmatch.core.solver.cvar;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.cashmatch.core.solver.simplex.Slopes;
import org.cashmatch.core.solver.simplex.Vertex;
import org.cashmatch.core.solver.space.HardLimits;
import org.cashmatch.core.solver.space.HardRows;
import org.cashmatch.core.solver.space.Hyperplane;
import org.cashmatch.core.solver.space.Hyperplane.HardRow;
import org.cashmatch.core.solver.space.Hyperplane.Tie;
import org.cashmatch.core.solver.space.Space;
import org.cashmatch.core.solver.space.Tail;
import org.cashmatch.core.solver.space.Tolerances;

/**
 * A lower bound on the least CVaR, by weak duality.
 *
 * <p>Give each piece a multiplier that is not negative, those of one scenario summing to its weight, and each limit one
 * too. The sum of all those multiples is a linear function that nowhere exceeds the objective, whichever rows the
 * simplex has seen. Its least value within the variables' bounds is the bound. Multipliers are first forced into their
 * range, so a wrong vertex gives a weak bound, not a wrong one.
 *
 * @param bound minus infinity where the vertex is too far from the optimum to give one
 * @param perBudget how much the bound falls with one more unit of budget; it holds for every budget, and is 0
 *     where more is of no use
 * @param perConstant by period, how much it rises with its constant
 * @param reducedCosts by variable, how much it rises with one more unit of that
 */
public record Certificate(double bound, double perBudget, double[] perConstant, double[] reducedCosts) {
    static Certificate of(Space space, Vertex vertex, Tail tail, HardLimits limits) {
        Slopes slopes = Slopes.refined(vertex.basis(), tail.gradient);
        double[] function = tail.gradient.clone();
        Map<Integer, Double> taken = new HashMap<>();
        double perBudget = 0;
        for (int i = 0; i < vertex.active().size(); i++) {
            double multiplier = Math.max(0, -slopes.ofConstraint(i));
            Hyperplane constraint = vertex.active().get(i);
            if (constraint instanceof Tie tie) {
                multiplier =
                        Math.min(multiplier, tail.weights[tie.scenario()] - taken.getOrDefault(tie.scenario(), 0.0));
                taken.merge(tie.scenario(), multiplier, Double::sum);
            } else if (!(constraint instanceof HardRow limit)) {
                multiplier = 0;
            } else if (limit.index() == HardRows.BUDGET) {
                perBudget = multiplier > Tolerances.DUAL ? multiplier * space.unit / space.scaling.cost() : 0;
            }
            constraint.form().addTo(function, multiplier);
        }
        double[] perConstant = new double[space.periods];
        for (int t = 1; t <= space.periods; t++) {
            perConstant[t - 1] = Math.max(0, function[space.certain(t)]);
        }
        double[] derivatives = new double[space.variables()];
        Arrays.setAll(derivatives, j -> space.derivative(function, j));
        double least = function[space.one] + least(derivatives, vertex.point, space.size(vertex.point), limits);
        double[] reducedCosts = new double[space.level];
        Arrays.setAll(reducedCosts, j -> space.unit * space.scaled(j, derivatives[j]));
        return new Certificate(space.unit * least, perBudget, perConstant, reducedCosts);
    }

    /**
     * A variable with no bound on the side to which the function falls is charged as if it could go to twice its value
     * plus the point's size, where that slope is only rounding.
     */
    private static double least(double[] slopes, double[] point, double size, HardLimits limits) {
        double least = 0;
        for (int j = 0; j < slopes.length; j++) {
            double slope = slopes[j];
            double reach = size + 2 * Math.abs(point[j]);
            double end = slope > 0 ? limits.lower[j] : limits.upper[j];
            boolean isRounding = Math.abs(slope) <= Tolerances.LARGEST_DUAL_ERROR;
            least += slope * (isRounding ? limits.clamp(j, slope > 0 ? -reach : reach) : end);
        }
        return least;
    }

    public double[] perConstantTimes(double factor) {
        return Arrays.stream(perConstant).map(rise -> rise * factor).toArray();
    }
}
