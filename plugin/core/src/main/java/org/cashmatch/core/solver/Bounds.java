package org.cashmatch.core.solver;

import org.cashmatch.core.lp.Problem;
import org.cashmatch.core.lp.Purchase;

/** The least and the most units of each of today's purchases. */
record Bounds(double[] lower, double[] upper) {
    /** From zero to each purchase's cap. */
    static Bounds of(Problem problem) {
        double[] caps = problem.purchases().stream()
                .filter(purchase -> purchase.period() == 0)
                .mapToDouble(Purchase::cap)
                .toArray();
        return new Bounds(new double[caps.length], caps);
    }

    Bounds copy() {
        return new Bounds(lower.clone(), upper.clone());
    }
}
