package org.cashmatch.core.decision;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cashmatch.core.lp.Constraint;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Sizes;
import org.cashmatch.core.lp.Terms;
import org.cashmatch.core.lp.Variable;

/**
 * Finds a loss of the usual size, of which the solver's tolerances are shares. A table may hold daily returns of 0.01 or
 * claims of a billion, and its variables may be weights or money, so only the limits tell what size a loss will have.
 */
final class LossScale {

    private final LossModel model;
    private final double constant;

    /** By variable: the size of the loss that one unit makes. */
    private final double[] effects;

    LossScale(LossModel model) {
        this.model = model;
        effects = Sizes.effects(model);
        constant = Sizes.constants(model).max().orElseThrow();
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

        Stream<Constraint> bounds = IntStream.range(0, effects.length)
                .mapToObj(j -> new Constraint(
                        "bound",
                        Terms.of(j, 1),
                        variables.get(j).lower(),
                        variables.get(j).upper()));

        return Stream.of(model.constraints().stream(), bounds, Stream.of(model.budgetRow(budget)))
                .flatMap(each -> each)
                .toList();
    }

    /** The loss where a middling variable takes a row to this level. */
    private double lossAt(Constraint row, double level) {
        Terms terms = row.terms();
        return median(IntStream.range(0, terms.size())
                .mapToDouble(i -> effects[terms.variables()[i]] * Math.abs(level / terms.coefficients()[i])));
    }

    private static double median(DoubleStream sizes) {
        return Sizes.median(sizes, 0);
    }
}
