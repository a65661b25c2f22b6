package org.cashmatch.core.solver.space;

import java.util.Arrays;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.machine.Deadline;
import org.cashmatch.core.machine.Parallel;
import org.cashmatch.core.machine.SparseVector;
import org.cashmatch.core.machine.Vectors;

/**
 * The objective, {@code mu + sum over k of w_k max(pieces of k)}, as the linear function that it is near the present
 * point: each scenario stands in it by its largest piece, its <em>key</em>. A scenario with key 0 is outside the tail.
 */
public final class Tail {
    /** The multipliers of all pieces sum to 1, so any weight above that acts alike. This keeps them moderate. */
    private static final double HEAVIEST = 2;

    private static final int MOST_PARTS = 16;

    /** By scenario: its probability over that of the tail. */
    public final double[] weights;

    /** By scenario. */
    public final int[] keys;

    /** The objective's coefficient of each coordinate. */
    public final double[] gradient;

    private final Space space;
    private final Deadline deadline;
    private final SparseVector change = new SparseVector(0);

    public Tail(Space space, Deadline deadline) {
        this.space = space;
        this.deadline = deadline;
        weights = new double[space.model.scenarios()];
        keys = new int[weights.length];
        gradient = space.vector();
    }

    /** Weighs a sample for a tail of the given probability. At zero, the objective is the largest loss. */
    public void weigh(Sample sample, double probability) {
        Arrays.fill(weights, 0);
        sample.forEach(scenario -> {
            double own = sample.probabilities[scenario];
            weights[scenario] = own > 0 ? Math.min(HEAVIEST, own / probability) : 0;
        });
        sum(sample);
    }

    /** The same for the sample that is weighed already. Where all weights change by one factor, so does the gradient. */
    public void reweigh(Sample sample, double from, double to) {
        if (Vectors.largestMagnitude(weights, weights.length) * Math.max(1, from / to) < HEAVIEST) {
            gradient[space.level] -= 1;
            Arrays.setAll(gradient, i -> gradient[i] * from / to);
            gradient[space.level] += 1;
            sample.forEach(scenario -> weights[scenario] = sample.probabilities[scenario] / to);
        } else {
            weigh(sample, to);
        }
    }

    public void rekey(int scenario, int piece) {
        space.difference(scenario, piece, keys[scenario], change).addTo(gradient, weights[scenario]);
        keys[scenario] = piece;
    }

    /** CVaR's formula at the given level, which is never below CVaR itself. All unscaled. */
    public double objective(Sample sample, double[] losses, double level) {
        double[] excess = {0};
        sample.forEach(k -> excess[0] += weights[k] * Math.max(0, losses[k] - level));
        return level + excess[0];
    }

    /** Sums the gradient afresh; by blocks, which keeps the rounding small. */
    public void sum(Sample sample) {
        int count = Math.min(MOST_PARTS, 1 + sample.size() / ByScenario.BLOCK / 2);
        double[][] parts = new double[count][gradient.length];
        Parallel.forEach(count, part -> {
            SparseVector key = new SparseVector(0);
            for (int i = part; i < sample.blocks.length; i += count) {
                deadline.checkCancelled();
                double[] block = space.vector();
                int first = sample.blocks[i] * ByScenario.BLOCK;
                for (int k = first, end = first + sample.count(sample.blocks[i]); k < end; k++) {
                    space.difference(k, keys[k], 0, key).addTo(block, weights[k]);
                }
                Vectors.addMultiple(parts[part], 1, block, block.length);
            }
        });
        Arrays.fill(gradient, 0);
        gradient[space.level] = 1;
        for (double[] part : parts) {
            Vectors.addMultiple(gradient, 1, part, part.length);
        }
    }
}
