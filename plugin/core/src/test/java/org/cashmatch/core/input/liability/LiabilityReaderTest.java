package org.cashmatch.core.input.liability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.cashmatch.core.input.cell.Messages.table;

import java.time.LocalDate;
import java.util.List;
import org.cashmatch.core.input.cell.Messages;
import org.cashmatch.core.input.cell.When;
import org.cashmatch.core.input.scenario.ScenarioReader;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;

class LiabilityReaderTest {
    private final Messages said = new Messages();

    private Liabilities read(String header, String... rows) {
        return LiabilityReader.read(table(header, rows), ColumnNames.NONE, null, said);
    }

    private Scenarios scenarios(String... rows) {
        return ScenarioReader.read(table("scenario|time|A", rows), ColumnNames.NONE, null, List.of(), said);
    }

    @Test
    void rowsOfOneTimeAddUpExactlyAndComeInOrder() {
        assertThat(read("Time|Amount", "2|0.1", "1|(5)", "2|0.2", "3|0").payments())
                .extracting(payment -> payment.when().years(), Liabilities.Owed::amount)
                .containsExactly(tuple(1.0, -5.0), tuple(2.0, 0.3), tuple(3.0, 0.0));
    }

    @Test
    void readsDatesUnderOtherHeaders() {
        Liabilities read = read("dates|cfs", "November 1, 2024|3200000");
        assertThat(read.payments().get(0).when()).isEqualTo(When.of(LocalDate.of(2024, 11, 1)));
        assertThat(said.notes).hasSize(2);
        assertThat(read("Year ending|Benefits paid", "31 March 2021|5").isDated())
                .isTrue();
        assertThat(said.warnings).hasSize(2);
    }

    @Test
    void theUserChoosesAmongSeveralAmountColumns() {
        Table table = table("date|Actives|Payments", "2030-01-31|1|2");
        assertThatThrownBy(() -> LiabilityReader.checkColumns(table, ColumnNames.NONE, said))
                .hasMessageContainingAll("Actives", "Payments", "liabilities.amount");
        Liabilities chosen = LiabilityReader.read(table, ColumnNames.NONE.with("amount", "Payments"), null, said);
        assertThat(chosen.payments().get(0).amount()).isEqualTo(2);
    }

    @Test
    void amountsByScenarioFollowTheScenariosOfThePrices() {
        Liabilities read = read("scenario|time|amount", "10|1|30", "2|1|20", "|1|1", "1|1|10", "2|1|2");
        assertThat(read.scenarios()).containsExactly("1", "2", "10");
        Liabilities.Owed payment =
                read.alignedTo(scenarios("10|1|9", "2|1|9"), said).payments().get(0);
        assertThat(List.of(payment.in(0), payment.in(1))).containsExactly(23.0, 31.0);
        assertThat(said.warnings).singleElement().asString().contains("1 of its scenarios");
        assertThatThrownBy(() -> read.alignedTo(scenarios("calm|1|9"), said)).hasMessageContaining("calm");
        assertThat(LiabilityReader.read(read.asTable(), ColumnNames.NONE, null, said)
                        .payments()
                        .get(0)
                        .in(1))
                .isEqualTo(23);
    }

    @Test
    void aScenarioWithoutARowOwesNothingThenWithAWarning() {
        assertThat(read("scenario|time|amount", "a|1|5", "b|1|6", "a|2|7")
                        .payments()
                        .get(1)
                        .in(1))
                .isZero();
        assertThat(said.warnings).singleElement().asString().contains("\"b\"", "time 2");
    }

    @Test
    void rowsOfOneTimeStayApartByTheirLinkageAlsoInTheCleanTable() {
        Liabilities read = read(
                "time|amount|Linked to|floor_percent|Cap (%)",
                "1|1|cpi|0|5%", "1|2|||", "1|4|CPI||", "1|8|cpi|0|5", "1|16|none||");
        for (Liabilities each : List.of(read, LiabilityReader.read(read.asTable(), ColumnNames.NONE, null, said))) {
            assertThat(each.payments())
                    .extracting(Liabilities.Owed::amount, Liabilities.Owed::linkage)
                    .containsExactly(
                            tuple(18.0, null),
                            tuple(4.0, new Linkage("cpi", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)),
                            tuple(9.0, new Linkage("cpi", 0, 5)));
            assertThat(each.indices()).containsExactly("cpi");
        }
        assertThat(said.warnings).isEmpty();
    }

    @Test
    void limitsNeedAnIndexAndTheirOrder() {
        assertThatThrownBy(() -> read("time|amount|linked_to|floor_percent|cap_percent", "1|1||0|", "2|1|cpi|3|2"))
                .hasMessageContainingAll("follows no index", "below the floor");
    }

    @Test
    void faultsAreReportedTogether() {
        assertThatThrownBy(() -> read("time|amount", "1|NaN", "1e9|5", "2|5", "2030-01-31|5", "3|"))
                .hasMessageContainingAll("row 1", "row 2", "mixes dates", "row 5");
        assertThatThrownBy(() -> read("time|amount")).hasMessageContaining("no rows");
    }
}
