package org.cashmatch.core.solver;

import java.util.Arrays;

/**
 * Tells how far the simplex can trust its working set. Once a piece has won or lost as many scenarios as were picked
 * for it, the next ones are unseen: the set must be picked again, and wider for that piece.
 */
final class Horizon {
    private static final double LEAST_WIDTH = 30;

    /** A piece that is key to {@code n} scenarios trades about {@code sqrt(n)} of them between two samples. */
    private static final double WIDTH_PER_ROOT = 2;

    private static final double DECAY = 0.85;

    private final double[] boosts;
    private final int[] roomToWin;
    private final int[] roomToLose;
    private boolean reached;
    private static final double USE = 0.9;

    Horizon(int periods) {
        boosts = new double[periods + 1];
        Arrays.fill(boosts, 1);
        roomToWin = new int[periods + 1];
        roomToLose = new int[periods + 1];
    }

    /** By piece, how many scenarios to pick on either side. */
    int[] widths(Sample sample, Tail tail) {
        int[] keyed = new int[boosts.length];
        sample.forEach(scenario -> keyed[tail.keys[scenario]]++);
        int size = sample.size();
        keyed[0] = Math.min(keyed[0], size - keyed[0]);
        int[] widths = new int[keyed.length];
        for (int piece = 0; piece < widths.length; piece++) {
            double width = boosts[piece] * (LEAST_WIDTH + WIDTH_PER_ROOT * Math.sqrt(keyed[piece]));
            widths[piece] = (int) Math.min(size + 1, width);
            boosts[piece] = Math.max(1, DECAY * Math.min(size, boosts[piece]));
        }
        return widths;
    }

    void reset(Selection selection, int[] widths) {
        reached = false;
        for (int piece = 0; piece < widths.length; piece++) {
            roomToWin[piece] = selection.entering[piece].isFull() ? (int) (USE * widths[piece]) : Integer.MAX_VALUE / 2;
            roomToLose[piece] = selection.leaving[piece].isFull() ? (int) (USE * widths[piece]) : Integer.MAX_VALUE / 2;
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
        if (--room[piece] <= 0) {
            boosts[piece] *= 2;
            reached = true;
        }
    }

    boolean isReached() {
        return reached;
    }

    /** Gives up the present set, and widens the next one for every piece. */
    void widenAll() {
        reached = true;
        Arrays.setAll(boosts, piece -> 2 * boosts[piece]);
    }
}
