package org.cashmatch.core.input.bond.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.core.input.cell.Messages.table;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.DatedSchedule;
import org.cashmatch.core.input.bond.Payment;
import org.cashmatch.core.input.bond.check.Quoting;
import org.cashmatch.core.input.cell.Messages;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Rows;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules by which a list is read, one at a time. Figures are by hand unless a source is named. */
class InterpretationTest {
    private static final String TERMS = "bond|maturity|coupon_percent|";

    private final Messages said = new Messages();
    private LocalDate today = LocalDate.of(2024, 3, 15);
    private ColumnNames names = ColumnNames.NONE;
    private Quoting quoting = Quoting.UNSTATED;

    private List<Bond> read(String header, String... rows) {
        BondChoice choice = BondChoice.of(names, today).quoted(quoting).withIndices(index -> true);
        return BondReader.readTerms(table(header, rows), choice, said).inFileOrder();
    }

    private static DatedSchedule schedule(Bond bond) {
        return (DatedSchedule) bond.schedule();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        ,                DE0001135234||,                 1, Act/Act ICMA, 0
        ,                IT0005094088||,                 2, Act/Act ICMA, 0
        euro-government, IT0005094088||,                 2, Act/Act ICMA, 0
        ,                GB0002404191||,                 2, Act/Act ICMA, 6
        ,                US87264ABF12||,                 2, Act/Act ICMA, 0
        us-corporate,    DE0001135234||,                 2, 30/360 ISDA,  0
        us-corporate,    DE0001135234|UK gilt|,          2, Act/Act ICMA, 6
        us-corporate,    DE0001135234|uk-gilt|quarterly, 4, Act/Act ICMA, 6
        ,                DE0001135234|Frankfurt|,        1, Act/Act ICMA, 0
        """)
    void aColumnBeatsTheMarketWhichBeatsTheIsin(
            String market, String cells, int frequency, String dayCount, int exDays) {
        quoting = new Quoting(market, null, false);
        DatedSchedule schedule = schedule(
                read(TERMS + "ISIN|market|CPN_FREQ", "A|2030-01-15|4|" + cells).get(0));
        assertThat(List.of(schedule.frequency(), schedule.dayCount().getName(), schedule.exDividendDays()))
                .containsExactly(frequency, dayCount, exDays);
    }

    @Test
    void aMistypedMarketAndAnIdleOneAreWarnedOf() {
        read(TERMS + "market", "A|2030-01-15|4|uk-gilt", "B|2030-01-15|4|uk-glit");
        quoting = new Quoting("us-treasury", null, false);
        read(TERMS + "market", "A|2030-01-15|4|uk-gilt");
        assertThat(said.warnings).hasSize(2);
        assertThat(said.warnings.get(0)).contains("passed over", "\"B\"");
        assertThat(said.warnings.get(1)).contains("--market", "no effect");
    }

    @Test
    void aGiltBoughtOnTheSeventhBusinessDayStillGetsItsCoupon() {
        today = LocalDate.of(2024, 2, 27);
        assertThat(read(TERMS + "market", "A|2024-09-07|2.75|uk-gilt").get(0).accrued())
                .isCloseTo(1.307005, within(1e-6));
        today = today.plusDays(1);
        assertThat(read(TERMS + "market", "A|2024-09-07|2.75|uk-gilt").get(0).accrued())
                .isCloseTo(-1.375 * 8 / 182, within(1e-12));
    }

    /** The first two are 3.75% Treasury Gilt 2027 as published; the rest are QuantLib 1.29's. */
    @ParameterizedTest
    @CsvSource(textBlock = """
        2024-01-12, 2027-03-07|3.75|2|ACT/ACT|2024-01-11|2024-09-07, 0.010302, 6,  111.826923
        2024-03-15, 2027-03-07|3.75|2|ACT/ACT|2024-01-11|2024-09-07, 0.658445, 6,  111.826923
        2024-03-15, 2028-09-19|5|2|30/360|2024-02-16|2024-09-19,     0.402778, 9,  122.958333
        2024-03-15, 2032-08-13|5|1|ACT/ACT|2023-08-01|2024-08-13,    3.101542, 9,  145.164384
        2024-03-15, 2043-08-01|5|2|ACT/365|2023-12-14|2024-08-01,    1.260274, 39, 198.164384
        2024-03-15, 2038-03-31|5|2|ACT/ACT|2023-12-29|,              1.051913, 29, 171.270492
        """)
    void anOddFirstCouponPaysForItsOwnDays(LocalDate settle, String terms, double accrued, int count, double total) {
        today = settle;
        Bond bond = read(TERMS + "frequency|day_count|issue_date|first_coupon_date", "A|" + terms)
                .get(0);
        assertThat(bond.accrued()).isCloseTo(accrued, within(1e-6));
        assertThat(bond.payments(today)).hasSize(count);
        assertThat(bond.payments(today).stream().mapToDouble(Payment::amount).sum())
                .isCloseTo(total, within(1e-6));
    }

    @Test
    void datesThatFitNoScheduleAreRefusedOnlyUnderOurNames() {
        assertThatThrownBy(() -> read(
                        TERMS + "issue_date|first_coupon_date",
                        "A|2030-01-15|4|2031-01-01|",
                        "B|2030-01-15|4||2024-07-16"))
                .hasMessageContainingAll("row 1, column \"issue_date\"", "row 2, column \"first_coupon_date\"");
        assertThatThrownBy(() -> read(TERMS + "first_coupon_date", "A|2030-01-15|4|2025-01-15"))
                .hasMessageContaining("Give its issue_date");
        assertThat(schedule(read(TERMS + "Issue Date", "A|2030-01-15|4|spring").get(0))
                        .issue())
                .isNull();
        assertThat(said.warnings).singleElement().asString().contains("passed over", "Issue Date");
    }

    @Test
    void accruedInterestSettlesWhatIsNotStated() {
        List<Bond> bonds = read(
                TERMS + "clean_price|Accrued",
                "Annual|2030-07-04|4|99|2.786885", // 255/366
                "Corporate|2030-12-01|6|99|1.733333", // 104/360
                "Ex|2030-03-22|4|99|-0.076923", // 7/182
                "Long|2030-09-07|3.75|99|0.658445");
        assertThat(schedule(bonds.get(0)).frequency()).isEqualTo(1);
        assertThat(schedule(bonds.get(1)).dayCount().getName()).isEqualTo("30/360 ISDA");
        assertThat(bonds.get(2).payments(today).get(0).date()).isEqualTo("2024-09-22");
        assertThat(schedule(bonds.get(3)).issue()).isEqualTo("2024-01-11");
        assertThat(said.warnings).isEmpty();
    }

    @Test
    void accruedInterestOverrulesAnIsinAndALateIssueDate() {
        List<Bond> bonds = read(
                "ISIN|maturity|coupon_percent|Issue Date|Accrued",
                "GB0002404191|2030-03-22|4||1.923077",
                "US912828YL86|2030-02-15|4|2024-02-17|0.318681");
        assertThat(bonds.get(0).accrued()).isCloseTo(2.0 * 175 / 182, within(1e-12));
        assertThat(bonds.get(1).accrued()).isCloseTo(2.0 * 29 / 182, within(1e-12));
    }

    @Test
    void whatIsStatedStandsAndTheWarningSaysWhatWouldFit() {
        quoting = new Quoting("us-treasury", null, false);
        List<Bond> bonds =
                read(TERMS + "clean_price|Accrued", "Annual|2030-07-04|4|99|2.786885", "Odd|2030-07-04|4|99|3.999999");
        assertThat(bonds).allMatch(bond -> bond.schedule().frequency() == 2);
        assertThat(said.warnings)
                .singleElement()
                .asString()
                .contains(
                        "1 coupon a year, Act/Act ICMA would explain it for 1 bond (\"Annual\")",
                        "might explain it for 1 bond (\"Odd\")");
    }

    /** An annual 4% at 3%, with 111 of 366 days to run and then two years, is worth 104.969. */
    @ParameterizedTest
    @CsvSource({"104.9691, 3", "102.1822, 3", "104.9691, 0.03"})
    void aYieldShowsTheKindOfPrice(double price, String yield) {
        assertThat(read(TERMS + "Payments per year|Price|YTM", "A|2026-07-04|4|1|" + price + "|" + yield)
                        .get(0)
                        .price()
                        .orElseThrow())
                .isCloseTo(104.969, within(1e-3));
        assertThat(said.warnings).isEmpty();
    }

    @Test
    void aYieldShowsTheFrequencyAndOneThatIsNotOursIsNamed() {
        assertThat(read(TERMS + "Dirty Price|YTM", "A|2026-07-04|4|104.9691|3")
                        .get(0)
                        .schedule()
                        .frequency())
                .isEqualTo(1);
        read(TERMS + "frequency|Dirty Price|YTM", "A|2026-07-04|4|1|104.9691|3", "B|2026-07-04|4|1|104.9691|3.5");
        assertThat(said.warnings).singleElement().asString().contains("YTM", "1 of 2 bonds: \"B\"");
    }

    @ParameterizedTest
    @CsvSource(quoteCharacter = '"', textBlock = """
        3 1/8,     98-31+,       3.125, 98.984375
        4\u00bc%,  101'16,       4.25,  101.5
        0 5/8,     99-162,       0.625, 99.5078125
        7/8,       99:16 1/4,    0.875, 99.5078125
        4,         99 1/2,       4,     99.5
        """)
    void readsFractionsAndTicks(String coupon, String price, double percent, double clean) {
        Bond bond = read(TERMS + "clean_price", "A|2030-01-15|" + coupon + "|" + price)
                .get(0);
        assertThat(bond.couponPercent()).isEqualTo(percent);
        assertThat(bond.cleanPrice()).hasValue(clean);
    }

    @ParameterizedTest
    @CsvSource({"98-32", "98-3", "98-318", "98 9/8"})
    void refusesWhatOnlyLooksLikeTicks(String price) {
        assertThatThrownBy(() -> read(TERMS + "clean_price", "A|2030-01-15|4|" + price))
                .hasMessageContaining(price);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        Coupon Type,  FLOATING,                floating
        Description,  BANK (FXD-FRN) MTN,      floating
        Type,         Callable,                callable
        Callable,     Y,                       callable
        Call Date,    2027-01-15,              callable
        Quote,        Bid,                     bid
        Type,         Non-callable,
        Description,  TIP TOP CASH AND CARRY,
        Call Date,    N/A,
        """)
    void leavesOutWhatItCannotModel(String column, String cell, String reason) {
        List<Bond> bonds = read(TERMS + column, "A|2030-01-15|4|", "B|2030-01-15|4|" + cell);
        assertThat(bonds).hasSize(reason == null ? 2 : 1).allMatch(bond -> bond.link() == null);
        assertThat(said.warnings).hasSize(reason == null ? 0 : 1).allMatch(warning -> warning.contains(reason));
        names = names.without("type");
        assertThat(read(TERMS + column, "A|2030-01-15|4|", "B|2030-01-15|4|" + cell))
                .hasSize(2);
    }

