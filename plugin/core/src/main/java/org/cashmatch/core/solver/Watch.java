package org.cashmatch.core.solver;

import org.cashmatch.core.job.Monitor;

/** The caller's monitor and the time limit of the present solve. */
final class Watch {
    private final Monitor monitor;
    private long start = System.nanoTime();
    private double seconds = Double.POSITIVE_INFINITY;

    Watch(Monitor monitor) {
        this.monitor = monitor;
    }

    void start(double limit) {
        start = System.nanoTime();
        seconds = limit;
    }

    Monitor monitor() {
        return monitor;
    }

    void checkCancelled() {
        monitor.checkCancelled();
    }

    double secondsLeft() {
        return seconds - (System.nanoTime() - start) * 1e-9;
    }

    /** Whether the time limit has passed. Cancelling is checked too. */
    boolean isLate() {
        checkCancelled();
        return secondsLeft() <= 0;
    }
}
