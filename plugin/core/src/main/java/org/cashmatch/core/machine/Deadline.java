package org.cashmatch.core.machine;

import org.cashmatch.core.job.Monitor;

/** The caller's monitor and a time limit. */
public final class Deadline {
    private final Monitor monitor;
    private long start;
    private double seconds;

    /** @param limit in seconds from now; may be infinite */
    public Deadline(Monitor monitor, double limit) {
        this.monitor = monitor;
        start(limit);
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

    public double secondsTaken() {
        return (System.nanoTime() - start) * 1e-9;
    }

    public double secondsLeft() {
        return seconds - secondsTaken();
    }

    /** Whether the time limit has passed. Cancelling is checked too. */
    public boolean isLate() {
        checkCancelled();
        return secondsLeft() <= 0;
    }
}