    @Test
    void aFaceIsKeptWhereThePricesAreForIt() {
        assertThat(read(TERMS + "Par Value|price", "A|5|4|1000|980").get(0).face())
                .isEqualTo(1000);
        assertThat(read(TERMS + "Par Value|price", "A|5|4|1000|98").get(0).face())
                .isEqualTo(100);
        assertThat(read(TERMS + "Par Value|clean_price", "A|5|4|437000|98")
                        .get(0)
                        .face())
                .isEqualTo(100);
        quoting = new Quoting(null, true, false);
        assertThat(read(TERMS + "face|price", "A|5.25|4|1000|980").get(0).price())
                .hasValue(990);
        assertThat(read(TERMS + "face|price", "A|5.25|4|1000|98").get(0).price())
                .hasValue(990);
    }

    @Test
    void anAbsurdYieldIsRefusedUntilTheGuessIsConfirmed() {
        String[] rows = {"A|2|4|100", "B|3|4|100", "C|4|4|60"};
        assertThatThrownBy(() -> read(TERMS + "Ask", rows))
                .hasMessageContainingAll("\"C\"", "\"bonds.clean_price=Ask\"");
        names = names.with("clean_price", "Ask");
        assertThat(read(TERMS + "Ask", rows)).hasSize(3);
        assertThat(said.warnings).singleElement().asString().contains("\"C\"", "out of line");
    }

