package org.cashmatch.core.lp;

import java.util.Arrays;
import java.util.Map;
import org.cashmatch.core.machine.SparseVector;

/**
 * A sparse linear function of a decision: a row of {@code G} or of {@code A}.
 *
 * @param variables positions in {@link LossModel#variables()}, each at most once
 */
public record Terms(int[] variables, double[] coefficients) {
    /** A multiple of one variable. */
    public static Terms of(int variable, double coefficient) {
        return new Terms(new int[] {variable}, new double[] {coefficient});
    }

    /** The coefficients by variable, in the map's order. */
    public static Terms of(Map<Integer, Double> coefficients) {
        return new Terms(
                coefficients.keySet().stream().mapToInt(Integer::intValue).toArray(),
                coefficients.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    public static Terms of(SparseVector entries) {
        return new Terms(Arrays.copyOf(entries.indices, entries.size), Arrays.copyOf(entries.values, entries.size));
    }

    public int size() {
        return variables.length;
    }

    public double at(double[] decision) {
        double sum = 0;
        for (int i = 0; i < variables.length; i++) {
            sum += coefficients[i] * decision[variables[i]];
        }
        return sum;
    }
}
