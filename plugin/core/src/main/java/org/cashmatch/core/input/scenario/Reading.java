package org.cashmatch.core.input.scenario;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cashmatch.core.input.fault.Transcript;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Memo;
import org.cashmatch.core.table.ReadOptions.DecimalMark;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;

/** One reading of a scenario table, with its messages, as it is kept in the table's memo. */
record Reading(ReadingTerms terms, Scenarios scenarios, List<Message> notes, List<Message> warnings) {
    /** All that a reading depends on, beside the rows. */
    private record ReadingTerms(
            String name,
            DecimalMark mark,
            Optional<Character> delimiter,
            ColumnNames columns,
            @Nullable Set<String> bonds) {}

    /** Reads, unless the table was last read on the same terms. Either way the monitor gets the same messages. */
    static Scenarios once(
            Table table,
            ColumnNames names,
            @Nullable Collection<String> bonds,
            Monitor monitor,
            Function<Monitor, Scenarios> read) {
        ReadingTerms terms = new ReadingTerms(
                table.name(),
                table.options().decimalMark(),
                table.options().delimiter(),
                names,
                bonds == null ? null : Set.copyOf(bonds));
        Memo memo = table.memo();
        Optional<Reading> earlier = memo.recall(Reading.class).filter(last -> last.terms.equals(terms));
        if (earlier.isPresent()) {
            earlier.get().notes.forEach(monitor::note);
            earlier.get().warnings.forEach(monitor::warn);
            return earlier.get().scenarios;
        }
        memo.clear();
        Transcript said = new Transcript(monitor);
        Scenarios scenarios = read.apply(said);
        memo.keep(new Reading(terms, scenarios, said.notes(), said.warnings()));
        return scenarios;
    }
}
