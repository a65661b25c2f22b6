package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.core.api.Sheets.all;
import static org.cashmatch.core.api.Sheets.cells;
import static org.cashmatch.core.api.Sheets.names;
import static org.cashmatch.core.input.cell.Messages.table;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.cashmatch.core.input.cell.Messages;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;

class InputReaderTest {
    private static final LocalDate TODAY = LocalDate.of(2024, 9, 10);
    private static final String[] BONDS = {
        "ISIN|Maturity date|Coupon (%)|Clean price|Frequency|Day count|Ex-dividend days|Calendar|Face|Held units|Issuer",
        "Gilt|15/09/2030|4,25|99,5||ACT/ACT|7|UK|1000|2|Crown",
        "Corp|31/01/2028|5|101|1|30E/360|||||Acme",
        "Later|5|3||||||||"
    };
    private static final String[] CURVE = {"Date|6 Mo|2 Yr|10 Yr", "9/13/2024|4.5|3.5|3.6", "9/10/2024|4.6|3.6|3.7"};
    private static final Table LIABILITIES = table("date|amount", "15 March 2025|1,200.50", "2026-03-15|800");
    private static final Table SCENARIOS = table("scenario|time|bond|price", "1|0.5|Later|99", "2|0.5|Later|101");

    private final Messages said = new Messages();

    private static Table of(String[] lines) {
        return table(lines[0], List.of(lines).subList(1, lines.length).toArray(String[]::new));
    }

    private static GeneratorSettings few() {
        return new GeneratorSettings().settle(TODAY).count(3).horizon(2).datedLater(true);
    }

    @Test
    void cleanTablesGiveWhatTheOriginalsGive() {
        InputReader.Result clean =
                InputReader.run(of(BONDS), LIABILITIES, SCENARIOS, of(CURVE), new InputSettings().settle(TODAY), said);
        PricedScenarios direct = Generator.run(of(BONDS), of(CURVE), few(), said);
        PricedScenarios indirect = Generator.run(clean.bonds(), clean.curve(), few(), said);
        assertThat(all(indirect.scenarios())).isEqualTo(all(direct.scenarios()));
        assertThat(all(indirect.bonds())).isEqualTo(all(direct.bonds()));
        assertThat(cells(clean.bonds(), "Issuer")).containsExactly("Crown", "Acme", null);
        assertThat(cells(clean.liabilities(), "amount")).containsExactly(1200.5, 800.0);
        assertThat(cells(clean.scenarios(), "Later")).containsExactly(99.0, 101.0);
    }

    @Test
    void theSettlementDateCanComeLater() {
        Table clean = InputReader.run(of(BONDS), null, null, null, new InputSettings(), said)
                .bonds();
        InputSettings settled = new InputSettings().settle(TODAY);
        assertThat(all(Inspector.run(clean, null, null, settled, said).bonds()))
                .isEqualTo(
                        all(Inspector.run(of(BONDS), null, null, settled, said).bonds()));
    }

    @Test
    void absentTablesAreEmpty() {
        InputReader.Result clean = InputReader.run(null, null, null, null, new InputSettings(), said);
        assertThat(List.of(clean.bonds(), clean.liabilities(), clean.scenarios(), clean.curve()))
                .allSatisfy(table -> assertThat(all(table)).isNotEmpty().allMatch(List::isEmpty));
    }

    @Test
    void aColumnThatLostItsPlaceIsKeptUnderAnotherName() {
        Table bonds = table("bond|maturity|coupon_percent|Price|Ask", "A|2030-01-15|4|98|99");
        InputSettings settings = new InputSettings().bondColumns(ColumnNames.NONE.with("price", "Ask"));
        Table clean = InputReader.run(bonds, null, null, null, settings, said).bonds();
        assertThat(cells(clean, "price")).containsExactly(99.0);
        assertThat(names(clean)).contains("Price (other)");
        assertThat(clean.columns()).contains(Column.date("maturity"));
        assertThat(cells(
                        InputReader.run(bonds, null, null, null, settings.laterBonds(LaterBondSet.ALWAYS), said)
                                .bonds(),
                        "maturity"))
                .startsWith("2030-01-15", "0.5");
    }

    @Test
    void theFaultsOfAllTablesComeTogether() {
        Table wrong = table("x|y", "1|2");
        assertThatThrownBy(() -> InputReader.checkColumns(wrong, wrong, wrong, wrong, new InputSettings(), said))
                .hasMessageContainingAll("\"maturity\"", "\"date\"", "\"scenario\"");
    }

    @Test
    void inspectingListsBondsInTheirOwnOrder() {
        Inspector.Result result =
                Inspector.run(of(BONDS), LIABILITIES, SCENARIOS, new InputSettings().settle(TODAY), said);
        assertThat(cells(result.bonds(), "bond")).containsExactly("Gilt", "Corp", "Later");
        assertThat(Sheets.numbers(result.bonds(), "accrued"))
                .containsExactly(new double[] {-21.25 * 5 / 184, 5 * 220 / 360.0, 0}, within(1e-12));
        assertThat(cells(result.bonds(), "on_sale")).containsExactly("today", "today", "later");
        assertThat(String.join("\n", result.findings())).contains("3 bonds", "2,000.50", "2 scenarios");
    }

    @Test
    void mutatedTablesGiveAResultOrAMessage() {
        String[] yields = {"scenario|time|6M|10Y|probability", "1|0|3|4|1", "1|0.5|3|4|1", "1|1|3|4|1"};
        String[] zeros = {"time|zero_percent", "1|3", "10|4"};
        PricerSettings par =
                new PricerSettings().kind(YieldKind.PAR).settle(TODAY).datedLater(true);
        mutate(
                BONDS,
                table -> all(
                        Generator.run(table, of(CURVE), few(), Monitor.SILENT).bonds()));
        mutate(CURVE, table -> Generator.run(of(BONDS), table, few(), Monitor.SILENT));
        mutate(zeros, table -> Generator.run(of(BONDS), table, few(), Monitor.SILENT));
        mutate(yields, table -> Pricer.run(of(BONDS), table, par, Monitor.SILENT));
    }

    private static void mutate(String[] lines, Consumer<Table> operation) {
        String[] junk =
                ("|0|-1|1e-300|1e99|NaN|x|%|99%|-99.9|999|0.0001|12|2024-09-11|0001-01-01|2999-02-28|time|date|price|1D|9999Y")
                        .split("\\|");
        Random random = new Random(5);
        int runs = Integer.getInteger("cashmatch.mutations", 150);
        int refused = 0;
        for (int run = 0; run < runs; run++) {
            String[] changed = lines.clone();
            for (int change = run % 2; change < 2; change++) {
                int row = random.nextInt(lines.length);
                String[] cells = changed[row].split("\\|", -1);
                cells[random.nextInt(cells.length)] = junk[random.nextInt(junk.length - 1) + (row == 0 ? 1 : 0)];
                changed[row] = String.join("|", cells);
            }
            try {
                operation.accept(of(changed));
            } catch (InputException e) {
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError(String.join("\n", changed), e);
            }
        }
        assertThat(refused).isBetween(1, runs - 1);
    }
}
