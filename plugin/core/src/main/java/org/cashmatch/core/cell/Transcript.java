package org.cashmatch.core.cell;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cashmatch.core.job.Monitor;

/** Passes each message on once, and keeps it for the result or a later reading. */
public final class Transcript implements Monitor {
    private final Monitor caller;
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    public Transcript(Monitor caller) {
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

    public synchronized List<String> notes() {
        return List.copyOf(notes);
    }

    public synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }
}
