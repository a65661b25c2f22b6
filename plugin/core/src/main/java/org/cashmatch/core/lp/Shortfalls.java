package org.cashmatch.core.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cashmatch.core.machine.ByScenario;

/**
 * Walks one plan through the periods, a block of scenarios at a time. Every loss that we report or optimise comes from
 * here. The loops run over whole blocks with no branch, so that the JIT vectorises them.
 */
public final class Shortfalls {
    /** Receives one period of one block. The array is reused for the next period. */
    @FunctionalInterface
    public interface Visitor {
        /**
         * @param period from 1 to {@code N}
         * @param shortfalls {@code L_t}; where surplus is reinvested, the sum of {@code d_s L_s} up to the period
         */
        void visit(int period, double[] shortfalls);
    }

    private record Term(double factor, ByScenario values) {}

    private final Problem problem;
    private final double[] known;
    private final List<List<Term>> uncertain = new ArrayList<>();

    /** The shortfalls of a plan. */
    public Shortfalls(Problem problem, double[] units) {
        this.problem = problem;
        known = problem.income(units);
        for (int t = 0; t < known.length; t++) {
            known[t] = -known[t];
            uncertain.add(new ArrayList<>());
            spend(t, 1, problem.owed().get(t));
        }
        for (int i = 0; i < units.length; i++) {
            Purchase purchase = problem.purchases().get(i);
            if (purchase.period() > 0 && units[i] != 0) {
                spend(purchase.period() - 1, units[i], purchase.price());
            }
        }
    }

    private void spend(int position, double factor, Amount amount) {
        known[position] += factor * amount.known();
        if (amount.uncertain() != null) {
            uncertain.get(position).add(new Term(factor, amount.uncertain()));
        }
    }

    /** Visits each period, in order, for the scenarios from {@code block * ByScenario.BLOCK} on. */
    public void walk(int block, Visitor visitor) {
        walk(block, ByScenario.BLOCK, visitor);
    }

    /** The same for no more than the first {@code count} scenarios of the block. */
    public void walk(int block, int count, Visitor visitor) {
        double[] period = new double[Math.min(count, problem.scenarios() - block * ByScenario.BLOCK)];
        double[] account = problem.reinvests() ? new double[period.length] : period;
        for (int t = 0; t < known.length; t++) {
            Arrays.fill(period, known[t]);
            for (Term term : uncertain.get(t)) {
                addMultiple(period, term.factor(), term.values().block(block));
            }
            if (problem.reinvests()) {
                Amount discount = problem.discounts().get(t);
                addMultiple(account, discount.known(), period);
                if (discount.uncertain() != null) {
                    addProducts(account, discount.uncertain().block(block), period);
                }
            }
            visitor.visit(t + 1, account);
        }
    }

    private static void addMultiple(double[] sums, double factor, double[] values) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] += factor * values[k];
        }
    }

    private static void addProducts(double[] sums, double[] factors, double[] values) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] += factors[k] * values[k];
        }
    }
}
