package org.cashmatch.core.lp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.machine.Parallel;

/**
 * A decision's loss in each scenario.
 *
 * @param values that of the worst period
 * @param worstPeriods the first period, from 1 to {@code N}, in which it falls
 */
public record Losses(double[] values, int[] worstPeriods) {

    /** The losses of a decision. */
    public static Losses of(LossModel model, double[] decision, Monitor monitor) {
        int[] all = IntStream.range(0, ByScenario.blockCount(model.scenarios())).toArray();
        return of(model, decision, all, ByScenario.BLOCK, monitor);
    }

    /** The same in just the first few scenarios of some blocks. */
    public static Losses of(LossModel model, double[] decision, int[] blocks, int perBlock, Monitor monitor) {
        PeriodLosses periods = new PeriodLosses(model, decision);
        Losses losses = none(model.scenarios());
        Parallel.forEach(blocks.length, i -> {
            monitor.checkCancelled();
            periods.walk(blocks[i], perBlock, (period, amounts) -> losses.raise(blocks[i], period, amounts));
        });
        return losses;
    }

    /** Losses before any period has been seen. */
    public static Losses none(int scenarios) {
        double[] values = new double[scenarios];
        Arrays.fill(values, Double.NEGATIVE_INFINITY);
        return new Losses(values, new int[scenarios]);
    }

    /** Takes in one period of one block. */
    public void raise(int block, int period, double[] losses) {
        int first = block * ByScenario.BLOCK;
        for (int k = 0; k < losses.length; k++) {
            if (losses[k] > values[first + k]) {
                values[first + k] = losses[k];
                worstPeriods[first + k] = period;
            }
        }
    }
}
