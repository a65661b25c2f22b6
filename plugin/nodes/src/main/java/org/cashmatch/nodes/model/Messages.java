package org.cashmatch.nodes.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.nodes.parameters.Wording;

/** Gathers core's warnings and notes into the one message that a node can show. Repeats are counted. */
final class Messages implements Monitor {
    private static final int MOST_LINES = 20;

    /** Every sound plan has this note, and its ledger says the same. Alone it must not give the node a warning sign. */
    private static final String ROUTINE = "A shortfall can fall on ";

    private final Map<String, Integer> warnings = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    @Override
    public synchronized void warn(String message) {
        warnings.merge(Wording.forDialog(message), 1, Integer::sum);
    }

    @Override
    public synchronized void note(String message) {
        notes.add(Wording.forDialog(message));
    }

    synchronized List<String> notes() {
        return List.copyOf(notes);
    }

    /** One line each, warnings first; empty where there is nothing to say. */
    synchronized Optional<String> forNode(boolean withNotes) {
        List<String> lines = new ArrayList<>();
        warnings.forEach((warning, times) -> lines.add(times == 1 ? warning : warning + " (" + times + " times)"));
        if (withNotes && !(lines.isEmpty() && notes.stream().allMatch(note -> note.startsWith(ROUTINE)))) {
            notes.forEach(note -> lines.add("Note: " + note));
        }
        String shown = lines.stream().limit(MOST_LINES).collect(Collectors.joining("\n"));
        int more = lines.size() - MOST_LINES;
        return lines.isEmpty() ? Optional.empty() : Optional.of(more > 0 ? shown + "\nAnd " + more + " more." : shown);
    }
}
