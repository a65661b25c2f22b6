package org.cashmatch.core.input.scenario;

import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.machine.Heap;

/**
 * Refuses a table of numbers by scenario that will not fit the heap. The share of the table that the first numbers took
 * tells the size of the whole, so the refusal comes at the start. Where the size is unknown it comes as the heap fills.
 */
public final class HeapWatch {
    private static final long FIRST_CHECK = 1 << 20;
    private static final long BETWEEN_CHECKS = 8 << 20;

    /** An id and its place in the index. Sorting the ids at the end takes a third as much again. */
    private static final long BYTES_PER_ID = 120;

    private static final double OVERHEAD = 1.03;

    private final String what;
    private final ScenarioIds ids;
    private long numbers;
    private long allocated;
    private long nextCheck = FIRST_CHECK;

    public HeapWatch(String table, ScenarioIds ids) {
        this.ids = ids;
        what = "Reading " + table;
    }

    /** Counts the numbers of the cursor's row, and the bytes that were allocated for them. */
    public void stored(int count, long bytes, Cells cells) {
        numbers += count;
        allocated += bytes;
        long held = allocated + BYTES_PER_ID * ids.size();
        if (held >= nextCheck) {
            nextCheck = held + BETWEEN_CHECKS;
            double read = cells.fractionRead();
            double whole = read > 0 ? OVERHEAD * Double.BYTES * numbers / read : 0;
            Heap.require(Math.max((long) whole - allocated, BETWEEN_CHECKS) + BYTES_PER_ID / 3 * ids.size(), what);
        }
    }
}
