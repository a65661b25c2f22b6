package org.cashmatch.core.lp.program;

import java.util.Arrays;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Sizes;

/**
 * What 1 stands for in a linear program: a power of 1,000 for amounts, and one for the decision. Solvers' tolerances
 * are absolute, near 1e-7, so with amounts in the billions they call a poor plan optimal or a sound problem infeasible.
 *
 * @param amount of losses and of the cost; a loss of the usual size is then from 1 to 1,000
 * @param quantity of the variables; a variable that makes such a loss is then from 0.1 to 100, as a rule
 */
public record ProgramUnits(double amount, double quantity) {
    static ProgramUnits of(LossModel model) {
        double effect = Sizes.median(Arrays.stream(Sizes.effects(model)), 0);
        return new ProgramUnits(
                powerOfThousand(model.scale()), effect == 0 ? 1 : powerOfThousand(10 * model.scale() / effect));
    }

    /** The largest that is not above the size, or 1 for a size of 0. */
    static double powerOfThousand(double size) {
        return size > 0 ? Double.parseDouble("1e" + 3 * (int) Math.floor(Math.log10(size) / 3)) : 1;
    }
}
