package org.cashmatch.core.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.Exposure;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Period;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.machine.Heap;
import org.cashmatch.core.machine.Parallel;
import org.cashmatch.core.risk.LossDistribution;
import org.cashmatch.core.text.Words;

/** Half of the scenarios that have any probability. They are drawn by lot, since a vendor may have sorted them. */
final class Half {
    /** The lot is the same in every run. */
    private static final long SEED = 1;

    private final int[] scenarios;

    /** They sum to 1 within the half. */
    private final double[] probabilities;

    private Half(List<Integer> drawn, double[] all) {
        scenarios = drawn.stream().mapToInt(k -> k).sorted().toArray();
        double total = IntStream.of(scenarios).mapToDouble(k -> all[k]).sum();
        probabilities = IntStream.of(scenarios).mapToDouble(k -> all[k] / total).toArray();
    }

    /** Two halves with no scenario in common. */
    static List<Half> split(double[] probabilities) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, probabilities.length)
                .filter(k -> probabilities[k] > 0)
                .boxed()
                .toList());
        Collections.shuffle(order, new Random(SEED));
        int middle = order.size() / 2;
        return List.of(
                new Half(order.subList(0, middle), probabilities),
                new Half(order.subList(middle, order.size()), probabilities));
    }

    int size() {
        return scenarios.length;
    }

    /** This half of a loss for each scenario. */
    LossDistribution of(double[] losses, Monitor monitor) {
        return LossDistribution.of(
                IntStream.of(scenarios).mapToDouble(k -> losses[k]).toArray(), probabilities, monitor);
    }

    /**
     * The model on this half, with each uncertain amount {@code 1 + widening} times as far from its mean. That keeps
     * every linear relation between amounts, so a hedge stays a hedge. Discounts must stay above zero, and are widened
     * by their logarithms.
     */
    LossModel widened(LossModel model, double widening, Monitor monitor) {
        Set<ByScenario> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Period period : model.periods()) {
            distinct.add(period.constant().uncertain());
            period.exposures().forEach(each -> distinct.add(each.coefficient().uncertain()));
        }
        distinct.remove(null);
        List<ByScenario> columns = List.copyOf(distinct);
        Heap.require(
                (long) Double.BYTES
                        * size()
                        * (columns.size() + model.discounts().size()),
                "Fitting to " + Words.count(size()) + " of the scenarios");
        Map<ByScenario, ByScenario> copies = Collections.synchronizedMap(new IdentityHashMap<>());
        Parallel.forEach(columns.size(), i -> {
            monitor.checkCancelled();
            double[] values = new double[size()];
            for (int k = 0; k < values.length; k++) {
                values[k] = columns.get(i).get(scenarios[k]);
            }
            copies.put(columns.get(i), ByScenario.of(widen(values, widening)));
        });
        UnaryOperator<Amount> copy = amount -> new Amount(amount.known(), copies.get(amount.uncertain()));
        return new LossModel(
                probabilities,
                model.variables(),
                model.periods().stream().map(period -> with(period, copy)).toList(),
                model.discounts().stream().map(each -> discount(each, widening)).toList(),
                model.constraints(),
                model.lots(),
                model.fixedCost(),
                model.scale());
    }

    private static Period with(Period period, UnaryOperator<Amount> change) {
        return new Period(
                change.apply(period.constant()),
                period.exposures().stream()
                        .map(each -> new Exposure(each.quantity(), change.apply(each.coefficient())))
                        .toList());
    }

    private Amount discount(Amount given, double widening) {
        if (given.uncertain() == null) {
            return given;
        }
        double[] logarithms = IntStream.of(scenarios)
                .mapToDouble(k -> StrictMath.log(given.in(k)))
                .toArray();
        return Amount.of(ByScenario.of(
                Arrays.stream(widen(logarithms, widening)).map(StrictMath::exp).toArray()));
    }

    /** Changes the values in place. */
    private double[] widen(double[] values, double widening) {
        double mean = 0;
        for (int k = 0; k < values.length; k++) {
            mean += probabilities[k] * values[k];
        }
        for (int k = 0; k < values.length; k++) {
            values[k] += widening * (values[k] - mean);
        }
        return values;
    }
}
