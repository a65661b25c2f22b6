package org.cashmatch.core.solver;

import java.util.Arrays;

/** Collects the rows of a {@link WorkingSet}: pieces of scenarios, each packed into a number that sorts by scenario. */
final class RowList {
    private long[] rows = new long[1024];
    private int size;

    static int scenario(long row) {
        return (int) (row >>> 32);
    }

    static int piece(long row) {
        return (int) row;
    }

    void add(int scenario, int piece) {
        if (size == rows.length) {
            rows = Arrays.copyOf(rows, 2 * size);
        }
        rows[size++] = (long) scenario << 32 | piece;
    }

    /** The distinct rows, sorted. */
    long[] sorted() {
        Arrays.sort(rows, 0, size);
        int distinct = 0;
        for (int i = 0; i < size; i++) {
            if (distinct == 0 || rows[i] != rows[distinct - 1]) {
                rows[distinct++] = rows[i];
            }
        }
        size = distinct;
        return Arrays.copyOf(rows, size);
    }
}
