package org.cashmatch.core.machine;

/** The inner loops. Each runs from index 0 over separate arrays, which is the form that the JIT vectorises. */
public final class Vectors {
    private Vectors() {}

    public static void addMultiple(double[] sums, double factor, double[] values, int length) {
        for (int i = 0; i < length; i++) {
            sums[i] += factor * values[i];
        }
    }

    public static void addProducts(double[] sums, double[] left, double[] right, int length) {
        for (int i = 0; i < length; i++) {
            sums[i] += left[i] * right[i];
        }
    }

    /** Turns counts into their running sums. */
    public static void accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
    }

    public static double largestMagnitude(double[] values, int length) {
        double largest = 0;
        for (int i = 0; i < length; i++) {
            double magnitude = Math.abs(values[i]);
            if (magnitude > largest) {
                largest = magnitude;
            }
        }
        return largest;
    }
}