    @Test
    void columnsAboutSalesAreTheUsersOwnUnlessSalesAreAllowed() {
        Table table = table(TERMS + "may_sell|bid_price|sale_cost_percent", "A|2|4|ask Treasury|on request|high");
        BondChoice choice = BondChoice.of(names, null);
        assertThat(BondReader.readTerms(table, choice, said)
                        .inFileOrder()
                        .get(0)
                        .cells())
                .containsEntry("bid_price", "on request");
        assertThatThrownBy(() -> BondReader.readTerms(table, choice.withSales(true), said))
                .hasMessageContainingAll("ask Treasury", "on request", "high");
    }

    @Test
    void theSettlementDateTravelsWithOurTable() {
        Table ours = BondTable.of(
                BondReader.read(table(TERMS + "clean_price", "A|2030-01-15|4|99"), BondChoice.of(names, today), said));
        assertThat(BondReader.read(ours, BondChoice.of(names, null), said).settle())
                .isEqualTo(today);
        assertThat(said.warnings).isEmpty();
        Bonds later = BondReader.read(ours, BondChoice.of(names, today.plusDays(1)), said);
        assertThat(later.settle()).isEqualTo("2024-03-16");
        assertThat(said.warnings.get(0)).contains("2024-03-15", "2024-03-16", "--settle");
    }

    @Test
    void aConflictOfDatesIsSeenWithoutARow() {
        record Spec(String name, List<Column> columns, OptionalLong rowCount, Optional<LocalDate> settlementDate)
                implements Table {
            @Override
            public Rows open() {
                throw new AssertionError("Only the columns are known.");
            }
        }
        Table spec = new Spec("t", table(TERMS + "price").columns(), OptionalLong.empty(), Optional.of(today));
        assertThat(BondReader.withoutRows(spec, BondChoice.of(names, null), said)
                        .settle())
                .isEqualTo(today);
        BondReader.checkColumns(spec, BondChoice.of(names, today.plusDays(1)), said);
        assertThat(said.warnings).singleElement().asString().contains("2024-03-15", "2024-03-16");
    }
}
