package org.cashmatch.core.solver;

import java.util.Arrays;

/**
 * Sizes the working set, and tells how far the simplex can trust it. Once a piece has won or lost about as many
 * scenarios as were picked for it, the next ones are unseen: the set must be picked again, and wider for that piece.
 */
final class Horizon {
    private static final double LEAST_WIDTH = 30;

    /** A piece that is key to {@code n} scenarios trades about {@code sqrt(n)} of them between two samples. */
    private static final double WIDTH_PER_ROOT = 2;

    /** The share of a piece's width that may be used up. */
    private static final double USE = 0.9;

    private static final double BOOST = 2;
    private static final double DECAY = 0.9;
    private static final double SAFETY = 1.5;
    private static final int UNLIMITED = Integer.MAX_VALUE / 2;

    private final double[] boosts;
    private final int[] widths;
    private final int[] roomToWin;
    private final int[] roomToLose;
    private double growth;
    private boolean reached;

    Horizon(int periods) {
        boosts = new double[periods + 1];
        widths = new int[periods + 1];
        roomToWin = new int[periods + 1];
        roomToLose = new int[periods + 1];
        restart(0);
    }

    /** @param sampleGrowth by how many times its size the sample has just grown */
    void restart(double sampleGrowth) {
        Arrays.fill(boosts, 1);
        Arrays.fill(widths, 0);
        growth = sampleGrowth;
    }

    /**
     * By piece, how many scenarios to pick on either side.
     *
     * @param flat by piece, whether it is the same in all scenarios. Such a piece takes up any surplus or want of weight
     *     in the tail, and in a grown sample has yet to win its share of the new scenarios.
     */
    int[] widths(Sample sample, Tail tail, boolean[] flat) {
        int[] keyed = new int[boosts.length];
        double[] weight = {0, 0};
        sample.forEach(scenario -> {
            keyed[tail.keys[scenario]]++;
            weight[tail.keys[scenario] == 0 ? 0 : 1] += tail.weights[scenario];
        });
        int size = sample.size();
        int inTail = size - keyed[0];
        double misfits = SAFETY * Math.abs(weight[1] - 1) * size / (weight[0] + weight[1]);
        keyed[0] = inTail;
        for (int piece = 0; piece < widths.length; piece++) {
            boolean strained = 2 * Math.min(roomToWin[piece], roomToLose[piece]) < widths[piece];
            boosts[piece] = Math.min(size, strained ? BOOST * boosts[piece] : Math.max(1, DECAY * boosts[piece]));
            double width = boosts[piece] * (LEAST_WIDTH + WIDTH_PER_ROOT * Math.sqrt(keyed[piece]));
            width += flat[piece] ? misfits : misfits * keyed[piece] / Math.max(1, inTail);
            width += flat[piece] && piece > 0 ? SAFETY * growth * keyed[piece] : 0;
            widths[piece] = (int) Math.min(size + 1, width);
        }
        growth = 0;
        return widths.clone();
    }

    void reset(Selection selection) {
        reached = false;
        for (int piece = 0; piece < widths.length; piece++) {
            int room = (int) (USE * widths[piece]);
            roomToWin[piece] = selection.entering[piece].isFull() ? room : UNLIMITED;
            roomToLose[piece] = selection.leaving[piece].isFull() ? room : UNLIMITED;
        }
    }

    /** A piece has reached the top of one more scenario, as its key or tied with that. */
    void win(int piece) {
        roomToLose[piece]++;
        spend(roomToWin, piece);
    }

    /** A piece has left the top of one scenario. */
    void lose(int piece) {
        roomToWin[piece]++;
        spend(roomToLose, piece);
    }

    private void spend(int[] room, int piece) {
        if (--room[piece] == 0) {
            boosts[piece] *= BOOST;
            reached = true;
        }
    }

    /** A key was found out of date and changed; the change may be undone in plain sight. */
    void corrected(int from, int to) {
        roomToWin[from]++;
        roomToLose[to]++;
    }

    boolean isReached() {
        return reached;
    }

    /** Gives up the present set, and widens the next one for every piece. */
    void widenAll() {
        reached = true;
        Arrays.setAll(boosts, piece -> BOOST * boosts[piece]);
    }
}
