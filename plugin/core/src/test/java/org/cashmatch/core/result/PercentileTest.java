package org.cashmatch.core.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PercentileTest {
    private static double bySorting(double[] values, double[] probabilities, int sign) {
        double sum = 0;
        for (int k : IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> sign * values[i]))
                .toList()) {
            sum += probabilities[k];
            if (sum >= 0.05 - 1e-12) {
                return values[k];
            }
        }
        throw new AssertionError();
    }

    @Test
    void agreesWithSortingUnderTiesAndUnequalProbabilities() {
        Random random = new Random(7);
        for (int trial = 0; trial < 200; trial++) {
            int size = 1 + random.nextInt(trial % 2 == 0 ? 40 : 6000);
            int distinct = 1 + random.nextInt(trial % 3 == 0 ? 5 : 100_000);
            double[] values = random.ints(size, 0, distinct).asDoubleStream().toArray();
            // Weights that rise with the value mislead the sample; some are zero.
            int power = trial % 5;
            double[] weights = Arrays.stream(values)
                    .map(value -> power > 0 && random.nextInt(4) == 0 ? 0 : Math.pow(1 + value, power))
                    .toArray();
            weights[0] += power;
            double total = Arrays.stream(weights).sum();
            double[] probabilities =
                    Arrays.stream(weights).map(weight -> weight / total).toArray();
            assertThat(Percentile.lowest(0.05, probabilities).of(values))
                    .isEqualTo(bySorting(values, probabilities, 1));
            assertThat(Percentile.highest(0.05, probabilities).of(values))
                    .isEqualTo(bySorting(values, probabilities, -1));
        }
    }
}
