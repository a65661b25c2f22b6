package org.cashmatch.core.input.bond;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.core.input.cell.Messages.table;

import java.time.LocalDate;
import org.cashmatch.core.input.bond.list.BondChoice;
import org.cashmatch.core.input.bond.list.BondReader;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.ColumnNames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BondTest {
    private static final LocalDate TODAY = LocalDate.of(2024, 9, 10);

    private static Bond bond(LocalDate settle, String header, String row) {
        return BondReader.readTerms(
                        table("bond|maturity|coupon_percent|" + header, "B|" + row),
                        BondChoice.of(ColumnNames.NONE, settle),
                        Monitor.SILENT)
                .inFileOrder()
                .get(0);
    }

    /** The figures are QuantLib 1.29's. 26 August 2024 was a holiday in London. */
    @ParameterizedTest
    @CsvSource(textBlock = """
        2024-09-10, 2034-08-15, 3.875|2|||,              0.2737771739
        2024-09-10, 2026-02-28, 2.5|2|||,                0.0690607735
        2024-09-10, 2029-06-30, 4.25|2|||,               0.8315217391
        2024-03-15, 2030-08-30, 5|2|||,                  0.2049180328
        2023-12-22, 2035-08-30, 2.125|4|||,              0.1284340659
        2024-09-10, 2033-02-15, 2.3|annual|Actual/Actual||, 1.3071038251
        2024-03-31, 2031-11-15, 6|2|ACT/ACT ISDA||,      2.2480125758
        2024-03-31, 2031-11-15, 6|2|Act/365||,           2.2520547945
        2024-03-31, 2031-11-15, 6|2|actual/360||,        2.2833333333
        2024-03-31, 2031-11-15, 6|2|30/360||,            2.2666666667
        2024-03-31, 2031-11-15, 6|2|30U/360||,           2.2666666667
        2024-03-31, 2031-11-15, 6|2|30E/360||,           2.25
        2024-08-22, 2032-09-04, 4.25|2||7|GBLO,          1.9748641304
        2024-08-23, 2032-09-04, 4.25|2||7|GBLO,          -0.1385869565
        2024-08-23, 2032-09-04, 4.25|2||7|,              1.9864130435
        2024-08-26, 2032-09-04, 4.25|2||7|,              -0.1039402174
        2024-09-04, 2032-09-04, 4.25|2||7|London,        0
        """)
    void accruesInterest(LocalDate settle, String maturity, String terms, double accrued) {
        Bond bond = bond(
                settle,
                "frequency|day_count|ex_dividend_days|calendar|face|clean_price",
                maturity + "|" + terms + "|1000|98");
        assertThat(bond.accrued()).isCloseTo(10 * accrued, within(1e-9));
        assertThat(bond.price().orElseThrow()).isCloseTo(980 + 10 * accrued, within(1e-9));
    }

    @Test
    void aMaturityAtTheEndOfAMonthPaysAtTheEndOfEach() {
        assertThat(bond(TODAY, "face", "2026-02-28|5|100").payments(TODAY))
                .extracting(payment -> String.valueOf(payment.date()), Payment::amount)
                .containsExactly(tuple("2025-02-28", 2.5), tuple("2025-08-31", 2.5), tuple("2026-02-28", 102.5));
    }

    @Test
    void februaryDoesNotShiftOtherCoupons() {
        assertThat(bond(TODAY, "face", "2026-08-30|5|100").payments(TODAY))
                .extracting(payment -> String.valueOf(payment.date()))
                .containsExactly("2025-02-28", "2025-08-30", "2026-02-28", "2026-08-30");
    }

    @Test
    void exDividendABuyerMissesTheCouponAndAHolderDoesNot() {
        Bond bond = bond(TODAY, "ex_dividend_days", "2025-03-15|4|7");
        assertThat(bond.payments(TODAY)).extracting(Payment::amount).containsExactly(102.0);
        assertThat(bond.heldPayments(TODAY)).extracting(Payment::amount).containsExactly(2.0, 102.0);
        assertThat(bond.payments(LocalDate.of(2025, 3, 10)))
                .extracting(Payment::amount)
                .containsExactly(100.0);
        assertThat(bond.payments(LocalDate.of(2025, 3, 15))).isEmpty();
    }

    @Test
    void couponsRunBackFromAMaturityInYearsAndTheFirstIsWhole() {
        Bond bond = bond(TODAY, "clean_price", "1.25|6|99");
        assertThat(bond.payments(null))
                .containsExactly(new Payment(0.25, null, 3), new Payment(0.75, null, 3), new Payment(1.25, null, 103));
        assertThat(bond.price()).hasValue(100.5);
    }

    @Test
    void aRoundedMaturityGivesNoExtraCoupon() {
        assertThat(bond(TODAY, "frequency", "0.6667|6|12").payments(null)).hasSize(8);
        assertThat(bond(TODAY, "frequency", "0.667|6|12").payments(null)).hasSize(8);
    }

    @Test
    void haircutsCountFromThePurchase() {
        Bond bond = bond(TODAY, "frequency|default_percent", "2|10|1|10");
        assertThat(bond.payments(null).get(0).amount()).isCloseTo(9, within(1e-12));
        assertThat(bond.payments(null).get(1).amount()).isCloseTo(89.1, within(1e-12));
        Bond dated = bond(TODAY, "default_percent", "2026-09-10|0|10");
        assertThat(dated.payments(TODAY).get(0).amount()).isCloseTo(81, within(1e-12));
        assertThat(dated.payments(TODAY.plusYears(1)).get(0).amount()).isCloseTo(90, within(1e-12));
    }
}
