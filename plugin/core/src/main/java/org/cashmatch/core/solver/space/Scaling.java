package org.cashmatch.core.solver.space;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cashmatch.core.lp.Exposure;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Terms;

/**
 * The units in which the simplex counts, so that its tolerances mean the same in every model: one of a variable moves
 * some loss by about the model's scale, and costs about one of cost.
 *
 * @param variables by variable: the value that counts as 1
 * @param cost the cost that counts as 1
 */
public record Scaling(double[] variables, double cost) {
    /** @param spreads by period, then by exposure: of its coefficient */
    static Scaling of(LossModel model, Spread[][] spreads) {
        double[] effects = new double[model.variables().size()];
        for (int t = 0; t < spreads.length; t++) {
            List<Exposure> exposures = model.periods().get(t).exposures();
            for (int e = 0; e < exposures.size(); e++) {
                Terms terms = exposures.get(e).quantity();
                double size = spreads[t][e].size();
                for (int i = 0; i < terms.size(); i++) {
                    int j = terms.variables()[i];
                    effects[j] = Math.max(effects[j], Math.abs(terms.coefficients()[i]) * size);
                }
            }
        }
        double[] costs = model.variables().stream()
                .mapToDouble(variable -> Math.abs(variable.cost()))
                .toArray();
        double usualEffect = median(Arrays.stream(effects), model.scale());
        double costPerLoss = median(
                IntStream.range(0, costs.length).mapToDouble(j -> costs[j] / effects[j]),
                median(Arrays.stream(costs), usualEffect) / usualEffect);
        double[] variables = new double[costs.length];
        for (int j = 0; j < costs.length; j++) {
            double effect = Math.max(effects[j], costs[j] / costPerLoss);
            variables[j] = model.scale() / (effect > 0 ? effect : usualEffect);
        }
        return new Scaling(variables, model.scale() * costPerLoss);
    }

    /** Of those values that are finite and above zero. */
    private static double median(DoubleStream values, double otherwise) {
        double[] sorted = values.filter(value -> value > 0 && value < Double.POSITIVE_INFINITY)
                .sorted()
                .toArray();
        return sorted.length == 0 ? otherwise : sorted[sorted.length / 2];
    }
}
