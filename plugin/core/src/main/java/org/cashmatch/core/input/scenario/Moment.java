package org.cashmatch.core.input.scenario;

import java.util.Arrays;
import java.util.BitSet;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.machine.ByScenario;
import org.jspecify.annotations.Nullable;

/** What a scenario table says about one of its times, while it is read. Scenarios are in order of appearance. */
final class Moment {
    /** Rows that are stored together. One at a time, each price would cost several cache misses. */
    private static final int TILE = 32;

    /** The scenarios that have a row at this time. */
    final BitSet scenarios = new BitSet();

    final long firstRow;
    final int firstScenario;
    double time;

    /** The moment that came after this one last time, and most likely will again. */
    Moment next = this;

    private Prices[] prices = {};

    /** Rows of the wide form that wait to be stored: their scenarios, and their prices row by row. */
    private int[] waiting = {};

    private double[] waitingPrices = {};
    private int waitingRows;

    /** One bond's prices at this time. Zero is a price not yet given, and NaN one that was given but is no price. */
    static final class Prices {
        final GrowingValues values = new GrowingValues();

        /** The cells that were not empty or zero. */
        int given;

        /** The fault of the first cell that was empty or zero. It is none if the bond has matured. */
        @Nullable
        Message firstGap;

        /** Stores a price, or zero for none, and returns the bytes that were allocated. */
        int set(int scenario, double price) {
            given += price == 0 ? 0 : 1;
            return values.set(scenario, price == 0 ? Double.NaN : price);
        }

        /** As {@link #set}, for successive scenarios of one block, whose prices lie {@code stride} apart. */
        int setRun(int first, int count, double[] prices, int from, int stride) {
            int allocated = values.set(first + count - 1, 0);
            double[] block = values.blockOf(first);
            int start = first % ByScenario.BLOCK;
            for (int i = 0; i < count; i++) {
                double price = prices[from + i * stride];
                block[start + i] = price == 0 ? Double.NaN : price;
                given += price == 0 ? 0 : 1;
            }
            return allocated;
        }
    }

    Moment(double time, long firstRow, int firstScenario) {
        this.firstScenario = firstScenario;
        this.time = time;
        this.firstRow = firstRow;
    }

    /** Takes a row with a price for every bond, and returns the bytes that were allocated. {@link #flush} must follow. */
    long addRow(int scenario, double[] row) {
        long allocated = 0;
        if (waitingRows == waiting.length) {
            waiting = Arrays.copyOf(waiting, Math.max(1, 2 * waitingRows));
            waitingPrices = Arrays.copyOf(waitingPrices, waiting.length * row.length);
            allocated = (long) Double.BYTES * row.length * (waiting.length - waitingRows);
        }
        System.arraycopy(row, 0, waitingPrices, waitingRows * row.length, row.length);
        waiting[waitingRows++] = scenario;
        return allocated + (waitingRows == TILE ? flush() : 0);
    }

    /** Stores the rows that wait, and returns the bytes that were allocated. */
    long flush() {
        int bonds = waitingRows == 0 ? 0 : waitingPrices.length / waiting.length;
        long allocated = 0;
        for (int row = 0; row < waitingRows; ) {
            int count = runFrom(row);
            for (int bond = 0; bond < bonds; bond++) {
                allocated += of(bond).setRun(waiting[row], count, waitingPrices, row * bonds + bond, bonds);
            }
            row += count;
        }
        waitingRows = 0;
        return allocated;
    }

    /** How many waiting rows from this one on are successive scenarios of one block. In a sorted table all are. */
    private int runFrom(int row) {
        int most = Math.min(waitingRows - row, ByScenario.BLOCK - waiting[row] % ByScenario.BLOCK);
        int count = 1;
        while (count < most && waiting[row + count] == waiting[row] + count) {
            count++;
        }
        return count;
    }

    Prices of(int bond) {
        if (bond >= prices.length) {
            int before = prices.length;
            prices = Arrays.copyOf(prices, Math.max(bond + 1, before + before / 2));
            for (int i = before; i < prices.length; i++) {
                prices[i] = new Prices();
            }
        }
        return prices[bond];
    }
}
