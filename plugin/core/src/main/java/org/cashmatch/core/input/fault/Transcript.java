package org.cashmatch.core.input.fault;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.machine.Relay;

/** Passes each message on once, and keeps it for the result or a later reading. */
public final class Transcript extends Relay {
    private final Set<Message> notes = new LinkedHashSet<>();
    private final Set<Message> warnings = new LinkedHashSet<>();

    public Transcript(Monitor caller) {
        super(caller);
    }

    @Override
    public void warn(String message) {
        warn(Message.of(message));
    }

    @Override
    public void note(String message) {
        note(Message.of(message));
    }

    @Override
    public synchronized void warn(Message message) {
        if (warnings.add(message)) {
            super.warn(message);
        }
    }

    @Override
    public synchronized void note(Message message) {
        if (notes.add(message)) {
            super.note(message);
        }
    }

    public synchronized List<Message> notes() {
        return List.copyOf(notes);
    }

    public synchronized List<Message> warnings() {
        return List.copyOf(warnings);
    }
}
