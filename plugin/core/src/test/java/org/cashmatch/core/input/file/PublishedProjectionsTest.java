package org.cashmatch.core.input.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cashmatch.core.input.cell.Messages.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.cashmatch.core.input.cell.Messages;
import org.cashmatch.core.input.liability.LiabilityReader;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.ReadOptions;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Projections of liabilities as actuaries lay them out. */
class PublishedProjectionsTest {
    private final Messages said = new Messages();

    @TempDir
    Path folder;

    private Table file(String text) throws IOException {
        return FileTable.open(
                Files.writeString(folder.resolve("p.csv"), text.replace("/ ", "\n")), new ReadOptions(), said);
    }

    private String read(Table table, ColumnNames names, @Nullable Double paidAt) {
        LiabilityReader.checkColumns(table, names, Monitor.SILENT);
        return LiabilityReader.read(table, names, paidAt, said).payments().stream()
                .map(payment -> payment.when() + "=" + Words.number(payment.amount()))
                .collect(Collectors.joining(" "));
    }

    private String read(String text) throws IOException {
        return read(file(text), ColumnNames.NONE, null);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Time (months),Amount/ 12,100/ 24,200",
                "month,amount/ 12,100/ 24,200",
                "TimeMonths,amount/ 12,100/ 24,200",
                "time,amount/ (quarters),$/ 4,100/ 8,200",
                "Year,1,2/ Benefits,100,200",
                "Year,1,2/ Amount,100,200",
                "Year,1,2,Remarks/ Benefits,100,200,checked",
                "time,amount/ 1,100/ 2,200/ / Unaudited",
                ",Year 1,Year 2/ Benefits,100,200",
                "Fund A,,,/ ,,,/ Month,12,24,Total/ Benefits,100,200,300/ / Source: the actuary",
                "Projection year,Benefits/ 1,100/ 2,200/ Total,300",
                "time,amount/ 1,100/ 2,200/ / Notes/ Paid yearly in arrears, before tax, as agreed./ Rate:,4.5%",
                "time;amount/ 1;100/ 2;200/ These figures are estimates./ They may change./ Ask the actuary first./ Printed 1 May 2024"
            })
    void layoutsReadAlike(String text) throws IOException {
        assertThat(read(text)).isEqualTo("time 1=100 time 2=200");
    }

    @Test
    void theRulesHoldForTablesThatAreNoFiles() {
        Table across = new TableBuilder("t", Column.text("Item"), Column.integer("1"), Column.number("2"))
                .row("Benefits", 100, 200.0)
                .build();
        Table noted = new TableBuilder("t", Column.text("Time in months"), Column.number("amount"))
                .row("12", 100)
                .row("24", 200)
                .row("Source: the actuary", null)
                .build();
        for (Table table : List.of(across, noted, table("Column0|Column1|Column2", "Year|1|2", "Benefits|100|200"))) {
            assertThat(read(table, ColumnNames.NONE, null)).isEqualTo("time 1=100 time 2=200");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Thereafter,900",
                "2050 and all later years,900",
                "2026-2030,900",
                "2025/26,900",
                "This is a remark./ 3,900"
            })
    void noSumIsTakenForANote(String last) {
        assertThatThrownBy(() -> read("time,amount/ 1,100/ " + last)).hasMessageContaining("row 3");
    }

    @ParameterizedTest
    @CsvSource({
        ",2021-01-01,2021-02-01",
        "0,2021-01-01,2021-02-01",
        "0.5,2021-07-01,2021-02-15",
        "1,2021-12-31,2021-02-28"
    })
    void aCalendarYearOrMonthFallsDueAsStated(@Nullable Double paidAt, String year, String month) throws IOException {
        assertThat(read(file("Year,Amount/ 2021,5"), ColumnNames.NONE, paidAt)).isEqualTo(year + "=5");
        assertThat(read(file("Month,Amount/ Feb 2021,5"), ColumnNames.NONE, paidAt))
                .isEqualTo(month + "=5");
        assertThat(said.warnings).hasSize(paidAt == null ? 2 : 0).allMatch(warning -> warning.contains("--paid-at"));
    }

    @Test
    void aSentenceThatMentionsAYearIsNoColumnOfDates() throws IOException {
        assertThat(read("Year to,Cash flows for benefits that accrue in the 2017/18 year,,/ 31 March 2018,5,,"))
                .isEqualTo("2018-03-31=5");
    }

    @Test
    void paidAtNeedsCalendarYears() {
        assertThatThrownBy(() -> read(file("Year,Amount/ 1,5"), ColumnNames.NONE, 1.0))
                .hasMessageContaining("--paid-at");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Benefits,,,/ ,,,/ Year,Plan A,Plan B,Plan C/ 2021,0.1,0.2,9/ 2022,7,,9",
                "Year,2021,2022/ Plan A,0.1,7/ Plan B,0.2,/ Plan C,9,9"
            })
    void chosenColumnsAddUp(String text) throws IOException {
        Table table = file(text);
        assertThat(read(table, ColumnNames.NONE.plus("amount", "Plan A").plus("amount", "plan b"), 0.0))
                .isEqualTo("2021-01-01=0.3 2022-01-01=7");
        assertThatThrownBy(() -> read(table, ColumnNames.NONE, 0.0))
                .hasMessageContainingAll("\"Plan C\"", "add them up");
    }

    @Test
    void aColumnIsChosenByPositionOrTurnedOffAndItsNameIsNeverCut() throws IOException {
        String name = "Benefit payments ".repeat(8).strip();
        Table table = file("path,T,Other," + name + "/ a,6,1,5/ b,6,1,6");
        assertThatThrownBy(() -> read(table, ColumnNames.NONE, null)).hasMessageContaining(name);
        assertThat(read(
                        table,
                        ColumnNames.NONE.with("amount", "#4").with("month", "T").without("scenario"),
                        null))
                .isEqualTo("time 0.5=11");
        assertThatThrownBy(() -> read(table, ColumnNames.NONE.with("amount", "#5"), null))
                .hasMessageContaining("no column \"#5\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        time,Amount ($m),Members/ 1,5,9;                 millions
        time,Amount (£000)/ 1,5;                         thousands
        time,amount_bn/ 1,5;                             billions
        time,amount/ years,EUR millions/ 1,5;            millions
        Dollars in thousands,/ time,amount/ 1,5;         thousands
        """)
    void aUnitOfMoneyIsSaidAndNotApplied(String text, String unit) throws IOException {
        assertThat(read(text)).isEqualTo("time 1=5");
        assertThat(said.warnings).anyMatch(warning -> warning.contains("are in " + unit));
    }

    @Test
    void columnsInDifferentUnitsAreNotAdded() {
        assertThatThrownBy(() -> read(
                        file("time,A ($m),B ($000s)/ 1,5,6"),
                        ColumnNames.NONE.plus("amount", "#2").plus("amount", "#3"),
                        null))
                .hasMessageContaining("same unit");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"<Data><Gilt NAME=\"4% 2030\" /></Data>", "<?xml version=\"1.0\"?>\n<a/>", "\n<!DOCTYPE html>"})
    void xmlIsNamedAsSuch(String text) {
        assertThatThrownBy(() -> file(text)).hasMessageContaining("XML");
    }
}
