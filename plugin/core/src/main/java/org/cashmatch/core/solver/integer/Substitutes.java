package org.cashmatch.core.solver.integer;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.cashmatch.core.lp.Exposure;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Period;
import org.cashmatch.core.lp.Spread;
import org.cashmatch.core.lp.Terms;

/**
 * Ranks the variables in lots by how alike they are: by how far one's effect on the losses must be moved through the
 * periods to become the other's (the earth mover's distance).
 */
final class Substitutes {
    private static final int QUANTILES = 32;

    private final int[] variables;

    /** By variable: the periods by which equal shares of its effect have come. */
    private final int[][] quantiles;

    private final Map<Integer, int[]> ranked = new HashMap<>();

    Substitutes(LossModel model, int[] variables) {
        this.variables = variables;
        quantiles = new int[model.variables().size()][];
        IntStream.of(variables).forEach(j -> quantiles[j] = new int[QUANTILES]);
        double[] totals = new double[quantiles.length];
        model.periods().forEach(period -> addEffects(period, totals));
        double[] sums = new double[quantiles.length];
        for (Period period : model.periods()) {
            addEffects(period, sums);
            for (int j : variables) {
                for (int q = QUANTILES - 1; q >= 0 && sums[j] < totals[j] * (q + 0.5) / QUANTILES; q--) {
                    quantiles[j][q]++;
                }
            }
        }
    }

    private static void addEffects(Period period, double[] sums) {
        for (Exposure exposure : period.exposures()) {
            double size = Spread.of(exposure.coefficient()).size();
            Terms terms = exposure.quantity();
            for (int i = 0; i < terms.size(); i++) {
                sums[terms.variables()[i]] += size * Math.abs(terms.coefficients()[i]);
            }
        }
    }

    /** All variables in lots, the most alike first. */
    int[] of(int variable) {
        return ranked.computeIfAbsent(
                variable,
                own -> IntStream.of(variables)
                        .mapToLong(other -> (long) distance(own, other) << 32 | other)
                        .sorted()
                        .mapToInt(both -> (int) both)
                        .toArray());
    }

    private int distance(int one, int other) {
        int distance = 0;
        for (int q = 0; q < QUANTILES; q++) {
            distance += Math.abs(quantiles[one][q] - quantiles[other][q]);
        }
        return distance;
    }
}
