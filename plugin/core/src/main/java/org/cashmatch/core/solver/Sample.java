package org.cashmatch.core.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.cashmatch.core.lp.Losses;
import org.cashmatch.core.lp.Problem;
import org.cashmatch.core.lp.Shortfalls;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.machine.Parallel;
import org.cashmatch.core.machine.Vectors;
import org.cashmatch.core.risk.LossDistribution;

/**
 * Some of the scenarios: the first few of every so many blocks. So it needs no copy of the prices, and is spread over
 * the whole set even where that is sorted by severity.
 */
final class Sample {
    private static final int GROWTH = 4;
    private static final int FEWEST_PER_BLOCK = 64;

    /** A smaller sample is a worse start than the {@link Stress} scenario. */
    private static final int SMALLEST = 300;

    /** The blocks that are drawn on. */
    final int[] blocks;

    /** The most scenarios that are taken from each. */
    final int perBlock;

    /** By scenario, and zero outside the sample. They sum to 1. */
    final double[] probabilities;

    private final int scenarios;

    private Sample(Problem problem, int perBlock, int stride) {
        this.perBlock = perBlock;
        scenarios = problem.scenarios();
        blocks = IntStream.iterate(0, block -> block < ByScenario.blockCount(scenarios), block -> block + stride)
                .toArray();
        if (size() == scenarios) {
            probabilities = problem.probabilities();
            return;
        }
        probabilities = new double[scenarios];
        double[] total = {0};
        forEach(scenario -> total[0] += problem.probabilities()[scenario]);
        forEach(scenario -> probabilities[scenario] = total[0] > 0 ? problem.probabilities()[scenario] / total[0] : 0);
    }

    static Sample all(Problem problem) {
        return new Sample(problem, ByScenario.BLOCK, 1);
    }

    /** Ever larger samples, each of which holds the one before. The last is smaller than the whole set. */
    static List<Sample> ladder(Problem problem) {
        List<Sample> ladder = new ArrayList<>();
        int perBlock = ByScenario.BLOCK;
        int stride = 1;
        for (int size = problem.scenarios(); ; ) {
            if (perBlock > FEWEST_PER_BLOCK) {
                perBlock /= GROWTH;
            } else {
                stride *= GROWTH;
            }
            Sample sample = new Sample(problem, perBlock, stride);
            if (sample.size() < SMALLEST) {
                return ladder;
            }
            if (2 * sample.size() <= size && sample.isPossible()) {
                ladder.add(0, sample);
                size = sample.size();
            }
        }
    }

    int size() {
        return IntStream.of(blocks).map(this::count).sum();
    }

    /** The number of scenarios taken from a block. */
    int count(int block) {
        return Math.min(perBlock, scenarios - block * ByScenario.BLOCK);
    }

    void forEach(IntConsumer action) {
        for (int block : blocks) {
            for (int i = 0, count = count(block); i < count; i++) {
                action.accept(block * ByScenario.BLOCK + i);
            }
        }
    }

    /** A plan's losses, by scenario; only those in the sample are worked out. */
    Losses losses(Problem problem, double[] units, Watch watch) {
        Shortfalls shortfalls = new Shortfalls(problem, units);
        Losses losses = Losses.none(scenarios);
        Parallel.forEach(blocks.length, i -> {
            watch.checkCancelled();
            shortfalls.walk(blocks[i], perBlock, (period, amounts) -> losses.raise(blocks[i], period, amounts));
        });
        return losses;
    }

    /** The distribution of losses that are given by scenario. */
    LossDistribution distribution(double[] losses) {
        return LossDistribution.of(losses, probabilities);
    }

    private boolean isPossible() {
        return Vectors.largestMagnitude(probabilities, scenarios) > 0;
    }
}
