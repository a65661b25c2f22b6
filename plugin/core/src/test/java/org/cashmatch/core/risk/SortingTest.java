package org.cashmatch.core.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.cashmatch.core.job.CancelledException;
import org.cashmatch.core.job.Monitor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SortingTest {
    private static final int RUN = Sorting.RUN;

    /** Lets so many looks pass, and cancels from then on. */
    private record CancelAfter(AtomicInteger looks) implements Monitor {
        @Override
        public void warn(String message) {}

        @Override
        public boolean isCancelled() {
            return looks.getAndDecrement() <= 0;
        }
    }

    private static double[] withTies(int size) {
        return new Random(size).ints(size, -RUN, RUN).asDoubleStream().toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, RUN, RUN + 1, 2 * RUN, 3 * RUN - 1, 4 * RUN + 7})
    void agreesWithJavasSort(int size) {
        double[] expected = withTies(size);
        Arrays.sort(expected);
        assertThat(Arrays.mismatch(Sorting.rising(withTies(size), Monitor.SILENT), expected))
                .isEqualTo(-1);
    }

    /** Four runs take a pass to sort and two to merge, and unequal weights one more to find their places. */
    @ParameterizedTest
    @CsvSource({"1,3", "2,4"})
    void aDistributionLooksForACancelInEveryRunOfEveryPass(double firstWeight, int passes) {
        double[] weights = new double[4 * RUN];
        Arrays.fill(weights, 1);
        weights[0] = firstWeight;
        Monitor atTheLastRun = new CancelAfter(new AtomicInteger(4 * passes - 1));
        assertThatThrownBy(() -> LossDistribution.of(withTies(weights.length), weights, atTheLastRun))
                .isInstanceOf(CancelledException.class);
    }
}
