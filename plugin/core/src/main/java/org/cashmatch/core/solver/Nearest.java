package org.cashmatch.core.solver;

import java.util.function.IntConsumer;

/** Keeps the few scenarios of least distance among all that are offered, whatever the order of the offers. */
final class Nearest {
    private final MinQueue farthestFirst = new MinQueue();
    private final int capacity;

    Nearest(int capacity) {
        this.capacity = capacity;
    }

    /** Whether some offers may have been turned away. */
    boolean isFull() {
        return farthestFirst.size() == capacity;
    }

    /** A scenario beyond this distance need not be offered. */
    double reach() {
        return isFull() ? -farthestFirst.firstPriority() : Double.POSITIVE_INFINITY;
    }

    void offer(double distance, int scenario) {
        if (distance <= reach()) {
            farthestFirst.add(-distance, -scenario);
            if (farthestFirst.size() > capacity) {
                farthestFirst.removeFirst();
            }
        }
    }

    void offerAll(Nearest other) {
        for (int i = 0; i < other.farthestFirst.size(); i++) {
            offer(-other.farthestFirst.priority(i), (int) -other.farthestFirst.item(i));
        }
    }

    void forEach(IntConsumer action) {
        for (int i = 0; i < farthestFirst.size(); i++) {
            action.accept((int) -farthestFirst.item(i));
        }
    }
}
