package org.cashmatch.core.decision;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.Constraint;
import org.cashmatch.core.lp.Exposure;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Period;
import org.cashmatch.core.lp.Terms;
import org.cashmatch.core.lp.Variable;

/**
 * Finds a loss of the usual size, of which the solver's tolerances are shares. A table may hold daily returns of 0.01 or
 * claims of a billion, and its variables may be weights or money, so only the limits tell what size a loss will have.
 */
final class LossScale {
    /** So many scenarios, evenly spread, show the size of a column. */
    private static final int SAMPLE = 2000;

    private final LossModel model;
    private final double constant;

    /** By variable: the size of the loss that one unit makes. */
    private final double[] effects;

    LossScale(LossModel model) {
        this.model = model;
        effects = new double[model.variables().size()];
        double largest = 0;
        for (Period period : model.periods()) {
            largest = Math.max(largest, size(period.constant()));
            for (Exposure exposure : period.exposures()) {
                int j = exposure.quantity().variables()[0];
                effects[j] = Math.max(effects[j], size(exposure.coefficient()));
            }
        }
        constant = largest;
    }

    /** The root of the mean square; of all scenarios where the sample shows nothing, as it may for rare claims. */
    private double size(Amount amount) {
        double sampled = size(amount, Math.max(1, model.scenarios() / SAMPLE));
        return sampled > 0 || amount.uncertain() == null ? sampled : size(amount, 1);
    }

    private double size(Amount amount, int stride) {
        double squares = 0;
        int count = 0;
        for (int k = 0; k < model.scenarios(); k += stride) {
            squares += amount.in(k) * amount.in(k);
            count++;
        }
        return Math.sqrt(squares / count);
    }

    /**
     * Before a solve: the largest loss that the constants or a limit force on every decision. Where doing nothing is
     * allowed and loses nothing, it is the threshold, or else the middle one of the losses that the limits allow.
     *
     * @param budget may be infinite
     * @param threshold 0 where the goal has none
     */
    double expected(double budget, double threshold) {
        List<Constraint> limits = limits(budget);
        double forced = limits.stream()
                .filter(limit -> limit.lower() > 0 || limit.upper() < 0)
                .mapToDouble(limit -> lossAt(limit, limit.lower() > 0 ? limit.lower() : limit.upper()))
                .reduce(constant, Math::max);
        double allowed = median(limits.stream()
                .flatMapToDouble(limit -> DoubleStream.of(lossAt(limit, limit.lower()), lossAt(limit, limit.upper()))));
        return DoubleStream.of(forced, Math.abs(threshold), allowed, median(Arrays.stream(effects)))
                .filter(size -> size > 0)
                .findFirst()
                .orElse(1);
    }

    /** After a solve: the largest of the terms that make up a decision's loss. */
    double of(double[] decision) {
        return IntStream.range(0, effects.length)
                .mapToDouble(j -> effects[j] * Math.abs(decision[j]))
                .reduce(constant, Math::max);
    }

    /** The constraints, the bounds and the budget alike. */
    private List<Constraint> limits(double budget) {
        List<Variable> variables = model.variables();
        Terms costs = new Terms(
                IntStream.range(0, effects.length).toArray(),
                variables.stream().mapToDouble(Variable::cost).toArray());
        Stream<Constraint> bounds = IntStream.range(0, effects.length)
                .mapToObj(j -> new Constraint(
                        "bound",
                        Terms.of(j, 1),
                        variables.get(j).lower(),
                        variables.get(j).upper()));
        Constraint spending = new Constraint("budget", costs, Double.NEGATIVE_INFINITY, budget);
        return Stream.of(model.constraints().stream(), bounds, Stream.of(spending))
                .flatMap(each -> each)
                .toList();
    }

    /** The loss where a middling variable takes a row to this level. */
    private double lossAt(Constraint row, double level) {
        Terms terms = row.terms();
        return median(IntStream.range(0, terms.size())
                .mapToDouble(i -> effects[terms.variables()[i]] * Math.abs(level / terms.coefficients()[i])));
    }

    /** Of those that are finite and above zero; 0 where there are none. */
    private static double median(DoubleStream sizes) {
        double[] sorted =
                sizes.filter(size -> size > 0 && Double.isFinite(size)).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
    }
}
