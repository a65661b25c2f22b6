package org.cashmatch.core.solver.space;

import static org.cashmatch.core.lp.Sizes.median;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Sizes;
import org.cashmatch.core.lp.Terms;
import org.cashmatch.core.lp.Variable;

/**
 * The units in which the simplex counts, so that its tolerances mean the same in every model: one of a variable moves
 * some loss by about the model's scale, and costs about one of cost.
 *
 * @param variables by variable: the value that counts as 1
 * @param cost the cost that counts as 1
 */
public record Scaling(double[] variables, double cost) {
    static Scaling of(LossModel model) {
        double[] effects = Sizes.effects(model);
        double[] costs = model.variables().stream()
                .mapToDouble(variable -> Math.abs(variable.cost()))
                .toArray();
        // Infinite where no variable has both a cost and a loss: then a cost says nothing of a variable's size.
        double costPerLoss = median(
                IntStream.range(0, costs.length).mapToDouble(j -> costs[j] / effects[j]), Double.POSITIVE_INFINITY);
        double[] known = new double[costs.length];
        for (int j = 0; j < costs.length; j++) {
            double effect = Math.max(effects[j], costs[j] / costPerLoss);
            known[j] = effect > 0 ? model.scale() / effect : 0;
        }
        double usual = median(Arrays.stream(known), 1);
        double[] variables = new double[costs.length];
        Arrays.setAll(variables, j -> known[j] > 0 ? known[j] : median(sizesByLimits(model, j, known), usual));
        double cost = Double.isFinite(costPerLoss)
                ? model.scale() * costPerLoss
                : median(IntStream.range(0, costs.length).mapToDouble(j -> costs[j] * variables[j]), model.scale());
        return new Scaling(variables, cost);
    }

    /** A variable of no known size has only its limits to go by: its bounds, and in each row what matches the rest. */
    private static DoubleStream sizesByLimits(LossModel model, int variable, double[] known) {
        Variable bounded = model.variables().get(variable);
        DoubleStream byRows = model.constraints().stream().mapToDouble(row -> {
            Terms terms = row.terms();
            double own = 0;
            double rest = median(DoubleStream.of(row.lower(), row.upper()).map(Math::abs), 0);
            for (int i = 0; i < terms.size(); i++) {
                double size = Math.abs(terms.coefficients()[i]);
                own = terms.variables()[i] == variable ? size : own;
                rest = Math.max(rest, size * known[terms.variables()[i]]);
            }
            return rest / own;
        });
        return DoubleStream.concat(
                byRows, DoubleStream.of(bounded.lower(), bounded.upper()).map(Math::abs));
    }
}
