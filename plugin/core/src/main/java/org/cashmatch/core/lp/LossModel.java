package org.cashmatch.core.lp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A decision {@code x} whose loss is the largest of several linear functions, as in section 4 of Shang, Kuzmenko and
 * Uryasev (2016). It is written so that nothing dense is stored:
 *
 * <pre>
 * loss in scenario k = max over t of L[k,t]
 * L[k,t]             = b[k,t] + sum over i of a[k,t,i] * y[t,i]    a {@link Period}
 * y                  = G x, the same in every scenario             each an {@link Exposure}
 * low &lt;= A x &lt;= high                                               {@link Constraint}s, and each {@link Variable}'s bounds
 * cost               = c . x + fixed cost
 * </pre>
 *
 * <p>Periods run from 1 to {@code N}, and lists by period hold period {@code t} at position {@code t - 1}. A decision is
 * an array with a value for each variable.
 *
 * @param probabilities one for each scenario; they sum to 1, and some may be zero
 * @param periods at least one
 * @param discounts empty, or by period {@code d[k,t]}, above zero: {@code L[k,t]} then gives way to the running sum of
 *     {@code d[k,s] * L[k,s]} up to {@code t}
 * @param scale a loss of the usual size, above zero, such as the largest liability. Tolerances are shares of it
 */
public record LossModel(
        double[] probabilities,
        List<Variable> variables,
        List<Period> periods,
        List<Amount> discounts,
        List<Constraint> constraints,
        Lots lots,
        double fixedCost,
        double scale) {
    /** Far above the rounding of a loss, and below any amount that matters. */
    public static final double RELATIVE_TOLERANCE = 1e-9;

    public int scenarios() {
        return probabilities.length;
    }

    /** Whether the periods' losses are added up as they go. */
    public boolean accumulates() {
        return !discounts.isEmpty();
    }

    /** A loss that lies this near the threshold counts as equal to it. */
    public double tolerance() {
        return RELATIVE_TOLERANCE * scale;
    }

    public double cost(double[] decision) {
        double cost = fixedCost;
        for (int j = 0; j < decision.length; j++) {
            cost += decision[j] == 0 ? 0 : variables.get(j).cost() * decision[j];
        }
        return cost;
    }

    /** The cost, but for its fixed part. */
    public Terms costs() {
        return new Terms(
                IntStream.range(0, variables.size()).toArray(),
                variables.stream().mapToDouble(Variable::cost).toArray());
    }

    /** A budget as one more row. */
    public Constraint budgetRow(double budget) {
        return new Constraint("budget", costs(), Double.NEGATIVE_INFINITY, budget - fixedCost);
    }

    /** The positions of the variables that the lots restrict. */
    public int[] inLots() {
        return IntStream.range(0, variables.size())
                .filter(j -> variables.get(j).inLots())
                .toArray();
    }

    public LossModel withLots(Lots others) {
        return new LossModel(probabilities, variables, periods, discounts, constraints, others, fixedCost, scale);
    }

    /** The same with other bounds on one variable. */
    public LossModel withBounds(int variable, double lower, double upper) {
        List<Variable> others = new ArrayList<>(variables);
        others.set(variable, variables.get(variable).within(lower, upper));
        return new LossModel(probabilities, others, periods, discounts, constraints, lots, fixedCost, scale);
    }

    /** The same without one of its constraints. */
    public LossModel without(Constraint constraint) {
        List<Constraint> others =
                constraints.stream().filter(other -> other != constraint).toList();
        return new LossModel(probabilities, variables, periods, discounts, others, lots, fixedCost, scale);
    }

    /** The same with no period after the given one. */
    public LossModel upTo(int last) {
        List<Amount> early = accumulates() ? discounts.subList(0, last) : discounts;
        return new LossModel(
                probabilities, variables, periods.subList(0, last), early, constraints, lots, fixedCost, scale);
    }

    /**
     * The model of the directions in which a decision can move for ever: every constant and finite bound is zero. A
     * direction's losses and cost are the rates at which a decision's own change, far along it.
     */
    public LossModel recession() {
        return new LossModel(
                probabilities,
                variables.stream()
                        .map(each -> each.within(receding(each.lower()), receding(each.upper())))
                        .toList(),
                periods.stream()
                        .map(each -> new Period(Amount.of(0), each.exposures()))
                        .toList(),
                discounts,
                constraints.stream()
                        .map(each -> new Constraint(
                                each.name(), each.terms(), receding(each.lower()), receding(each.upper())))
                        .toList(),
                Lots.ANY,
                0,
                scale);
    }

    private static double receding(double bound) {
        return Double.isFinite(bound) ? 0 : bound;
    }
}
