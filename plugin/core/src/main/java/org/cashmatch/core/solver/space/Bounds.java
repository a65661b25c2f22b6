package org.cashmatch.core.solver.space;

import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Variable;

/** The least and the most of each variable in one solve. */
public record Bounds(double[] lower, double[] upper) {
    /** The model's own. */
    public static Bounds of(LossModel model) {
        return new Bounds(
                model.variables().stream().mapToDouble(Variable::lower).toArray(),
                model.variables().stream().mapToDouble(Variable::upper).toArray());
    }

    public Bounds copy() {
        return new Bounds(lower.clone(), upper.clone());
    }

    /** The same with one variable fixed. */
    public Bounds fixing(int variable, double value) {
        Bounds fixed = copy();
        fixed.lower[variable] = value;
        fixed.upper[variable] = value;
        return fixed;
    }

    /** The least that a decision within them costs; minus infinity where there is no least. */
    public double leastCost(LossModel model) {
        double[] cheapest = new double[lower.length];
        for (int j = 0; j < cheapest.length; j++) {
            double cost = model.variables().get(j).cost();
            cheapest[j] = cost > 0 ? lower[j] : cost < 0 ? upper[j] : 0;
        }
        return model.cost(cheapest);
    }
}
