package org.cashmatch.core.solver.workingset;

import java.util.Arrays;
import org.cashmatch.core.machine.MinQueue;

/** Keeps the few items of least distance among all that are offered, whatever the order of the offers. */
public final class Nearest {
    private final MinQueue farthestFirst = new MinQueue();
    private final int capacity;

    public Nearest(int capacity) {
        this.capacity = capacity;
    }

    /** Whether some offers may have been turned away. */
    boolean isFull() {
        return farthestFirst.size() == capacity;
    }

    /** An item beyond this distance need not be offered. */
    public double reach() {
        return isFull() ? -farthestFirst.firstPriority() : Double.POSITIVE_INFINITY;
    }

    public void offer(double distance, int item) {
        if (!isFull()) {
            farthestFirst.add(-distance, -item);
        } else if (farthestFirst.precedes(0, -distance, -item)) {
            farthestFirst.replaceFirst(-distance, -item);
        }
    }

    void offerAll(Nearest other) {
        for (int i = 0; i < other.farthestFirst.size(); i++) {
            offer(-other.farthestFirst.priority(i), (int) -other.farthestFirst.item(i));
        }
    }

    /** In no order. */
    public int[] items() {
        int[] items = new int[farthestFirst.size()];
        Arrays.setAll(items, i -> (int) -farthestFirst.item(i));
        return items;
    }
}
