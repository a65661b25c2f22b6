package org.cashmatch.core.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.cashmatch.core.job.Monitor;
import org.junit.jupiter.api.Test;

class LossDistributionTest {
    private static final Offset<Double> CLOSE = within(1e-10);

    @Test
    void measuresMatchTheirDefinitions() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            Sample sample = Sample.draw(random);
            double total = sample.total();
            double below = random.nextInt((int) (2 * total)) / 2.0;
            double alpha = below / total;
            double z = random.nextInt(-12, 13) / 2.0;
            double var = sample.least(v -> sample.sum(loss -> loss <= v ? 1 : 0) > below ? v : 99);
            double cvar = sample.least(v -> v + sample.sum(loss -> Math.max(0, loss - v)) / (total - below));
            // Formula (1) is least at lambda = 0 or at a kink, lambda = 1 / (z - v).
            double bpoe = Math.min(
                    1, sample.least(v -> v < z ? sample.sum(loss -> Math.max(0, loss - v)) / total / (z - v) : 1));
            double poe = sample.sum(loss -> loss > z ? 1 : 0) / total;

            LossDistribution losses = sample.distribution();
            assertThat(losses.var(alpha)).isEqualTo(var);
            assertThat(losses.cvar(alpha)).isCloseTo(cvar, CLOSE);
            assertThat(losses.poe(z, 0)).isCloseTo(poe, CLOSE);
            assertThat(losses.bpoe(z, 0)).isCloseTo(bpoe, CLOSE);
            assertThat(losses.lowerBpoe(z, 0)).isCloseTo(poe == 0 ? 0 : bpoe, CLOSE);
        }
    }

    @Test
    void statementsOneAndTwoHold() {
        Random random = new Random(2);
        for (int trial = 0; trial < 2000; trial++) {
            LossDistribution losses = Sample.draw(random).distribution();
            double alpha = random.nextDouble(0.01, 0.99);
            double z = random.nextInt(-12, 13) / 2.0;
            if (losses.bpoe(z, 0) <= 1 - alpha) {
                assertThat(losses.cvar(alpha)).isLessThanOrEqualTo(z);
            }
            assertThat(losses.bpoe(losses.cvar(alpha) + 1e-6, 0)).isLessThan(1 - alpha);
            assertThat(losses.lowerBpoe(z, 0) <= 1 - alpha).isEqualTo(losses.cvar(alpha) <= z);
        }
    }

    @Test
    void everyIntervalHoldsItsEstimate() {
        Random random = new Random(3);
        for (int trial = 0; trial < 1000; trial++) {
            LossDistribution losses = Sample.draw(random).distribution();
            double alpha = random.nextInt(20) / 20.0;
            double z = random.nextInt(-12, 13) / 2.0;
            Confidence confidence = new Confidence(losses, Monitor.SILENT);
            assertHolds(confidence.var(alpha), losses.var(alpha));
            assertHolds(confidence.cvar(alpha), losses.cvar(alpha));
            assertHolds(confidence.poe(z, 0), losses.poe(z, 0));
            assertHolds(confidence.bpoe(z, 0), losses.bpoe(z, 0));
            assertHolds(confidence.lowerBpoe(z, 0), losses.lowerBpoe(z, 0));
        }
    }

    @Test
    void roundingInAMillionProbabilitiesDoesNotMoveVar() {
        double[] losses = IntStream.range(0, 1_000_000).asDoubleStream().toArray();
        double[] probabilities = Arrays.stream(losses)
                .map(loss -> loss % 2 == 0 ? 0.3e-6 : 1.7e-6)
                .toArray();
        LossDistribution distribution = LossDistribution.of(losses, probabilities);
        for (int perMille = 0; perMille < 1000; perMille++) {
            assertThat(distribution.var(perMille / 1000.0)).isEqualTo(1000.0 * perMille);
        }
    }

    @Test
    void lossesWithinTheToleranceTieWithTheThreshold() {
        LossDistribution losses = LossDistribution.of(new double[] {1e-9, -1e-9, -3, -4});
        assertThat(losses.poe(0, 1e-8)).isZero();
        assertThat(losses.bpoe(0, 1e-8)).isEqualTo(0.5);
        assertThat(losses.lowerBpoe(0, 1e-8)).isZero();
        assertThat(losses.poe(0, 0)).isEqualTo(0.25);
    }

    @Test
    void refusesWhatIsNoDistribution() {
        double[] one = {1};
        assertThatIllegalArgumentException().isThrownBy(() -> LossDistribution.of(new double[] {Double.NaN}));
        assertThatIllegalArgumentException().isThrownBy(() -> LossDistribution.of(one, new double[1]));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LossDistribution.of(one).cvar(1));
    }

    private static void assertHolds(Interval interval, double estimate) {
        assertThat(interval.high() - interval.low()).isFinite();
        assertThat(estimate).isBetween(interval.low(), interval.high());
    }
}
