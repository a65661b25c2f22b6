package org.cashmatch.core.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.machine.Vectors;

/**
 * Walks one decision through the periods, a block of scenarios at a time. Every loss that we report or prove comes from
 * here. The loops run over whole blocks with no branch, so that the JIT vectorises them.
 */
public final class PeriodLosses {
    /** Receives one period of one block. The array is reused for the next period. */
    @FunctionalInterface
    public interface PeriodVisitor {
        /**
         * @param period from 1 to {@code N}
         * @param losses {@code L[k,t]}, or where the model accumulates, the discounted sum up to the period
         */
        void visit(int period, double[] losses);
    }

    private record Multiple(double factor, ByScenario values) {}

    private final LossModel model;
    private final double[] known;
    private final List<List<Multiple>> uncertain = new ArrayList<>();

    public PeriodLosses(LossModel model, double[] decision) {
        this.model = model;
        known = new double[model.periods().size()];
        for (int t = 0; t < known.length; t++) {
            uncertain.add(new ArrayList<>());
            add(t, 1, model.periods().get(t).constant());
            for (Exposure exposure : model.periods().get(t).exposures()) {
                add(t, exposure.quantity().at(decision), exposure.coefficient());
            }
        }
    }

    private void add(int position, double factor, Amount amount) {
        known[position] += factor * amount.known();
        if (factor != 0 && amount.uncertain() != null) {
            uncertain.get(position).add(new Multiple(factor, amount.uncertain()));
        }
    }

    /** Visits each period, in order, for the scenarios from {@code block * ByScenario.BLOCK} on. */
    public void walk(int block, PeriodVisitor visitor) {
        walk(block, ByScenario.BLOCK, visitor);
    }

    /** The same for no more than the first {@code count} scenarios of the block. */
    public void walk(int block, int count, PeriodVisitor visitor) {
        double[] period = new double[Math.min(count, model.scenarios() - block * ByScenario.BLOCK)];
        double[] account = model.accumulates() ? new double[period.length] : period;
        for (int t = 0; t < known.length; t++) {
            Arrays.fill(period, known[t]);
            for (Multiple term : uncertain.get(t)) {
                Vectors.addMultiple(period, term.factor(), term.values().block(block), period.length);
            }
            if (model.accumulates()) {
                Amount discount = model.discounts().get(t);
                Vectors.addMultiple(account, discount.known(), period, period.length);
                if (discount.uncertain() != null) {
                    Vectors.addProducts(account, discount.uncertain().block(block), period, period.length);
                }
            }
            visitor.visit(t + 1, account);
        }
    }
}
