package org.cashmatch.core.input.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cashmatch.core.input.cell.Messages.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.ReadOptions;
import org.cashmatch.core.table.ReadOptions.DateOrder;
import org.cashmatch.core.table.ReadOptions.DecimalMark;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellsTest {
    private final Messages said = new Messages();

    private <T> List<T> read(Table table, BiFunction<Cells, Field, T> reader) {
        Header header = new Header(table, ColumnNames.NONE, said);
        Field field = header.require("x", Header.Content.TEXT);
        List<T> values = new ArrayList<>();
        try (Cells cells = header.open("")) {
            while (cells.next()) {
                values.add(reader.apply(cells, field));
            }
        }
        header.faults().throwIfAny();
        return values;
    }

    private List<Double> numbers(String... cells) {
        return read(table("x", cells), Cells::number);
    }

    private List<String> dates(String... cells) {
        return read(table("x", cells), (row, field) -> String.valueOf(row.date(field)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        $1,200.00 | 1200
        $1,200 | 1200
        1.200,50 € | 1200.5
        1 200,5 | 1200.5
        1\u202f200\u00a0€ | 1200
        CHF 1'200.50 | 1200.5
        1,234,567 | 1234567
        1.234.567 | 1234567
        12,34,567.5 | 1234567.5
        (1,200.00) | -1200
        ($5) | -5
        -$5 | -5
        $-5 | -5
        5- | -5
        \u22125 | -5
        +.5 | 0.5
        0,125 | 0.125
        1234,567 | 1234.567
        1,5E+03 | 1500
        1.200e3 | 1200
        """)
    void readsNumbersAsPeopleWriteThem(String text, double value) {
        assertThat(numbers(text)).containsExactly(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NaN",
                "Infinity",
                "-inf",
                "1e999",
                "#N/A",
                "1,2,3",
                "1.2.3",
                "12 34",
                "0x10",
                "1d",
                "--5",
                "(5",
                "(-5)",
                "5k",
                "4.5%",
                "99-16",
                "1,20.5"
            })
    void refusesWhatIsNoNumber(String text) {
        assertThatThrownBy(() -> numbers("1", text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("t, row 2, column \"x\": \"" + text + "\"");
    }

    @Test
    void laterCellsOrOtherColumnsSettleTheMark() {
        assertThat(numbers("1,200", "3.5")).containsExactly(1200.0, 3.5);
        assertThat(numbers("1,200", "3,5")).containsExactly(1.2, 3.5);
        assertThat(numbers("1.200", "3,5")).containsExactly(1200.0, 3.5);
        assertThat(read(table("x|y", "99,125|4,5"), Cells::number)).containsExactly(99.125);
        assertThat(said.warnings).isEmpty();
    }

    @Test
    void anAmbiguousNumberNamesTheSettingThatDecidesIt() {
        assertThatThrownBy(() -> numbers("100", "1,200")).hasMessageContainingAll("row 2", "1,200", "--decimal-mark");
        Table table = table("x", "1,200");
        assertThat(read(new ReadOptions().decimalMark(DecimalMark.POINT).applyTo(table), Cells::number))
                .containsExactly(1200.0);
        assertThat(read(new ReadOptions().decimalMark(DecimalMark.COMMA).applyTo(table), Cells::number))
                .containsExactly(1.2);
    }

    @Test
    void aLonePointIsDecimalWithAWarning() {
        assertThat(numbers("99.125")).containsExactly(99.125);
        assertThat(said.warnings).singleElement().asString().contains("--decimal-mark");
    }

    @Test
    void aColumnKeepsToOneMarkAndOneCurrency() {
        assertThatThrownBy(() -> numbers("1.5", "2,5")).hasMessageContainingAll("row 2", "decimal point");
        assertThatThrownBy(() -> numbers("$1", "2", "€3")).hasMessageContainingAll("row 3", "currency");
    }

    @Test
    void aPercentSignMeansWhatTheColumnNeeds() {
        Table table = table("x", "4.1%", "4.5");
        assertThat(read(table, Cells::percent)).containsExactly(4.1, 4.5);
        assertThat(read(table, Cells::fraction)).containsExactly(0.041, 4.5);
        assertThat(read(table("x", "4,125 %"), Cells::percent)).containsExactly(4.125);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2030-03-31",
                "2030/3/31",
                "20300331",
                "31/03/2030",
                "3/31/2030",
                "31.3.2030",
                "31 March 2030",
                "March 31, 2030",
                "31-Mar-30",
                "31MAR2030",
                "Sunday, March 31st, 2030",
                "2030-03-31T00:00:00Z",
                "2030-03-31 00:00:00+01:00",
                "3/31/2030 12:00:00 AM"
            })
    void readsDatesInTheUsualSpellings(String text) {
        assertThat(dates(text)).containsExactly("2030-03-31");
    }

    @Test
    void theColumnSettlesTheOrderOfDayAndMonth() {
        assertThat(dates("03/04/2030", "13/04/2030")).containsExactly("2030-04-03", "2030-04-13");
        assertThat(dates("03/04/2030", "04/13/2030")).containsExactly("2030-03-04", "2030-04-13");
        assertThat(dates("01/01/2030")).containsExactly("2030-01-01");
        assertThatThrownBy(() -> dates("03/04/2030")).hasMessageContaining("--date-order");
        assertThatThrownBy(() -> dates("13/04/2030", "04/13/2030")).hasMessageContainingAll("row 2", "day first");
        assertThatThrownBy(() -> dates("2030-02-30")).hasMessageContaining("not a date");
        Table chosen = new ReadOptions().dateOrder(DateOrder.MONTH_FIRST).applyTo(table("x", "03/04/2030"));
        assertThat(read(chosen, Cells::date)).containsExactly(LocalDate.of(2030, 3, 4));
    }

    @Test
    void aDashIsZeroOnlyInMoney() {
        assertThat(read(table("x", "$ -", "-", "5"), Cells::money)).containsExactly(0.0, 0.0, 5.0);
        assertThatThrownBy(() -> numbers("-")).hasMessageContaining("not a number");
    }

    @Test
    void namesThatLookTheSameAreTheSame() {
        assertThat(read(table("x", "E\u0301tat\u00a0A\u200b"), Cells::text)).containsExactly("\u00c9tat A");
    }

    @Test
    void aTotalBelowTheRowsIsRefusedButAGroupOfThatNameIsNot() {
        assertThatThrownBy(() -> read(table("name|x", "a|1", "Total|1"), Cells::number))
                .hasMessageContaining("row 2 looks like a total");
        assertThat(read(table("name|x", "a|1", "Total|1", "Total|2"), Cells::number))
                .hasSize(3);
    }

    @Test
    void aTimeIsYearsATermOrADate() {
        assertThat(read(table("x", "2.5", "6 Mo", "10Y", "2030-04-03"), Cells::when))
                .containsExactly(When.of(2.5), When.of(0.5), When.of(10), When.of(LocalDate.of(2030, 4, 3)));
        assertThatThrownBy(() -> read(table("x", "1e9", "2030", "-1"), Cells::when))
                .hasMessageContainingAll("1e9", "2030", "-1", "1,000 years");
    }

    @Test
    void typedCellsReadAsTextAndMustBeFinite() {
        Table table = new TableBuilder("t", Column.number("x"))
                .row(7)
                .row((Object) null)
                .row(Double.POSITIVE_INFINITY)
                .build();
        assertThat(read(table, Cells::text)).containsExactly("7", "Infinity");
        assertThatThrownBy(() -> read(table, Cells::number)).hasMessageContainingAll("row 3", "Infinity");
    }

    @Test
    void theFirstFaultsOfEachKindAreShownAndTheRestCounted() {
        assertThatThrownBy(() -> numbers("a", "b", "c", "d", "e", "5%"))
                .hasMessageContainingAll("\"c\"", "and 2 more", "row 6")
                .hasMessageNotContaining("\"d\"");
    }
}
