package org.cashmatch.core.scenario;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Memo;
import org.cashmatch.core.table.ReadOptions.DecimalMark;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;

/** One reading of a scenario table, with its messages, as it is kept in the table's memo. */
record Reading(Terms terms, Scenarios scenarios, List<Consumer<Monitor>> messages) {
    /** All that a reading depends on, beside the rows. */
    private record Terms(
            String name,
            DecimalMark mark,
            Optional<Character> delimiter,
            Map<String, String> columns,
            @Nullable Set<String> bonds) {}

    /** Reads, unless the table was last read on the same terms. Either way the monitor gets the same messages. */
    static Scenarios once(
            Table table,
            ColumnNames names,
            @Nullable Collection<String> bonds,
            Monitor monitor,
            Function<Monitor, Scenarios> read) {
        Terms terms = new Terms(
                table.name(),
                table.options().decimalMark(),
                table.options().delimiter(),
                names.asMap(),
                bonds == null ? null : Set.copyOf(bonds));
        Memo memo = table.memo();
        Optional<Reading> earlier = memo.recall(Reading.class).filter(last -> last.terms.equals(terms));
        if (earlier.isPresent()) {
            earlier.get().messages.forEach(message -> message.accept(monitor));
            return earlier.get().scenarios;
        }
        memo.clear();
        Recorder recorder = new Recorder(monitor, new ConcurrentLinkedQueue<>());
        Scenarios scenarios = read.apply(recorder);
        memo.keep(new Reading(terms, scenarios, List.copyOf(recorder.messages)));
        return scenarios;
    }

    private record Recorder(Monitor caller, Queue<Consumer<Monitor>> messages) implements Monitor {
        @Override
        public void warn(String message) {
            messages.add(monitor -> monitor.warn(message));
            caller.warn(message);
        }

        @Override
        public void note(String message) {
            messages.add(monitor -> monitor.note(message));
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
}
