package org.cashmatch.core.machine;

import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;

/** Passes everything on to another monitor. A subclass changes a part of that. */
public class Relay implements Monitor {
    private final Monitor caller;

    protected Relay(Monitor caller) {
        this.caller = caller;
    }

    /** Passes on progress and a cancel, but no message: for work whose messages have been given once already. */
    public static Monitor quiet(Monitor caller) {
        return new Monitor() {
            @Override
            public void warn(String message) {}

            @Override
            public void progress(String phase, double fraction) {
                caller.progress(phase, fraction);
            }

            @Override
            public boolean isCancelled() {
                return caller.isCancelled();
            }
        };
    }

    @Override
    public void warn(String message) {
        caller.warn(message);
    }

    @Override
    public void warn(Message message) {
        caller.warn(message);
    }

    @Override
    public void note(String message) {
        caller.note(message);
    }

    @Override
    public void note(Message message) {
        caller.note(message);
    }

    @Override
    public void progress(String phase, double fraction) {
        caller.progress(phase, fraction);
    }

    @Override
    public boolean isCancelled() {
        return caller.isCancelled();
    }
}
