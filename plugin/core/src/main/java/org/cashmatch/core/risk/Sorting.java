package org.cashmatch.core.risk;

import java.util.Arrays;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.machine.Parallel;

/**
 * A sort that can be cancelled, which Java's own cannot: it takes seconds over millions of numbers. So Java sorts only
 * short runs, on all cores, and the runs are then merged in pairs.
 */
final class Sorting {
    /** The most numbers that one thread handles between two looks for a cancel. */
    static final int RUN = 1 << 17;

    private Sorting() {}

    /** The values, none of them NaN, in rising order. The array that is given may be overwritten or returned. */
    static double[] rising(double[] values, Monitor monitor) {
        int size = values.length;
        Parallel.forEach((size - 1) / RUN + 1, run -> {
            monitor.checkCancelled();
            Arrays.sort(values, run * RUN, (int) Math.min(size, (run + 1L) * RUN));
        });
        double[] sorted = values;
        double[] spare = size > RUN ? new double[size] : values;
        for (long length = RUN; length < size; length *= 2) {
            double[] merged = spare;
            mergePairs(sorted, length, merged, monitor);
            spare = sorted;
            sorted = merged;
        }
        return sorted;
    }

    private static void mergePairs(double[] runs, long length, double[] into, Monitor monitor) {
        Parallel.forEach((int) ((runs.length - 1) / (2 * length) + 1), pair -> {
            int left = (int) (2 * length * pair);
            int middle = (int) Math.min(runs.length, left + length);
            int end = (int) Math.min(runs.length, middle + length);
            int right = middle;
            for (int at = left; at < end; at++) {
                if (at % RUN == 0) {
                    monitor.checkCancelled();
                }
                into[at] = right == end || left < middle && runs[left] <= runs[right] ? runs[left++] : runs[right++];
            }
        });
    }
}
