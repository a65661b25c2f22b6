package org.cashmatch.core.input.fault;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.text.Words;

/** Collects what is wrong with the input, to report it together: the first few of each kind, and the rest counted. */
public final class Faults {
    private static final int SHOWN_OF_A_KIND = 3;
    private static final int KINDS = 20;

    private final Map<String, Alike> kinds = new LinkedHashMap<>();
    private long unlisted;

    private static final class Alike {
        private final List<Message> shown = new ArrayList<>();
        private long count;
    }

    /** Adds a fault. Those with the same {@code kind}, which is never shown, are counted together. */
    public void add(String kind, Supplier<Message> message) {
        add(kind, 1, message);
    }

    /** Adds so many faults of a kind, with the message of the first. */
    public void add(String kind, long count, Supplier<Message> message) {
        if (kinds.size() == KINDS && !kinds.containsKey(kind)) {
            unlisted += count;
            return;
        }
        Alike faults = kinds.computeIfAbsent(kind, key -> new Alike());
        faults.count += count;
        if (faults.shown.size() < SHOWN_OF_A_KIND) {
            faults.shown.add(message.get());
        }
    }

    /** Adds a fault that is of a kind of its own. */
    public void add(Message message) {
        if (!kinds.containsKey(message.toString())) {
            add(message.toString(), () -> message);
        }
    }

    /** The same for a fault that names no setting and no cell. */
    public void add(String message) {
        add(Message.of(message));
    }

    /** Runs one step, such as reading a table, and keeps its refusal to report with those of other steps. */
    public void collect(Runnable step) {
        try {
            step.run();
        } catch (InputException e) {
            add(e.refusal());
        }
    }

    public boolean isEmpty() {
        return kinds.isEmpty();
    }

    /** Throws an {@link InputException} with one line a fault, if there is any. */
    public void throwIfAny() {
        if (isEmpty()) {
            return;
        }
        List<Message> lines = new ArrayList<>();
        for (Alike kind : kinds.values()) {
            lines.addAll(kind.shown);
            if (kind.count > kind.shown.size()) {
                lines.add(Message.of("... and ", Words.count(kind.count - kind.shown.size()), " more of this kind."));
            }
        }
        if (unlisted > 0) {
            lines.add(Message.of("... and ", Words.count(unlisted), " other faults."));
        }
        throw new InputException(Message.join("\n", lines));
    }
}
