package org.cashmatch.core.fund.flows;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cashmatch.core.lp.Amount;

/** What units of bonds and cash pay in each period, added up. */
public final class Income {
    /** By period from 1, and then by the level of the index. */
    private final List<Map<Amount, Double>> paid = new ArrayList<>();

    private final Map<Amount, Double> moved = new LinkedHashMap<>();
    private final double[] probabilities;

    /** Nothing so far. */
    public Income(int periods, double[] probabilities) {
        this.probabilities = probabilities;
        IntStream.range(0, periods).forEach(t -> paid.add(new LinkedHashMap<>()));
    }

    /** Adds so many units, or with a negative number takes them away. */
    public void add(Receipts receipts, double units) {
        for (int i = 0; i < receipts.size(); i++) {
            Amount level = receipts.levels().get(i);
            paid.get(receipts.periods()[i] - 1).merge(level, units * receipts.amounts()[i], Double::sum);
            moved.merge(level, units * receipts.moved()[i], Double::sum);
        }
    }

    /** For a period from 1 to {@code N}. */
    public Amount in(int period) {
        return paid.get(period - 1).entrySet().stream()
                .map(part -> Amounts.times(part.getKey(), Amount.of(part.getValue())))
                .reduce(Amounts.ZERO, Amounts::plus);
    }

    public double expected(int period) {
        return mean(paid.get(period - 1));
    }

    /** The expected part of all periods that falls between two grid dates. */
    public double moved() {
        return mean(moved);
    }

    private double mean(Map<Amount, Double> byLevel) {
        return byLevel.entrySet().stream()
                .mapToDouble(part -> part.getValue() * Amounts.mean(part.getKey(), probabilities))
                .sum();
    }
}
