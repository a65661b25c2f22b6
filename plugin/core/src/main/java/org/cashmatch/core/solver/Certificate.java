package org.cashmatch.core.solver;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.cashmatch.core.solver.Constraint.Limit;
import org.cashmatch.core.solver.Constraint.Tie;

/**
 * A lower bound on the least CVaR, by weak duality.
 *
 * <p>Give each piece a multiplier that is not negative, those of one scenario summing to its weight, and each limit one
 * too. The sum of all those multiples is a linear function that nowhere exceeds the objective, whichever rows the
 * simplex has seen. Its least value within the variables' bounds is the bound. Multipliers are first forced into their
 * range, so a wrong vertex gives a weak bound, not a wrong one.
 *
 * @param bound in money
 * @param perBudget how much the bound falls with one more unit of budget; it holds for every budget
 * @param perOwed by period, how much it rises with one more unit of money owed
 */
record Certificate(double bound, double perBudget, double[] perOwed) {
    static Certificate of(Space space, Vertex vertex, Tail tail, Limits limits) {
        Slopes slopes = Slopes.refined(vertex.basis(), tail.gradient);
        double[] function = tail.gradient.clone();
        Map<Integer, Double> taken = new HashMap<>();
        double perBudget = 0;
        for (int i = 0; i < vertex.active().size(); i++) {
            double multiplier = Math.max(0, -slopes.ofConstraint(i));
            Constraint constraint = vertex.active().get(i);
            if (constraint instanceof Tie tie) {
                multiplier =
                        Math.min(multiplier, tail.weights[tie.scenario()] - taken.getOrDefault(tie.scenario(), 0.0));
                taken.merge(tie.scenario(), multiplier, Double::sum);
            } else if (!(constraint instanceof Limit limit)) {
                multiplier = 0;
            } else if (limit.index() == Limits.BUDGET) {
                perBudget = multiplier;
            }
            constraint.form().addTo(function, multiplier);
        }
        double[] perOwed = new double[space.periods];
        for (int t = 1; t <= space.periods; t++) {
            perOwed[t - 1] = Math.max(0, -function[space.income(t)]);
        }
        return new Certificate(space.unit * least(function, space, vertex.point, limits), perBudget, perOwed);
    }

    /**
     * A variable with no bound on the side to which the function falls is charged as if it could go to twice its value
     * plus the point's size. At an optimum such slopes are only rounding.
     */
    private static double least(double[] function, Space space, double[] point, Limits limits) {
        double size = space.size(point);
        double least = function[space.one];
        for (int j = 0; j < space.variables(); j++) {
            double slope = space.derivative(function, j);
            double reach = size + 2 * Math.abs(point[j]);
            least += slope * limits.clamp(j, slope > 0 ? -reach : reach);
        }
        return least;
    }

    double[] perOwedTimes(double factor) {
        return Arrays.stream(perOwed).map(rise -> rise * factor).toArray();
    }
}
