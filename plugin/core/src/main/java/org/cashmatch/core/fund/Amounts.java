package org.cashmatch.core.fund;

import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.machine.ByScenario;

/** What an amount comes to over the scenarios. */
public final class Amounts {
    private Amounts() {}

    public static double mean(Amount amount, double[] probabilities) {
        ByScenario uncertain = amount.uncertain();
        if (uncertain == null) {
            return amount.known();
        }
        double mean = 0;
        for (int block = 0; block < ByScenario.blockCount(probabilities.length); block++) {
            double[] values = uncertain.block(block);
            double sum = 0;
            for (int k = 0; k < values.length; k++) {
                sum += probabilities[block * ByScenario.BLOCK + k] * values[k];
            }
            mean += sum;
        }
        return amount.known() + mean;
    }

    /** The largest of {@code sign} times the amount, in any scenario that can happen. */
    static double largest(int sign, Amount amount, double[] probabilities) {
        if (amount.uncertain() == null) {
            return sign * amount.known();
        }
        double largest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < probabilities.length; k++) {
            if (probabilities[k] > 0) {
                largest = Math.max(largest, sign * amount.in(k));
            }
        }
        return largest;
    }
}
