package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cashmatch.core.api.Sheets.cells;
import static org.cashmatch.core.api.Sheets.numbers;
import static org.cashmatch.core.api.Sheets.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import org.cashmatch.core.input.cell.Messages;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibratorTest {
    private static final double[] TENORS = {1, 2, 3, 5, 7, 10, 20, 30};
    private static final LocalDate START = LocalDate.of(1900, 1, 1);

    private final Messages said = new Messages();

    /** Quarterly zero yields about 5%, from two factors that are stepped here and not by the generator. */
    private static Table history(int years, double[] model, BiPredicate<Integer, Double> quoted) {
        List<Column> columns = new ArrayList<>(List.of(Column.date("Date")));
        Arrays.stream(TENORS).forEach(tenor -> columns.add(Column.number((int) tenor + "Y")));
        TableBuilder table = new TableBuilder("history.csv", columns);
        Random random = new Random(4);
        double x = 0;
        double y = 0;
        for (int quarter = 0; quarter <= 4 * years; quarter++) {
            Object[] row = new Object[columns.size()];
            row[0] = START.plusMonths(3L * quarter);
            for (int i = 0; i < TENORS.length; i++) {
                double moved = -x * Math.expm1(-model[0] * TENORS[i]) / model[0]
                        - y * Math.expm1(-model[2] * TENORS[i]) / model[2];
                row[i + 1] = quoted.test(quarter, TENORS[i]) ? 5 + 100 * moved / TENORS[i] : Double.NaN;
            }
            table.row(row);
            for (int day = 0; day < 25; day++) {
                double shock = random.nextGaussian();
                x += -model[0] * x / 100 + model[1] * shock / 10;
                y += -model[2] * y / 100
                        + model[3]
                                * (model[4] * shock + Math.sqrt(1 - model[4] * model[4]) * random.nextGaussian())
                                / 10;
            }
        }
        return table.build();
    }

    private static CalibratorSettings zeros() {
        return new CalibratorSettings()
                .curves(new CurveSettings()
                        .kind(YieldKind.ZERO)
                        .compounding(Compounding.CONTINUOUS)
                        .unit(YieldUnit.PERCENT));
    }

    private static void assertRecovered(double[] found, double[] model) {
        assertThat(found[0]).isCloseTo(model[0], within(0.012));
        assertThat(found[1]).isCloseTo(model[1], withinPercentage(15));
        assertThat(found[2]).isCloseTo(model[2], withinPercentage(15));
        assertThat(found[3]).isCloseTo(model[3], withinPercentage(15));
        assertThat(found[4]).isCloseTo(model[4], within(0.15));
    }

    @ParameterizedTest
    @CsvSource({"0.03, 0.006, 0.4, 0.009, 0", "0.08, 0.012, 0.6, 0.015, -0.6"})
    void recoversTheModelThatMadeAHistory(double a, double sigma, double b, double eta, double correlation) {
        double[] model = {a, sigma, b, eta, correlation};
        Calibration result = Calibrator.run(history(250, model, (quarter, tenor) -> true), zeros(), said);
        assertThat(cells(result.model(), "parameter"))
                .containsExactly("mean_reversion", "volatility", "mean_reversion_2", "volatility_2", "correlation");
        assertRecovered(numbers(result.model(), "value"), model);
        assertThat(numbers(result.fit(), "model_move_percent"))
                .containsExactly(numbers(result.fit(), "history_move_percent"), within(0.02));
        assertThat(said.warnings).isEmpty();
        assertThat(said.notes).noneMatch(note -> note.contains("is held to"));
    }

    @Test
    void bridgesGapsAndTenorsThatComeAndGo() {
        double[] model = {0.05, 0.008, 0.5, 0.012, -0.3};
        Table history =
                history(250, model, (quarter, tenor) -> quarter % 200 < 190 && (tenor < 20 || quarter % 100 < 80));
        Calibration result = Calibrator.run(history, zeros(), said);
        assertRecovered(numbers(result.model(), "value"), model);
        double[] years = numbers(result.fit(), "years");
        assertThat(years[7]).isLessThan(0.9 * years[0]);
    }

    @Test
    void aOneFactorHistoryGetsNoSecondFactorToSpeakOf() {
        Calibration result = Calibrator.run(
                history(100, new double[] {0.1, 0.01, 1, 0, 0}, (quarter, tenor) -> true), zeros(), said);
        assertThat(Arrays.stream(numbers(result.fit(), "model_correlation"))
                        .min()
                        .orElseThrow())
                .isGreaterThan(0.99);
        assertThat(numbers(result.fit(), "model_move_percent"))
                .containsExactly(numbers(result.fit(), "history_move_percent"), within(0.04));
    }

    @Test
    void farRatesAreKeptWithinReason() {
        Calibration result = Calibrator.run(
                history(12, new double[] {0.001, 0.009, 0.5, 0.01, 0}, (quarter, tenor) -> true), zeros(), said);
        Table bill = table("bonds", "bond,maturity,coupon_percent", "Z,0.01,0");
        GeneratorSettings far = new GeneratorSettings().step(80).horizon(80).count(40_000);
        double[] prices = numbers(
                Generator.run(bill, table("curve", "time,discount_factor", "1,1"), null, result.model(), far, said)
                        .scenarios(),
                "Z");
        assertThat(Arrays.stream(prices)
                        .map(price -> -100 * Math.log(price / 100))
                        .average()
                        .orElseThrow())
                .isCloseTo(0.035, within(0.001));
        assertThat(said.notes).anyMatch(note -> note.contains("The closest fit would put it"));
        assertThat(said.warnings).anyMatch(warning -> warning.contains("only 12 years"));
        assertThat(result.chart()).startsWith((byte) 0x89, (byte) 'P');
    }

    @Test
    void refusesAHistoryThatIsTooShortOrStill() {
        Table history = history(20, new double[] {0.1, 0.01, 1, 0.01, 0}, (quarter, tenor) -> true);
        assertThatThrownBy(() ->
                        Calibrator.run(history, zeros().from(START.plusYears(3)).to(START.plusYears(7)), said))
                .hasMessageContainingAll("history.csv", "4 whole years", "--from");
        assertThatThrownBy(() -> Calibrator.run(history, zeros().from(START.plusYears(30)), said))
                .hasMessageContaining("0 whole years");
        assertThatThrownBy(() -> zeros().from(START.plusDays(1)).to(START).validate())
                .hasMessageContaining("Swap");
        assertThatThrownBy(() -> Calibrator.run(
                        history(9, new double[] {0.1, 0, 1, 0, 0}, (quarter, tenor) -> true), zeros(), said))
                .hasMessageContaining("never move");
    }
}
