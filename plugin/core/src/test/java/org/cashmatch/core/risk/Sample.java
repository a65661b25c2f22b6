package org.cashmatch.core.risk;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Small whole losses and weights: ties, zero weights and exact hits of alpha are common, and sums are exact. */
record Sample(double[] losses, double[] weights, double total) {
    static Sample draw(Random random) {
        int size = 1 + random.nextInt(12);
        double[] weights = random.ints(size, 0, 4).asDoubleStream().toArray();
        weights[random.nextInt(size)]++;
        return new Sample(
                random.ints(size, -5, 6).asDoubleStream().toArray(),
                weights,
                Arrays.stream(weights).sum());
    }

    LossDistribution distribution() {
        return LossDistribution.of(
                losses, Arrays.stream(weights).map(weight -> weight / total).toArray());
    }

    double sum(DoubleUnaryOperator function) {
        return IntStream.range(0, losses.length)
                .mapToDouble(k -> weights[k] * function.applyAsDouble(losses[k]))
                .sum();
    }

    double least(DoubleUnaryOperator function) {
        return Arrays.stream(losses).map(function).min().orElseThrow();
    }
}
