package org.cashmatch.core.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.cashmatch.core.input.cell.Messages;
import org.cashmatch.core.job.CancelledException;
import org.cashmatch.core.job.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counts how often the intervals hold true values that are known in closed form. */
class ConfidenceTest {
    private static final int SAMPLES = 600;

    /** Unit exponential losses, drawn with the given mean and weighted back. */
    @ParameterizedTest
    @CsvSource({"200, 0.9, 1", "1000, 0.9, 1", "2000, 0.99, 1", "200, 0.1, 1", "500, 0.99, 3"})
    void coversAnExponentialTail(int size, double alpha, double drawnMean) {
        double var = -Math.log(1 - alpha);
        assertCoverage(alpha, var, var + 1, (1 - alpha) / Math.E, random -> {
            double[] losses =
                    random.doubles(size).map(u -> -drawnMean * Math.log(1 - u)).toArray();
            return LossDistribution.of(
                    losses,
                    Arrays.stream(losses).map(x -> Math.exp(x / drawnMean - x)).toArray());
        });
    }

    @Test
    void coversUniformLosses() {
        assertCoverage(
                0.9,
                0.9,
                0.95,
                0.05,
                random -> LossDistribution.of(random.doubles(400).toArray()));
    }

    @Test
    void aSampleWithNoShortfallStillAllowsForSome() {
        Confidence confidence =
                new Confidence(LossDistribution.of(new Random(1).doubles(1000).toArray()), Monitor.SILENT);
        assertThat(confidence.poe(2, 0).high()).isBetween(0.003, 0.005);
        assertThat(confidence.bpoe(2, 0).low()).isZero();
        assertThat(confidence.bpoe(2, 0).high()).isBetween(0.006, 0.015);
    }

    @Test
    void aBpoeOfOneIsCertainOnlyWellBelowTheMean() {
        LossDistribution losses =
                LossDistribution.of(new Random(1).doubles(1000).toArray());
        Confidence confidence = new Confidence(losses, Monitor.SILENT);
        assertThat(confidence.bpoe(0.3, 0)).isEqualTo(new Interval(1, 1));
        assertThat(confidence.bpoe(losses.mean() - 1e-3, 0).low()).isBetween(0.94, 0.99);
    }

    /** With no excess, the bound is that of a Poisson count of 0: minus the logarithm of the doubt, in records. */
    @ParameterizedTest
    @CsvSource({"0.5", "0.95", "0.999"})
    void aSampleOfTiesIsBoundedByTheLossesThatItMayHaveMissed(double probability) {
        Confidence ties = new Confidence(LossDistribution.of(new double[1000]), Monitor.SILENT);
        assertThat(ties.cvarAtMost(0.9, probability, 7))
                .isCloseTo(-Math.log(1 - probability) * 7 / 100, withinPercentage(3));
        assertThat(ties.cvarAtMost(0.9, probability, 0)).isZero();
    }

    /** The threshold is the true CVaR, so the true bPOE is {@code 1 - alpha}. */
    private static void assertCoverage(
            double alpha, double var, double cvar, double poe, Function<Random, LossDistribution> draw) {
        Random random = new Random(7);
        double[] truths = {var, cvar, poe, 1 - alpha, 1 - alpha};
        double[] covered = new double[truths.length];
        for (int sample = 0; sample < SAMPLES; sample++) {
            Confidence of = new Confidence(draw.apply(random), Monitor.SILENT);
            List<Interval> intervals =
                    List.of(of.var(alpha), of.cvar(alpha), of.poe(cvar, 0), of.bpoe(cvar, 0), of.lowerBpoe(cvar, 0));
            for (int m = 0; m < truths.length; m++) {
                if (intervals.get(m).low() <= truths[m]
                        && truths[m] <= intervals.get(m).high()) {
                    covered[m] += 1.0 / SAMPLES;
                }
            }
        }
        assertThat(Arrays.stream(covered)).allSatisfy(share -> assertThat(share).isBetween(0.925, 0.995));
    }

    @Test
    void theSearchForABpoesIntervalCanBeCancelled() {
        Confidence confidence = new Confidence(LossDistribution.of(new double[] {-3, -2, 1}), Messages.CANCELLED);
        assertThatThrownBy(() -> confidence.bpoe(0, 0)).isInstanceOf(CancelledException.class);
    }
}
