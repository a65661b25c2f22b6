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

    /** In four sums, since the JIT may not reorder one. */
    public static double dot(double[] left, double[] right, int length) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < length; i += 4) {
            first += left[i] * right[i];
            second += left[i + 1] * right[i + 1];
            third += left[i + 2] * right[i + 2];
            fourth += left[i + 3] * right[i + 3];
        }
        for (; i < length; i++) {
            first += left[i] * right[i];
        }
        return first + second + third + fourth;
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
