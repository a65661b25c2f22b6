package org.cashmatch.core.result;

import java.util.Arrays;

/**
 * Finds where the lowest or the highest few percent of the probability end, without sorting. A sample gives a cut-off
 * somewhat beyond that point; one pass keeps the values short of the cut-off; weighted quickselect searches those.
 * Where the sample misleads, the pass is made again with no cut-off, so the answer is always exact.
 */
final class Percentile {
    private static final int SAMPLE = 512;
    private static final double SUM_ROUNDING = 1e-9;

    private final double[] probabilities;
    private final double share;
    private final int sign;
    private double[] kept = new double[SAMPLE];
    private double[] weights = new double[SAMPLE];

    private Percentile(double[] probabilities, double share, int sign) {
        this.probabilities = probabilities;
        this.share = share * (1 - SUM_ROUNDING);
        this.sign = sign;
    }

    /** The least value that has this share of the probability at or below it. Not for use by two threads at once. */
    static Percentile lowest(double share, double[] probabilities) {
        return new Percentile(probabilities, share, 1);
    }

    /** The greatest value that has this share of the probability at or above it. */
    static Percentile highest(double share, double[] probabilities) {
        return new Percentile(probabilities, share, -1);
    }

    double of(double[] values) {
        double found = values.length > 4 * SAMPLE ? search(values, cutOff(values)) : Double.NaN;
        return sign * (Double.isNaN(found) ? search(values, Double.POSITIVE_INFINITY) : found);
    }

    private double cutOff(double[] values) {
        double[] sample = new double[SAMPLE];
        Arrays.setAll(sample, i -> sign * values[(int) ((long) i * values.length / SAMPLE)]);
        Arrays.sort(sample);
        return sample[(int) Math.min(SAMPLE - 1, 1.7 * share * SAMPLE)];
    }

    /** NaN where the answer lies beyond the cut-off. */
    private double search(double[] values, double cutOff) {
        int count = 0;
        double below = 0;
        double at = 0;
        for (int k = 0; k < values.length; k++) {
            double value = sign * values[k];
            if (value == cutOff) {
                at += probabilities[k];
            } else if (value < cutOff && probabilities[k] > 0) {
                if (count == kept.length) {
                    kept = Arrays.copyOf(kept, 2 * count);
                    weights = Arrays.copyOf(weights, 2 * count);
                }
                kept[count] = value;
                weights[count++] = probabilities[k];
                below += probabilities[k];
            }
        }
        return below >= share ? select(count) : below + at >= share ? cutOff : Double.NaN;
    }

    private double select(int count) {
        int from = 0;
        int to = count;
        double wanted = share;
        for (long seed = 1; ; seed = seed * 6364136223846793005L + 1442695040888963407L) {
            double pivot = kept[from + (int) ((seed >>> 33) % (to - from))];
            int lower = from;
            int higher = to;
            double below = 0;
            double at = 0;
            for (int i = from; i < higher; ) {
                if (kept[i] < pivot) {
                    below += weights[i];
                    swap(i++, lower++);
                } else if (kept[i] > pivot) {
                    swap(i, --higher);
                } else {
                    at += weights[i++];
                }
            }
            if (below >= wanted && lower > from) {
                to = lower;
            } else if (below + at >= wanted || higher == to) {
                return pivot;
            } else {
                wanted -= below + at;
                from = higher;
            }
        }
    }

    private void swap(int i, int j) {
        double value = kept[i];
        kept[i] = kept[j];
        kept[j] = value;
        double weight = weights[i];
        weights[i] = weights[j];
        weights[j] = weight;
    }
}
