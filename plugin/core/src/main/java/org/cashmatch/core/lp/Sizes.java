package org.cashmatch.core.lp;

import java.util.stream.DoubleStream;

/** How large a model's figures are, as a rule. The units of the solver and of an exported program come from these. */
public final class Sizes {
    private Sizes() {}

    /** By variable: the most that one unit of it moves a period's loss. */
    public static double[] effects(LossModel model) {
        double[] effects = new double[model.variables().size()];
        for (Period period : model.periods()) {
            for (Exposure exposure : period.exposures()) {
                double size = Spread.of(exposure.coefficient()).size();
                Terms terms = exposure.quantity();
                for (int i = 0; i < terms.size(); i++) {
                    int j = terms.variables()[i];
                    effects[j] = Math.max(effects[j], size * Math.abs(terms.coefficients()[i]));
                }
            }
        }
        return effects;
    }

    /** Those of the periods' constants. */
    public static DoubleStream constants(LossModel model) {
        return model.periods().stream()
                .mapToDouble(period -> Spread.of(period.constant()).size());
    }

    /** Of those values that are finite and above zero. Of two in the middle it is the less. */
    public static double median(DoubleStream values, double otherwise) {
        double[] sorted = values.filter(value -> value > 0 && value < Double.POSITIVE_INFINITY)
                .sorted()
                .toArray();
        return sorted.length == 0 ? otherwise : sorted[(sorted.length - 1) / 2];
    }
}
