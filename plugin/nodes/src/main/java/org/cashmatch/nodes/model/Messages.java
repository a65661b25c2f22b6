package org.cashmatch.nodes.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.nodes.parameters.Wording;

/** Gathers core's warnings and notes into the one message that a node can show. Repeats are counted. */
final class Messages implements Monitor {
    private static final int MOST_LINES = 20;

    private final Wording wording;
    private final Map<String, Integer> warnings = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    private final Set<String> assumptions = new LinkedHashSet<>();

    /** Notes that every sound run has must not alone give the node a warning sign. */
    private boolean onlyRoutine = true;

    Messages(Wording wording) {
        this.wording = wording;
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
        keepIfAssumed(message);
        warnings.merge(wording.of(message), 1, Integer::sum);
    }

    @Override
    public synchronized void note(Message message) {
        keepIfAssumed(message);
        notes.add(wording.of(message));
        onlyRoutine &= message.kind() == Message.Kind.ROUTINE;
    }

    private void keepIfAssumed(Message message) {
        if (message.kind() == Message.Kind.ASSUMPTION) {
            assumptions.add(message.worded(Wording::name));
        }
    }

    synchronized List<String> assumptions() {
        return List.copyOf(assumptions);
    }

    synchronized List<String> notes() {
        return List.copyOf(notes);
    }

    /** One line each, warnings first; empty where there is nothing to say. */
    synchronized Optional<String> forNode(boolean withNotes) {
        List<String> lines = new ArrayList<>();
        warnings.forEach((warning, times) -> lines.add(times == 1 ? warning : warning + " (" + times + " times)"));
        if (withNotes && !(lines.isEmpty() && onlyRoutine)) {
            notes.forEach(note -> lines.add("Note: " + note));
        }
        String shown = lines.stream().limit(MOST_LINES).collect(Collectors.joining("\n"));
        int more = lines.size() - MOST_LINES;
        return lines.isEmpty() ? Optional.empty() : Optional.of(more > 0 ? shown + "\nAnd " + more + " more." : shown);
    }
}
