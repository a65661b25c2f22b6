package org.cashmatch.core.input.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.core.input.cell.Messages.table;

import java.time.LocalDate;
import org.assertj.core.data.Offset;
import org.cashmatch.core.input.cell.Messages;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveTest {
    private static final Offset<Double> ROUNDING = within(1e-14);
    private static final CurveChoice UNSAID = new CurveChoice(ColumnNames.NONE, null, null, null, null, null, false);
    private static final Table TREASURY = table(
            "Date|1 Mo|1.5 Mo|6 Mo|1 Yr|2 Yr|10 Yr|30 Yr",
            "9/16/2024|5.0|4.9|4.5|4.0|3.5|3.6|3.9",
            "9/13/2024|5.2||4.6|4.1|3.6|3.7|4.0",
            "9/9/2024|broken||4.7|4.2|3.7|3.8|4.1");
    private static final Table EIOPA =
            table("Country|Euro|United Kingdom", " 1 | -0.005 | 0.045 ", " 2 | -0.004 | 0.042 ", " 3 | 0.001 | 0.04 ");

    private final Messages said = new Messages();

    private static CurveChoice on(String day) {
        return new CurveChoice(ColumnNames.NONE, LocalDate.parse(day), null, null, null, null, false);
    }

    private static CurveChoice of(String country) {
        return new CurveChoice(ColumnNames.NONE, null, country, null, null, null, false);
    }

    private Curve read(Table table, CurveChoice choice) {
        return CurveReader.read(table, choice, null, said);
    }

    /** The price of a bond of face 1 whose first coupon is short where its life is no whole number of periods. */
    private static double price(Curve curve, double years, double coupon, int frequency) {
        double price = curve.discount(years);
        for (double due = years; due > 1e-9; due -= 1.0 / frequency) {
            price += coupon * Math.min(due, 1.0 / frequency) * curve.discount(due);
        }
        return price;
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 0", "4, 0", "12, 0", "1, -0.048", "2, -0.048"})
    void theBootstrapRepricesEveryParYield(int frequency, double shift) {
        double[] tenors = {1 / 12.0, 0.25, 0.5, 0.75, 1, 1.5, 2, 4.3, 7, 20, 30};
        double[] yields = {0.055, 0.054, 0.052, 0.05, 0.048, 0.045, 0.043, 0.04, 0.041, 0.046, 0.044};
        for (int i = 0; i < yields.length; i++) {
            yields[i] += shift;
        }
        Curve curve = new Quotation(true, frequency, tenors).curve(yields).orElseThrow();
        for (int i = 0; i < tenors.length; i++) {
            assertThat(price(curve, tenors[i], yields[i], frequency)).isCloseTo(1, within(1e-12));
        }
    }

    @Test
    void flatParYieldsAreFlatZeroYieldsAtAnyTime() {
        Curve curve = read(table("time|par_percent", "10|6", "2|6"), UNSAID);
        for (double years : new double[] {0, 0.2, 1, 7.3, 10, 80}) {
            assertThat(curve.discount(years)).isCloseTo(Math.pow(1.03, -2 * years), ROUNDING);
        }
        assertThat(said.warnings).singleElement().asString().contains("twice a year", "--compounding");
    }

    @Test
    void zeroYieldsCompoundAsStated() {
        Table table = table("time|zero_percent", "0|5", "4|5");
        assertThat(read(table, UNSAID).discount(4)).isCloseTo(Math.pow(1.05, -4), ROUNDING);
        assertThat(read(table, new CurveChoice(ColumnNames.NONE, null, null, 4, null, null, false))
                        .discount(4))
                .isCloseTo(Math.pow(1.0125, -16), ROUNDING);
        assertThat(read(table, new CurveChoice(ColumnNames.NONE, null, null, Quotation.CONTINUOUS, null, null, false))
                        .discount(4))
                .isCloseTo(Math.exp(-0.2), ROUNDING);
    }

    @Test
    void yieldsThatLookLikeFractionsAreQuestioned() {
        Table table = table("time|zero_percent", "1|0.05");
        read(table, UNSAID);
        assertThat(said.warnings).anyMatch(warning -> warning.contains("--yield-unit"));
        assertThat(read(table, new CurveChoice(ColumnNames.NONE, null, null, 1, false, null, false))
                        .discount(1))
                .isCloseTo(1 / 1.05, ROUNDING);
    }

    @Test
    void extendsAtTheLastThirdsForwardRateOrAtTheLastZeroRate() {
        Curve curve = read(table("time|discount_factor", "0|1", "20|0.5", "29|0.26", "30|0.25"), UNSAID);
        assertThat(curve.discount(10)).isCloseTo(Math.sqrt(0.5), ROUNDING);
        assertThat(curve.discount(60)).isCloseTo(0.25 / 8, ROUNDING);
        assertThat(curve.withFlatZeroRate().discount(60)).isCloseTo(0.25 / 4, ROUNDING);
    }

    @Test
    void readsTheChosenDayOfTheTreasury() {
        Curve curve = read(TREASURY, on("2024-09-13"));
        assertThat(curve.discount(1 / 12.0)).isCloseTo(1 / (1 + 0.052 / 12), ROUNDING);
        assertThat(curve.discount(1)).isCloseTo((1 - 0.0205 / 1.023) / 1.0205, ROUNDING);
        assertThat(price(curve, 30, 0.04, 2)).isCloseTo(1, ROUNDING);
        assertThat(said.warnings).isEmpty();
    }

    @Test
    void takesTheTreasurysLastDayUpToSettlement() {
        assertThat(read(TREASURY, UNSAID).discount(0.5)).isCloseTo(1 / 1.0225, ROUNDING);
        assertThat(CurveReader.read(TREASURY, UNSAID, LocalDate.of(2024, 9, 15), said)
                        .discount(0.5))
                .isCloseTo(1 / 1.023, ROUNDING);
        CurveReader.read(TREASURY, UNSAID, LocalDate.of(2025, 1, 15), said);
        assertThat(said.warnings).singleElement().asString().contains("2024-09-16", "2025-01-15");
        assertThatThrownBy(() -> read(TREASURY, on("2024-09-14"))).hasMessageContaining("2024-09-13 or 2024-09-16");
    }

    @Test
    void readsTheChosenCountryOfEiopa() {
        assertThat(read(EIOPA, of("euro")).discount(2)).isCloseTo(1 / (0.996 * 0.996), ROUNDING);
        assertThat(read(EIOPA, of("United Kingdom")).discount(3)).isCloseTo(Math.pow(1.04, -3), ROUNDING);
        assertThat(said.warnings).isEmpty();
        assertThatThrownBy(() -> read(EIOPA, UNSAID)).hasMessageContainingAll("--country", "United Kingdom");
    }

    @Test
    void refusesASettingThatDoesNotApply() {
        assertThatThrownBy(() -> read(TREASURY, of("Euro"))).hasMessageContaining("--country");
        assertThatThrownBy(() -> read(table("time|discount_factor", "1|0.9"), on("2024-09-13")))
                .hasMessageContaining("--curve-date");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        time|discount_factor,          1|96,     2|0.9,   not a discount factor
        time|discount_factor,          1|0,      2|0.9,   not a discount factor
        time|discount_factor,          1|0.9,    1|0.8,   twice
        time|zero_percent,             1|450,    2|4,     100% or more
        time|par_percent,              1|1,      30|60,   mistyped
        time|yield,                    1|4,      2|4,     zero_percent
        time|par_percent|zero_percent, 1|4|4,    2|4|4,   several ways
        """)
    void refusesWhatIsNoCurve(String header, String first, String second, String problem) {
        assertThatThrownBy(() -> read(table(header, first, second), UNSAID))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(problem);
    }
}
