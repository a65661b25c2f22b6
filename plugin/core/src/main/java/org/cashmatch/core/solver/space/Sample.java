package org.cashmatch.core.solver.space;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Losses;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.machine.Deadline;
import org.cashmatch.core.machine.Vectors;
import org.cashmatch.core.risk.LossDistribution;

/**
 * Some of the scenarios: the first few of every so many blocks. So it needs no copy of the coefficients, and is spread over
 * the whole set even where that is sorted by severity.
 */
public final class Sample {
    private static final int GROWTH = 4;
    private static final int FEWEST_PER_BLOCK = 64;

    /** A smaller sample is a worse start than the {@link StressScenario} scenario. */
    private static final int SMALLEST = 300;

    /** The blocks that are drawn on. */
    public final int[] blocks;

    /** The most scenarios that are taken from each. */
    final int perBlock;

    /** By scenario, and zero outside the sample. They sum to 1. */
    public final double[] probabilities;

    private final int scenarios;

    private Sample(LossModel model, int perBlock, int stride) {
        this.perBlock = perBlock;
        scenarios = model.scenarios();
        blocks = IntStream.iterate(0, block -> block < ByScenario.blockCount(scenarios), block -> block + stride)
                .toArray();
        if (size() == scenarios) {
            probabilities = model.probabilities();
            return;
        }
        probabilities = new double[scenarios];
        double[] total = {0};
        forEach(scenario -> total[0] += model.probabilities()[scenario]);
        forEach(scenario -> probabilities[scenario] = total[0] > 0 ? model.probabilities()[scenario] / total[0] : 0);
    }

    public static Sample all(LossModel model) {
        return new Sample(model, ByScenario.BLOCK, 1);
    }

    /** Ever larger samples, each of which holds the one before. The last is smaller than the whole set. */
    public static List<Sample> nested(LossModel model) {
        List<Sample> nested = new ArrayList<>();
        int perBlock = ByScenario.BLOCK;
        int stride = 1;
        for (int size = model.scenarios(); ; ) {
            if (perBlock > FEWEST_PER_BLOCK) {
                perBlock /= GROWTH;
            } else {
                stride *= GROWTH;
            }
            Sample sample = new Sample(model, perBlock, stride);
            if (sample.size() < SMALLEST) {
                return nested;
            }
            if (2 * sample.size() <= size && sample.isPossible()) {
                nested.add(0, sample);
                size = sample.size();
            }
        }
    }

    public int size() {
        return IntStream.of(blocks).map(this::count).sum();
    }

    /** The number of scenarios taken from a block. */
    public int count(int block) {
        return Math.min(perBlock, scenarios - block * ByScenario.BLOCK);
    }

    public void forEach(IntConsumer action) {
        for (int block : blocks) {
            for (int i = 0, count = count(block); i < count; i++) {
                action.accept(block * ByScenario.BLOCK + i);
            }
        }
    }

    /** A decision's losses, by scenario; only those in the sample are worked out. */
    public Losses losses(LossModel model, double[] decision, Deadline deadline) {
        return Losses.of(model, decision, blocks, perBlock, deadline.monitor());
    }

    /** The mean of the losses in a tail of some probability; at zero, the largest. */
    public double cvar(double[] losses, double probability) {
        LossDistribution sorted = distribution(losses);
        return 1 - probability < 1 ? sorted.cvar(1 - probability) : sorted.largest();
    }

    /** The distribution of losses that are given by scenario. */
    public LossDistribution distribution(double[] losses) {
        return LossDistribution.of(losses, probabilities);
    }

    private boolean isPossible() {
        return Vectors.largestMagnitude(probabilities, scenarios) > 0;
    }
}
