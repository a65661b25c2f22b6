package org.cashmatch.core.solver.space;

import org.cashmatch.core.job.Monitor;

/** The caller's monitor and the time limit of the present solve. */
public final class Deadline {
    private final Monitor monitor;
    private long start = System.nanoTime();
    private double seconds = Double.POSITIVE_INFINITY;

    public Deadline(Monitor monitor) {
        this.monitor = monitor;
    }

    public void start(double limit) {
        start = System.nanoTime();
        seconds = limit;
    }

    public Monitor monitor() {
        return monitor;
    }

    public void checkCancelled() {
        monitor.checkCancelled();
    }

    public double secondsLeft() {
        return seconds - (System.nanoTime() - start) * 1e-9;
    }

    /** Whether the time limit has passed. Cancelling is checked too. */
    public boolean isLate() {
        checkCancelled();
        return secondsLeft() <= 0;
    }
}
