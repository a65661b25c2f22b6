package org.cashmatch.core.input.scenario;

import java.util.Arrays;
import org.cashmatch.core.machine.ByScenario;

/** One number a scenario, for a reader that does not yet know how many scenarios there are. It grows without copying. */
public final class GrowingValues {
    private static final int BLOCK = ByScenario.BLOCK;
    private static final int FIRST_LENGTH = 8;
    private static final double[] NONE = {};

    private double[][] blocks = {};

    /** Zero where nothing has been set. */
    public double get(int scenario) {
        double[] block = scenario / BLOCK < blocks.length ? blocks[scenario / BLOCK] : NONE;
        return scenario % BLOCK < block.length ? block[scenario % BLOCK] : 0;
    }

    /** Sets a number, and returns the bytes that were allocated to hold it. */
    public int set(int scenario, double value) {
        int block = scenario / BLOCK;
        int at = scenario % BLOCK;
        int allocated = block < blocks.length && at < blocks[block].length ? 0 : grow(block, at);
        blocks[block][at] = value;
        return allocated;
    }

    /** The array that holds a scenario which has been set, at {@code scenario % BLOCK}; not a copy. */
    double[] blockOf(int scenario) {
        return blocks[scenario / BLOCK];
    }

    /** Only the first block starts short, so that a few scenarios of many periods and bonds take little room. */
    private int grow(int block, int at) {
        int count = blocks.length;
        if (block >= count) {
            blocks = Arrays.copyOf(blocks, Math.max(block + 1, count + count / 2));
            Arrays.fill(blocks, count, blocks.length, NONE);
        }
        int before = blocks[block].length;
        int length = block > 0 ? BLOCK : Math.min(BLOCK, Math.max(FIRST_LENGTH, 2 * Integer.highestOneBit(at)));
        blocks[block] = Arrays.copyOf(blocks[block], length);
        return (length - before + blocks.length - count) * Double.BYTES;
    }

    /** Gives zeros in place of the numbers. Nothing is left here. */
    ByScenario zeros(int scenarios) {
        blocks = new double[0][];
        return ByScenario.zeros(scenarios);
    }

    /** Hands the numbers over, with scenario {@code order[k]} in place {@code k}. Nothing is left here. */
    public ByScenario finish(int[] order) {
        double[][] finished = new double[ByScenario.blockCount(order.length)][];
        for (int block = 0; block < finished.length; block++) {
            int first = block * BLOCK;
            int length = Math.min(BLOCK, order.length - first);
            boolean inPlace = block < blocks.length && blocks[block].length == length;
            for (int i = first; inPlace && i < first + length; i++) {
                inPlace = order[i] == i;
            }
            finished[block] = inPlace ? blocks[block] : new double[length];
            for (int i = 0; !inPlace && i < length; i++) {
                finished[block][i] = get(order[first + i]);
            }
        }
        blocks = new double[0][];
        return ByScenario.ofBlocks(finished);
    }
}
