package org.cashmatch.core.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.core.input.cell.Messages.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.cashmatch.core.input.cell.Messages;
import org.cashmatch.core.job.CancelledException;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.ComputedTable;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioReaderTest {
    private static final String WIDE = "scenario|time|A|B";
    private final Messages said = new Messages();

    private Scenarios read(Table table) {
        return ScenarioReader.read(table, ColumnNames.NONE, List.of("A", "B"), List.of(), said);
    }

    private Scenarios read(String header, String... rows) {
        return read(table(header, rows));
    }

    @Test
    void anIndexIsAColumnThatIsAskedForAndSurvivesTheCleanTable() {
        Table table = table("scenario|time|CPI|A|inflation", "1|1|1.02|99|1.5", "1|2|1.05|98|1.6");
        Scenarios read = ScenarioReader.read(table, ColumnNames.NONE, List.of("A"), List.of("cpi", "rpi"), said);
        for (Scenarios each : List.of(
                read, ScenarioReader.read(read.asTable(), ColumnNames.NONE, List.of("A"), List.of("cpi"), said))) {
            assertThat(each.bonds()).containsExactly("A");
            assertThat(each.indices()).containsOnlyKeys("cpi");
            assertThat(List.of(each.index("cpi", 2).get(0), each.price(2, 0).get(0)))
                    .containsExactly(1.05, 98.0);
        }
        assertThat(said.warnings).isEmpty();
        assertThat(ScenarioReader.read(table, ColumnNames.NONE, null, List.of(), said)
                        .indices())
                .containsOnlyKeys("inflation");
    }

    @ParameterizedTest
    @CsvSource({"315.6,320,divided by today's", "0.02,0.03,divided by today's", "1.02,'',ends before time 2"})
    void anIndexIsARatioToTodayAtEveryTime(String first, String second, String advice) {
        Table table = table("scenario|time|cpi|A", "1|1|" + first + "|99", "1|2|" + second + "|98");
        assertThatThrownBy(() -> ScenarioReader.read(table, ColumnNames.NONE, List.of("A"), List.of("cpi"), said))
                .hasMessageContaining(advice);
    }

    private static double price(int scenario, int period, int bond) {
        return scenario + period / 8.0 + bond / 64.0;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anyOrderOfRowsGivesTheSameScenariosInEitherForm(boolean wide) {
        int count = 2 * ByScenario.BLOCK + 3;
        List<Object[]> rows = new ArrayList<>();
        for (int k = 1; k <= count; k++) {
            for (int t = 1; t <= 3; t++) {
                rows.add(
                        wide
                                ? new Object[] {k, t / 2.0, price(k, t, 0), price(k, t, 1)}
                                : new Object[] {k, t / 2.0, "B", price(k, t, 1)});
                if (!wide) {
                    rows.add(new Object[] {k, t / 2.0, "A", price(k, t, 0)});
                }
            }
        }
        for (int round = 0; round < 2; round++) {
            TableBuilder table = new TableBuilder(
                    "t",
                    Column.integer("scenario"),
                    Column.number("time"),
                    wide ? Column.number("A") : Column.text("bond"),
                    Column.number(wide ? "B" : "price"));
            rows.forEach(table::row);
            Scenarios read = read(table.build());
            assertThat(read.ids())
                    .isEqualTo(IntStream.rangeClosed(1, count)
                            .mapToObj(String::valueOf)
                            .toList());
            assertThat(read.bonds()).containsExactly("A", "B");
            assertThat(read.step()).isEqualTo(0.5);
            for (int cell = 0; cell < 6; cell++) {
                int period = cell / 2 + 1;
                int bond = cell % 2;
                assertThat(IntStream.range(0, count))
                        .allMatch(k -> read.price(period, bond).get(k) == price(k + 1, period, bond));
            }
            Collections.shuffle(rows, new Random(1));
        }
    }

    @Test
    void aRunOfScenariosMayCrossFromOneBlockIntoTheNext() {
        int count = ByScenario.BLOCK + 40;
        TableBuilder table = numeric();
        IntStream.rangeClosed(1, count).forEach(k -> table.row(k, 1, price(k, 1, 0), price(k, 1, 1)));
        // Starting at the sixth scenario, the rows that are stored together no longer end where a block does.
        IntStream.range(0, count).map(i -> (i + 5) % count + 1).forEach(k -> table.row(k, 2, price(k, 2, 0), null));
        Scenarios read = read(table.build());
        assertThat(IntStream.range(0, count)).allMatch(k -> read.price(2, 0).get(k) == price(k + 1, 2, 0));
        assertThat(read.isPriced(2, 1)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "-1,is negative",
        "0,holds no price",
        ",holds no price",
        "1e101,is too large",
        "Infinity,is not a number"
    })
    void aStoredNumberThatIsNoPriceIsNamed(@Nullable Double cell, String problem) {
        Table table = numeric().row(1, 1, 90, 91).row(2, 1, 92, cell).build();
        assertThatThrownBy(() -> read(table)).hasMessageContainingAll("t, row 2, column \"B\"", problem);
    }

    private static TableBuilder numeric() {
        return new TableBuilder(
                "t", Column.integer("scenario"), Column.number("time"), Column.number("A"), Column.number("B"));
    }

    @Test
    void idsComeInNaturalOrder() {
        assertThat(read("scenario|time|A", "s10|1|1", "s2|1|1", "base|1|1", "02|1|1", "2.0|1|1", "s|1|1")
                        .ids())
                .containsExactly("2", "02", "base", "s", "s2", "s10");
    }

    @ParameterizedTest
    @CsvSource({
        "12,2,600",
        "12,3,600",
        "12,4,600",
        "12,6,600",
        "12,17,600",
        "12,4,1",
        "3,4,30",
        "4,2,40",
        "52,4,200",
        "10,1,50",
        "8,3,40",
        "1,0,1"
    })
    void roundedTimesGiveTheExactStep(int perYear, int decimals, int periods) {
        String[] rows = IntStream.rangeClosed(1, periods)
                .mapToObj(t -> String.format(Locale.ROOT, "a|%." + decimals + "f|9", (double) t / perYear))
                .toArray(String[]::new);
        Scenarios read = read("scenario|time|A", rows);
        assertThat(read.step()).isEqualTo(1.0 / perYear);
        assertThat(read.time(periods)).isCloseTo((double) periods / perYear, within(1e-13));
    }

    @Test
    void rowsAtTimeZeroAreKeptAsideAndMayCarryTheProbability() {
        Scenarios read = read("scenario|time|probability|A", "a|0|10%|95", "a|1||96", "b|1||97", "b|0|30%|94");
        assertThat(read.periods()).isEqualTo(1);
        assertThat(read.today()).containsEntry("A", new Scenarios.PriceRange(94, 95));
        assertThat(read.probabilities()).containsExactly(new double[] {0.25, 0.75}, within(1e-15));
        assertThat(said.warnings).singleElement().asString().contains("sum to 0.4");
    }

    @Test
    void probabilitiesAreChecked() {
        String header = "scenario|time|probability|A";
        assertThatThrownBy(() -> read(header, "a|1|-0.5|9", "b|1||9"))
                .hasMessageContainingAll("negative", "\"b\" has no probability");
        assertThatThrownBy(() -> read(header, "a|1|0.5|9", "a|2|0.6|9")).hasMessageContainingAll("row 2", "differs");
        assertThatThrownBy(() -> read(header, "a|1|0|9")).hasMessageContaining("every probability is zero");
    }

    @Test
    void aColumnThatNamesNoBondIsLeftOutUnread() {
        assertThat(read("scenario|time|a|Noet", "x|1|9|junk").bonds()).containsExactly("A");
        assertThat(said.warnings).singleElement().asString().contains("Noet");
        assertThat(ScenarioReader.read(table("scenario|time|Noet", "x|1|9"), ColumnNames.NONE, null, List.of(), said)
                        .bonds())
                .containsExactly("Noet");
    }

    @Test
    void faultsNameTheScenarioAndAreReportedTogether() {
        assertThatThrownBy(() -> read(
                        WIDE,
                        "calm|1|9|9",
                        "calm|2|#N/A|9",
                        "calm|1|9|9",
                        "rally|2|9|0",
                        "slump|1|-1|9",
                        "slump|2|9|9"))
                .hasMessageContainingAll(
                        "row 2, column \"A\" (scenario \"calm\"): \"#N/A\"",
                        "\"calm\" has time 1 twice",
                        "\"rally\" has no row for time 1",
                        "row 4, column \"B\"",
                        "negative");
        assertThatThrownBy(() -> read("scenario|time|bond|price", "a|1|A|9", "a|1|B|9", "b|1|A|9", "b|1|A|8"))
                .hasMessageContainingAll("\"b\" has no price of bond \"B\"", "for bond \"A\" twice");
    }

    @Test
    void aStrayTimeIsReportedAlone() {
        for (String stray : List.of("1e9", "900", "2.3")) {
            assertThatThrownBy(() -> read(
                            "scenario|time|A",
                            "a|1|9",
                            "a|2|9",
                            "a|3|9",
                            "b|1|9",
                            "b|2|9",
                            "b|3|9",
                            "b|" + stray + "|9"))
                    .hasMessageContainingAll("row 7", stray)
                    .hasMessageNotContaining("\n");
        }
        assertThatThrownBy(() -> read("scenario|time|A", "a|2|9", "a|3|9"))
                .hasMessageContaining("no scenario has time 1");
    }

    @Test
    void aBondMayEndItsPricesInAllScenariosAtOnce() {
        Scenarios read = read(WIDE, "a|1|9|9", "a|2|9|0", "b|1|9|9", "b|2|9|");
        assertThat(List.of(read.isPriced(1, 1), read.isPriced(2, 1))).containsExactly(true, false);
        assertThatThrownBy(() -> read(WIDE, "a|1|9|0", "a|2|9|9")).hasMessageContaining("row 1, column \"B\"");
        assertThatThrownBy(() -> read(WIDE, "a|1|9|")).hasMessageContaining("at any time");
    }

    @Test
    void ourOwnViewIsTakenWithoutACopy() {
        Scenarios first = read(WIDE, "a|1|1|2", "b|1|3|4");
        Scenarios again = ScenarioReader.read(first.asTable(), ColumnNames.NONE, List.of("B"), List.of(), said);
        assertThat(again.price(1, 0)).isSameAs(first.price(1, 1));
    }

    private static Table endless() {
        return new ComputedTable("big", Integer.MAX_VALUE)
                .integer("scenario", row -> row / 100)
                .number("time", row -> row % 100 + 1)
                .number("A", row -> 9)
                .number("B", row -> 9);
    }

    @Test
    void aTableTooLargeForTheHeapIsRefusedAtTheStart() {
        assertThatThrownBy(() -> read(endless())).hasMessageContainingAll("Reading big needs about 33.0 GB", "-Xmx");
    }

    @Test
    void readingCanBeCancelled() {
        assertThatThrownBy(() -> ScenarioReader.read(endless(), ColumnNames.NONE, null, List.of(), Messages.CANCELLED))
                .isInstanceOf(CancelledException.class);
    }
}
