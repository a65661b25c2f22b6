package org.cashmatch.core.solver.workingset;

import java.util.Arrays;

/** A set of pieces of scenarios, called rows. Most scenarios have none, and the others a few. */
public final class RowList {
    private static final int[] NONE = {};

    private final int[][] pieces;
    private int size;

    public RowList(int scenarios) {
        pieces = new int[scenarios][];
        Arrays.fill(pieces, NONE);
    }

    public int size() {
        return size;
    }

    /** The pieces of one scenario, in no order; not a copy. */
    public int[] of(int scenario) {
        return pieces[scenario];
    }

    public boolean has(int scenario, int piece) {
        return position(scenario, piece) >= 0;
    }

    public void add(int scenario, int piece) {
        if (!has(scenario, piece)) {
            int count = pieces[scenario].length;
            pieces[scenario] = Arrays.copyOf(pieces[scenario], count + 1);
            pieces[scenario][count] = piece;
            size++;
        }
    }

    /** Takes out a row that is there. */
    public void remove(int scenario, int piece) {
        int[] old = pieces[scenario];
        old[position(scenario, piece)] = old[old.length - 1];
        pieces[scenario] = Arrays.copyOf(old, old.length - 1);
        size--;
    }

    private int position(int scenario, int piece) {
        int[] own = pieces[scenario];
        int position = own.length - 1;
        while (position >= 0 && own[position] != piece) {
            position--;
        }
        return position;
    }
}
