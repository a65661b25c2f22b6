package org.cashmatch.core.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cashmatch.core.input.cell.Messages.table;

import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.cashmatch.core.input.cell.Messages;
import org.cashmatch.core.job.CancelledException;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Memo;
import org.cashmatch.core.table.ReadOptions;
import org.cashmatch.core.table.ReadOptions.DecimalMark;
import org.cashmatch.core.table.Rows;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A memo may spare a reading, and must change nothing else. */
class ScenarioMemoTest {
    private static final List<String> BONDS = List.of("A", "B");

    /** A table as a workflow stores it, which counts how often its rows are opened. */
    private record Stored(Table rows, Memo memo, AtomicInteger opened) implements Table {
        Stored(Table rows, Memo memo) {
            this(rows, memo, new AtomicInteger());
        }

        @Override
        public String name() {
            return "stored";
        }

        @Override
        public List<Column> columns() {
            return rows.columns();
        }

        @Override
        public OptionalLong rowCount() {
            return rows.rowCount();
        }

        @Override
        public Rows open() {
            opened.incrementAndGet();
            return rows.open();
        }
    }

    /** All that a reader gives and says. */
    private record Result(Scenarios scenarios, Messages said) {
        static Result of(Table table, ColumnNames names, List<String> bonds) {
            Messages said = new Messages();
            return new Result(ScenarioReader.read(table, names, bonds, List.of(), said), said);
        }

        static Result of(Table table) {
            return of(table, ColumnNames.NONE, BONDS);
        }

        double firstPrice() {
            return scenarios.price(1, 0).get(0);
        }
    }

    private static Table written(String header, String... rows) {
        return ScenarioReader.read(table(header, rows), ColumnNames.NONE, null, List.of(), Monitor.SILENT)
                .asTable();
    }

    static Stream<Table> ownTables() {
        List<List<ByScenario>> prices = List.of(List.of(ByScenario.of(9, 8)));
        return Stream.of(
                written("scenario|time|A|B", "2|1|5|6", "1|1|3|4", "1|0|1|2", "2|0|1|2"),
                written("scenario|time|probability|a|C", "x|1|1|5|6", "y|1|6|3|4"),
                written("scenario|time|B|A", "x|0.0833|5|6", "x|0.1667|4|"),
                Scenarios.equallyLikely(0.123456789012345, List.of("A"), prices).asTable());
    }

    @ParameterizedTest
    @MethodSource("ownTables")
    void aCopyOfOurOwnTableGivesWhatItsRowsDoWithoutBeingOpened(Table own) {
        Stored copy = new Stored(own, own.memo());
        Result recalled = Result.of(new ReadOptions().applyTo(copy));

        assertThat(copy.opened).hasValue(0);
        assertThat(recalled).usingRecursiveComparison().isEqualTo(Result.of(new Stored(own, new Memo())));
    }

    @Test
    void columnsThatAreChosenOtherwiseAreReadFromTheRows() {
        Table own = written("scenario|time|A|B", "1|1|5|0.25", "2|1|3|0.75");
        Stored copy = new Stored(own, own.memo());
        Result weighted = Result.of(copy, ColumnNames.NONE.with("probability", "B"), List.of("A"));

        assertThat(weighted.scenarios.probabilities()).containsExactly(0.25, 0.75);
    }

    @Test
    void aSecondReadingOpensNoRowAndSaysTheSame() {
        Stored stored = new Stored(table("path|time|weight|a|C", "x|1|1|5|6", "y|1|6|3|4"), new Memo());
        Result first = Result.of(stored);
        stored.opened.set(0);
        Result second = Result.of(stored, ColumnNames.NONE, List.of("B", "A"));

        assertThat(stored.opened).hasValue(0);
        assertThat(second).usingRecursiveComparison().isEqualTo(first);
        assertThat(second.said.notes).hasSize(3);
        assertThat(second.said.warnings).hasSize(2);
    }

    @Test
    void otherBondsColumnsOrDecimalMarksAreReadAfresh() {
        Stored stored = new Stored(table("scenario|time|term|A|B", "x|1|2|5.125|6"), new Memo());
        Table commas = new ReadOptions().decimalMark(DecimalMark.COMMA).applyTo(stored);

        assertThat(Result.of(stored).firstPrice()).isEqualTo(5.125);
        assertThat(Result.of(commas).firstPrice()).isEqualTo(5125);
        assertThat(Result.of(commas, ColumnNames.NONE, List.of("B")).firstPrice())
                .isEqualTo(6);
        assertThat(Result.of(commas, ColumnNames.NONE.with("time", "term"), List.of("B"))
                        .scenarios
                        .step())
                .isEqualTo(2);
    }

    @Test
    void aClearedMemoCostsOnlyAReading() {
        Stored stored = new Stored(table("scenario|time|A", "x|1|5"), new Memo());
        Result.of(stored);
        stored.memo.clear();
        stored.opened.set(0);

        assertThat(Result.of(stored).firstPrice()).isEqualTo(5);
        assertThat(stored.opened).hasValue(1);
    }

    @Test
    void aReadingThatFailsOrIsCancelledIsNotKept() {
        Stored stored = new Stored(table("scenario|time|A", "x|1|5", "y|1|-5"), new Memo());

        assertThatThrownBy(() -> ScenarioReader.read(stored, ColumnNames.NONE, BONDS, List.of(), Messages.CANCELLED))
                .isInstanceOf(CancelledException.class);
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThatThrownBy(() -> Result.of(stored))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("row 2");
        }
    }
}
