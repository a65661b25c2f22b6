package org.cashmatch.core.api;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cashmatch.core.job.Monitor;

/** Passes each message on once, and keeps it for the result. */
final class Transcript implements Monitor {
    private final Monitor caller;
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    Transcript(Monitor caller) {
        this.caller = caller;
    }

    @Override
    public synchronized void warn(String message) {
        if (warnings.add(message)) {
            caller.warn(message);
        }
    }

    @Override
    public synchronized void note(String message) {
        if (notes.add(message)) {
            caller.note(message);
        }
    }

    @Override
    public void progress(String phase, double fraction) {
        caller.progress(phase, fraction);
    }

    @Override
    public boolean isCancelled() {
        return caller.isCancelled();
    }

    synchronized List<String> notes() {
        return List.copyOf(notes);
    }

    synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }
}
