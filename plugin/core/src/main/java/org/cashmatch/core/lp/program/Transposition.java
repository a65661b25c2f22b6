package org.cashmatch.core.lp.program;

import org.cashmatch.core.job.Monitor;

/**
 * Reads a program, which is made row by row, column by column. Each pass over the rows collects as many columns as fit
 * a fixed room, so a program of any size can be written. A pass hands its first column straight on, however long.
 */
final class Transposition {
    /** The objective's place among the rows. */
    static final int OBJECTIVE = -1;

    /** Receives the entries of a program. */
    @FunctionalInterface
    interface EntryVisitor {
        void visit(int row, int column, double value);
    }

    private static final int ROWS_PER_CHECK = 1 << 10;

    private final LinearProgram program;
    private final EntryVisitor visitor;
    private final Monitor monitor;

    /** The entry in hand: a row may name a column twice, and MPS may not. */
    private int heldRow = OBJECTIVE;

    private int heldColumn;

    private double heldValue;

    Transposition(LinearProgram program, EntryVisitor visitor, Monitor monitor) {
        this.program = program;
        this.visitor = visitor;
        this.monitor = monitor;
    }

    /**
     * Visits the columns in order, and each one's entries by rising row. The objective's is always among them, if only
     * as a zero.
     *
     * @param room the most entries to hold at a time
     */
    void run(int room) {
        int[] lengths = new int[program.columns()];
        forEachEntry((row, column, value) -> lengths[column]++);
        for (int first = 0, end; first < lengths.length; first = end) {
            int held = 0;
            for (end = first + 1; end < lengths.length && lengths[end] <= room - held; end++) {
                held += lengths[end];
            }
            pass(first, end, lengths, held);
        }
    }

    private void pass(int first, int end, int[] lengths, int held) {
        int[] rows = new int[held];
        double[] values = new double[held];
        int[] next = new int[end - first];
        for (int i = 2; i < next.length; i++) {
            next[i] = next[i - 1] + lengths[first + i - 1];
        }
        forEachEntry((row, column, value) -> {
            if (column == first) {
                add(row, column, value);
            } else if (column > first && column < end) {
                int at = next[column - first]++;
                rows[at] = row;
                values[at] = value;
            }
        });
        for (int i = 1, at = 0; i < next.length; i++) {
            add(OBJECTIVE, first + i, 0);
            for (; at < next[i]; at++) {
                add(rows[at], first + i, values[at]);
            }
        }
        add(OBJECTIVE, end, 0);
    }

    private void add(int row, int column, double value) {
        if (row != heldRow || column != heldColumn) {
            visitor.visit(heldRow, heldColumn, heldValue);
            heldRow = row;
            heldColumn = column;
            heldValue = 0;
        }
        heldValue += value;
    }

    private void forEachEntry(EntryVisitor entries) {
        for (int row = OBJECTIVE; row < program.rows(); row++) {
            if (row % ROWS_PER_CHECK == 0) {
                monitor.checkCancelled();
            }
            Sum sum = row == OBJECTIVE ? program.objective() : program.row(row);
            for (int term = 0; term < sum.size(); term++) {
                entries.visit(row, sum.column(term), sum.coefficient(term));
            }
        }
    }
}
