package org.cashmatch.core.lp.program;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.Exposure;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Period;
import org.cashmatch.core.lp.Terms;

/**
 * What 1 stands for in a linear program: a power of 1,000 for amounts, and one for the decision. Solvers' tolerances
 * are absolute, near 1e-7, so with amounts in the billions they call a poor plan optimal or a sound problem infeasible.
 *
 * @param amount of losses and of the cost; a loss of the usual size is then from 1 to 1,000
 * @param quantity of the variables; a variable that makes such a loss is then from 0.1 to 100, as a rule
 */
public record ProgramUnits(double amount, double quantity) {
    /** So many scenarios show the size of a coefficient. */
    private static final int SAMPLE = 100;

    static ProgramUnits of(LossModel model) {
        double[] effects = effects(model);
        double[] sorted =
                Arrays.stream(effects).filter(effect -> effect > 0).sorted().toArray();
        return new ProgramUnits(
                powerOfThousand(model.scale()),
                sorted.length == 0 ? 1 : powerOfThousand(10 * model.scale() / sorted[sorted.length / 2]));
    }

    /** By variable: the most that one unit of it moves a period's loss. */
    static double[] effects(LossModel model) {
        double[] effects = new double[model.variables().size()];
        for (Period period : model.periods()) {
            for (Exposure exposure : period.exposures()) {
                double size = size(exposure.coefficient(), model.scenarios());
                Terms terms = exposure.quantity();
                for (int i = 0; i < terms.size(); i++) {
                    int j = terms.variables()[i];
                    effects[j] = Math.max(effects[j], size * Math.abs(terms.coefficients()[i]));
                }
            }
        }
        return effects;
    }

    static double size(Amount amount, int scenarios) {
        return IntStream.range(0, Math.min(SAMPLE, scenarios))
                .mapToDouble(k -> Math.abs(amount.in(k)))
                .max()
                .orElse(0);
    }

    /** The largest that is not above the size, or 1 for a size of 0. */
    static double powerOfThousand(double size) {
        return size > 0 ? Double.parseDouble("1e" + 3 * (int) Math.floor(Math.log10(size) / 3)) : 1;
    }
}
