package org.cashmatch.core.fund.flows;

import java.util.function.DoubleBinaryOperator;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.machine.Heap;

/** Arithmetic on amounts that may differ by scenario. */
public final class Amounts {
    static final Amount ZERO = Amount.of(0);
    public static final Amount ONE = Amount.of(1);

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
    public static double largest(int sign, Amount amount, double[] probabilities) {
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

    /** The sum. It copies nothing where at most one of the two differs by scenario. */
    public static Amount plus(Amount first, Amount second) {
        if (first.uncertain() != null && second.uncertain() != null) {
            return combine(first, second, Double::sum);
        }
        return new Amount(
                first.known() + second.known(), first.uncertain() == null ? second.uncertain() : first.uncertain());
    }

    /** The product. It copies nothing where the second is 1. */
    public static Amount times(Amount first, Amount second) {
        return second.uncertain() == null && second.known() == 1 ? first : combine(first, second, (a, b) -> a * b);
    }

    /** An operation on two amounts, scenario by scenario. */
    public static Amount combine(Amount first, Amount second, DoubleBinaryOperator operation) {
        ByScenario either = first.uncertain() == null ? second.uncertain() : first.uncertain();
        if (either == null) {
            return Amount.of(operation.applyAsDouble(first.known(), second.known()));
        }
        int scenarios = either.size();
        Heap.require((long) Double.BYTES * scenarios, "Laying the fund's money on the dates of its scenarios");
        ByScenario result = ByScenario.zeros(scenarios);
        for (int k = 0; k < scenarios; k++) {
            result.set(k, operation.applyAsDouble(first.in(k), second.in(k)));
        }
        return Amount.of(result);
    }
}
