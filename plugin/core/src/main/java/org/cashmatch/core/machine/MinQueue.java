package org.cashmatch.core.machine;

import java.util.Arrays;

/** A priority queue of whole numbers without boxing. The least priority comes first; among equals, the least item. */
public final class MinQueue {
    private double[] priorities = new double[16];
    private long[] items = new long[16];
    private int size;

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    public double firstPriority() {
        return priorities[0];
    }

    /** The priority at a position; positions are in no order, but that 0 is the first. */
    public double priority(int position) {
        return priorities[position];
    }

    public long item(int position) {
        return items[position];
    }

    public void add(double priority, long item) {
        if (size == items.length) {
            priorities = Arrays.copyOf(priorities, 2 * size);
            items = Arrays.copyOf(items, 2 * size);
        }
        int hole = size++;
        while (hole > 0 && !precedes((hole - 1) / 2, priority, item)) {
            hole = fill(hole, (hole - 1) / 2);
        }
        priorities[hole] = priority;
        items[hole] = item;
    }

    public long removeFirst() {
        long first = items[0];
        size--;
        replaceFirst(priorities[size], items[size]);
        return first;
    }

    /** Takes out the first item and adds another, in one go. */
    public void replaceFirst(double priority, long item) {
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            if (child + 1 < size && precedes(child + 1, priorities[child], items[child])) {
                child++;
            }
            if (!precedes(child, priority, item)) {
                break;
            }
            hole = fill(hole, child);
        }
        priorities[hole] = priority;
        items[hole] = item;
    }

    /** Whether what is at a position comes before the given item. */
    public boolean precedes(int position, double priority, long item) {
        return priorities[position] < priority || priorities[position] == priority && items[position] < item;
    }

    private int fill(int hole, int from) {
        priorities[hole] = priorities[from];
        items[hole] = items[from];
        return from;
    }
}
