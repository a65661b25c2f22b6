package org.cashmatch.core.machine;

import java.util.Arrays;

/**
 * One number for each scenario, such as a bond's price at one date.
 *
 * <p>The numbers lie in blocks. A block fits the first-level cache, is the unit of parallel work, and is an array of
 * its own, which the JIT needs to vectorise a loop over it. A reader can add blocks without copying, and the garbage
 * collector wastes no space on large arrays. Whoever makes one fills it; after that it is only read.
 */
public final class ByScenario {
    /** Scenarios in every block but the last. */
    public static final int BLOCK = 1024;

    private final double[][] blocks;

    private ByScenario(double[][] blocks) {
        this.blocks = blocks;
    }

    /** Zeros for at least one scenario. */
    public static ByScenario zeros(int scenarios) {
        double[][] blocks = new double[blockCount(scenarios)][];
        Arrays.setAll(blocks, block -> new double[Math.min(BLOCK, scenarios - block * BLOCK)]);
        return new ByScenario(blocks);
    }

    /** A copy of the values. */
    public static ByScenario of(double... values) {
        ByScenario copy = zeros(values.length);
        for (int block = 0; block < copy.blocks.length; block++) {
            System.arraycopy(values, block * BLOCK, copy.blocks[block], 0, copy.blocks[block].length);
        }
        return copy;
    }

    /** Takes over blocks of {@link #BLOCK} numbers each, the last one holding just the rest. */
    public static ByScenario ofBlocks(double[][] blocks) {
        return new ByScenario(blocks);
    }

    /** The number of blocks that so many scenarios take. */
    public static int blockCount(int scenarios) {
        return (scenarios + BLOCK - 1) / BLOCK;
    }

    /** The number of scenarios. */
    public int size() {
        return (blocks.length - 1) * BLOCK + blocks[blocks.length - 1].length;
    }

    public double get(int scenario) {
        return blocks[scenario / BLOCK][scenario % BLOCK];
    }

    public void set(int scenario, double value) {
        blocks[scenario / BLOCK][scenario % BLOCK] = value;
    }

    /** The numbers from scenario {@code block * BLOCK} on; not a copy. */
    public double[] block(int block) {
        return blocks[block];
    }
}
