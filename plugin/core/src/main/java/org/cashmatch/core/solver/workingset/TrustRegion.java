package org.cashmatch.core.solver.workingset;

import java.util.Arrays;
import org.cashmatch.core.solver.space.Sample;
import org.cashmatch.core.solver.space.Tail;

/**
 * Sizes the working set, and tells how far the simplex can trust it. Once a piece has won or lost about as many
 * scenarios as were picked for it, the next ones are unseen: the set must be picked again, and wider for that piece.
 */
public final class TrustRegion {
    /**
     * By piece, how many scenarios to pick.
     *
     * @param near of those that are nearest to taking it as their key, and as many that are nearest to giving it up
     * @param highest of those in which it is highest
     */
    record Widths(int[] near, int[] highest) {}

    private static final double LEAST_WIDTH = 20;

    /** Of all periods together. Where they are few, a pass costs far more than watching so many. */
    private static final double LEAST_TOTAL_WIDTH = 200;

    /** A piece that is key to {@code n} scenarios trades about {@code sqrt(n)} of them between two samples. */
    private static final double WIDTH_PER_ROOT = 2;

    private static final int LEAST_HIGHEST = 10;
    private static final int MOST_HIGHEST = 40;

    /** The share of a piece's width that may be used up. */
    private static final double USE = 0.8;

    /** A piece that used half its width gets this many times as much in the next set. */
    private static final double BOOST = 2;

    /** The boost of any other piece shrinks by this factor. */
    private static final double DECAY = 0.9;

    /** Where the tail's weight is not 1, room is left for this many times the scenarios that must enter or leave it. */
    private static final double SAFETY = 1.5;

    private static final int UNLIMITED = Integer.MAX_VALUE / 2;

    private final double[] boosts;
    private final int[] widths;
    private final int[] roomToWin;
    private final int[] roomToLose;
    private boolean reached;

    public TrustRegion(int periods) {
        boosts = new double[periods + 1];
        widths = new int[periods + 1];
        roomToWin = new int[periods + 1];
        roomToLose = new int[periods + 1];
        restart();
    }

    public void restart() {
        Arrays.fill(boosts, 1);
        Arrays.fill(widths, 0);
        Arrays.fill(roomToWin, UNLIMITED);
        Arrays.fill(roomToLose, UNLIMITED);
    }

    public Widths widths(Sample sample, Tail tail) {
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
        int[] highest = new int[boosts.length];
        for (int piece = 0; piece < widths.length; piece++) {
            int room = Math.min(roomToWin[piece], roomToLose[piece]);
            double factor = 2 * room >= widths[piece] ? DECAY : room > 0 ? BOOST : BOOST * BOOST;
            boosts[piece] = Math.max(1, Math.min(size, factor * boosts[piece]));
            double width = boosts[piece]
                    * (Math.max(LEAST_WIDTH, LEAST_TOTAL_WIDTH / (widths.length - 1))
                            + WIDTH_PER_ROOT * Math.sqrt(keyed[piece]));
            width += piece == 0 ? misfits : misfits * keyed[piece] / Math.max(1, inTail);
            widths[piece] = (int) Math.min(size + 1, width);
            highest[piece] = Math.min(MOST_HIGHEST, LEAST_HIGHEST + 2 * keyed[piece]);
        }
        return new Widths(widths.clone(), highest);
    }

    public void reset(Selection selection) {
        reached = false;
        for (int piece = 0; piece < widths.length; piece++) {
            int room = (int) (USE * widths[piece]);
            roomToWin[piece] = selection.entering[piece].isFull() ? room : UNLIMITED;
            roomToLose[piece] = selection.leaving[piece].isFull() ? room : UNLIMITED;
        }
    }

    /** A piece has reached the top of one more scenario, as its key or tied with that. */
    public void win(int piece) {
        roomToLose[piece]++;
        spend(roomToWin, piece);
    }

    /** A piece has left the top of one scenario. */
    public void lose(int piece) {
        roomToWin[piece]++;
        spend(roomToLose, piece);
    }

    private void spend(int[] room, int piece) {
        reached |= --room[piece] < (USE - 1) * widths[piece];
    }

    /** Whether one piece may take scenarios from another. */
    public boolean allows(int winner, int loser) {
        return roomToWin[winner] > 0 && roomToLose[loser] > 0;
    }

    /** A key was found out of date and changed; the change may be undone in plain sight. */
    public void corrected(int from, int to) {
        roomToWin[from]++;
        roomToLose[to]++;
    }

    public boolean isReached() {
        return reached;
    }

    /** Gives up the present set, and widens the next one for every piece. */
    public void widenAll() {
        reached = true;
        Arrays.setAll(boosts, piece -> BOOST * boosts[piece]);
    }
}
