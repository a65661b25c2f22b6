package org.cashmatch.core.input.bond.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.core.input.cell.Messages.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.cashmatch.core.api.TableFiles;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.Payment;
import org.cashmatch.core.input.cell.Messages;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.ReadOptions;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BondReaderTest {
    private static final LocalDate TODAY = LocalDate.of(2024, 9, 10);
    private static final String HEADER = "bond|maturity|coupon_percent|price";

    private final Messages said = new Messages();

    private Bonds read(Table table) {
        return BondReader.read(table, BondChoice.of(ColumnNames.NONE, TODAY), said);
    }

    @Test
    void readsAFedInvestFileAsDownloaded(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("prices.csv"), """
                000000AA1,MARKET BASED BILL,0,9/12/2024,,0,99.95,99.97
                000000AB9,MARKET BASED BILL,0,12/5/2024,,98.8,98.7,98.8
                000000AC7,MARKET BASED NOTE,0.07,3/1/2027,,107.5,107.4,107.5
                000000AD5,MARKET BASED BOND,0.05,3/1/2040,3/1/2035,101,100,101
                000000AE3,TIPS,0.00125,4/1/2026,,97,96,97
                000000AF0,MARKET BASED FRN,0.0526,4/1/2026,,99.9,99.8,99.9
                """);
        Bonds bonds = read(TableFiles.open(file, new ReadOptions(), said));
        assertThat(bonds.inFileOrder()).extracting(Bond::name).containsExactly("000000AB9", "000000AC7");
        Bond note = bonds.inFileOrder().get(1);
        assertThat(note.couponPercent()).isEqualTo(7);
        assertThat(note.cells()).containsEntry("bond", "000000AC7").containsEntry("security_type", "MARKET BASED NOTE");
        assertThat(read(BondTable.of(bonds)).columns()).contains("bond", "security_type");
        assertThat(note.price().orElseThrow()).isCloseTo(107.5 + 3.5 * 9 / 181, within(1e-12));
        assertThat(said.warnings).hasSize(2);
        assertThat(said.warnings.get(0)).contains("3 rows", "1 callable", "1 not on sale", "1 with a floating rate");
        assertThat(said.warnings.get(1)).contains("linked to inflation", "000000AE3");
    }

    @Test
    void readsAFedInvestFileWithItsHeader() {
        Bonds bonds = read(table(
                "CUSIP|SECURITY TYPE|RATE|MATURITY DATE|CALL DATE|BUY|SELL|END OF DAY",
                "X|MARKET BASED NOTE|0.125%|03/10/2026||95|94|95"));
        assertThat(bonds.inFileOrder().get(0).payments(TODAY))
                .extracting(Payment::amount)
                .containsExactly(0.0625, 0.0625, 100.0625);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        price, 0, not above zero
        price, NaN, not a number
        price, n/a, is no price
        clean_price, -, is no price
        clean_price, -5, not above zero
        face, Infinity, not a number
        frequency, 5, coupons a year
        frequency, 0, coupons a year
        day_count, 30/365, day count
        calendar, Atlantis, calendar
        ex_dividend_days, 1e9, business days
        held_units, -1, negative
        max_units, -1, negative
        default_percent, 101, 0 to 100
        buy_later, perhaps, not known
        """)
    void namesTheCellAtFault(String column, String cell, String problem) {
        Table table = table("bond|maturity|coupon_percent|" + column, "A|2030-01-15|4|", "B|2030-01-15|4|" + cell);
        assertThatThrownBy(() -> BondReader.readTerms(table, BondChoice.of(ColumnNames.NONE, TODAY), said))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("t, row 2", "(bond \"B\")", column, cell, problem);
    }

    @Test
    void reportsFaultsTogether() {
        assertThatThrownBy(() -> read(table(HEADER, "A|1|4|99", "A|2|4|99", "Cash|1|4|99", "B|1e9|4|99", "C|0|-1|99")))
                .hasMessageContainingAll("in row 1 too", "reserved", "\"1e9\"", "not above zero", "not a coupon");
    }

    @Test
    void aMistypedSettlementYearMakesNoSchedule() {
        assertThatThrownBy(() -> BondReader.read(
                        table(HEADER, "A|2030-01-15|4|99"), BondChoice.of(ColumnNames.NONE, TODAY.withYear(24)), said))
                .hasMessageContainingAll("row 1", "limit", "--settle");
    }

    @Test
    void refusesTooManyBonds() {
        String[] rows = IntStream.rangeClosed(0, InputLimits.BONDS)
                .mapToObj(i -> "B" + i + "|1|0|99")
                .toArray(String[]::new);
        assertThatThrownBy(() -> read(table(HEADER, rows))).hasMessageContaining("more bonds than the limit");
    }

    @Test
    void asksForPricesAndForASettlementDate() {
        assertThatThrownBy(() -> read(table("bond|maturity|coupon_percent", "A|1|4")))
                .hasMessageContaining("clean_price");
        assertThatThrownBy(() -> BondReader.read(
                        table(HEADER, "A|2030-01-15|4|99"), BondChoice.of(ColumnNames.NONE, null), said))
                .hasMessageContaining("--settle");
    }

    @Test
    void theUserDecidesOnCouponsThatLookLikeFractions() {
        Table table = table("bond|maturity|Coupon|price", "A|1|0|96", "B|2|0.07|100");
        assertThatThrownBy(() -> read(table)).hasMessageContainingAll("fractions", "bonds.coupon_fraction=Coupon");
        Bonds fractions =
                BondReader.read(table, BondChoice.of(ColumnNames.NONE.with("coupon_fraction", "Coupon"), null), said);
        Bonds percent =
                BondReader.read(table, BondChoice.of(ColumnNames.NONE.with("coupon_percent", "Coupon"), null), said);
        assertThat(fractions.inFileOrder().get(1).couponPercent()).isEqualTo(7);
        assertThat(read(BondTable.of(percent)).inFileOrder().get(1).couponPercent())
                .isEqualTo(0.07);
        assertThat(read(table(HEADER, "B|2|0.07%|100")).inFileOrder().get(0).couponPercent())
                .isEqualTo(0.07);
    }

    @Test
    void leavesOutMaturedBondsAndSortsTheRest() {
        Bonds bonds = read(table(HEADER, "Z|1|4|99", "Old|2024-09-10|4|99", "A|2024-09-11|0|99.9"));
        assertThat(bonds.inFileOrder()).extracting(Bond::name).containsExactly("Z", "A");
        assertThat(bonds.byName()).extracting(Bond::name).containsExactly("A", "Z");
        assertThat(said.warnings).singleElement().asString().contains("matured", "Old");
    }

    @Test
    void warnsOfPricesThatAreProbablyNotMeant() {
        read(table(
                HEADER + "|face|clean_price",
                "Fine|5|4|980|1000|98",
                "Per100|5|4|98|1000|",
                "Stale|2030-01-15|4|98|100|98"));
        assertThat(said.warnings).hasSize(2).noneMatch(warning -> warning.contains("Fine"));
        assertThat(said.warnings.get(0)).contains("Stale", "--settle");
        assertThat(said.warnings.get(1)).contains("Per100", "out of line");
    }

    @ParameterizedTest
    @CsvSource({"frequncy, frequency", "Max unit, max_units", "held, held_units", "calnedar, calendar", "faces, face"})
    void warnsOfAColumnThatIsNearlyOneOfOurs(String theirs, String ours) {
        read(table(HEADER + "|rating|pricing source|fact sheet|" + theirs, "A|1|4|99|AA|x|y|1"));
        assertThat(said.warnings).singleElement().asString().contains(theirs, "not read as " + ours);
    }
}
