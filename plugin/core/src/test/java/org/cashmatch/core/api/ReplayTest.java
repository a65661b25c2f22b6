package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.core.api.Sheets.cells;
import static org.cashmatch.core.api.Sheets.numbers;
import static org.cashmatch.core.api.Sheets.table;

import java.time.LocalDate;
import org.cashmatch.core.input.cell.Messages;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ReplayTest {
    private static final Table BONDS = table("bonds", "bond,maturity,coupon_percent", "Bill,0.5,0", "Par,10,6");
    private static final Table HISTORY = table(
            "history.csv",
            "Date,6 Mo,2 Yr,10 Yr",
            "2021-12-31,9,9,9",
            "2020-12-31,4,6,",
            "2021-06-30,8,8,8",
            "2020-07-02,7,7,7",
            "2020-06-30,2,4,6",
            "2019-12-31,3,3,3",
            "2019-06-28,1,1,1");

    private final Messages said = new Messages();

    private Table replay(String day, @Nullable Double step) {
        PricerSettings settings = new PricerSettings()
                .settle(LocalDate.parse(day))
                .step(step)
                .kind(YieldKind.PAR)
                .compounding(Compounding.SEMIANNUAL);
        Pricer.checkColumns(BONDS, HISTORY, settings, said);
        return Pricer.run(BONDS, HISTORY, settings, said).scenarios();
    }

    @Test
    void eachDateTakesTheLastCurveUpToIt() {
        Table scenario = replay("2020-01-01", null);
        assertThat(cells(scenario, "scenario"))
                .hasSize(4)
                .containsOnly(cells(scenario, "scenario").get(0));
        assertThat(numbers(scenario, "time")).containsExactly(0.5, 1, 1.5, 2);
        assertThat(numbers(scenario, "Bill"))
                .containsExactly(new double[] {100 / 1.01, 100 / 1.02, 100 / 1.04, 100 / 1.045}, within(1e-10));
        assertThat(numbers(scenario, "Par")[0]).isCloseTo(100, within(1e-10));
        assertThat(said.notes).anyMatch(note -> note.contains("on 1 date a bond is longer than the curve"));
        assertThat(said.warnings).isEmpty();
    }

    @Test
    void warnsOfOldCurvesAndRefusesGaps() {
        assertThat(numbers(replay("2020-01-20", 1.0), "Bill"))
                .containsExactly(new double[] {100 / 1.02}, within(1e-10));
        assertThat(said.warnings).singleElement().asString().contains("20 days old");
        assertThatThrownBy(() -> replay("2020-01-01", 0.25))
                .hasMessageContainingAll("no curve for 2020-04-01", "--step");
        assertThatThrownBy(() -> replay("2019-01-01", null)).hasMessageContaining("runs from 2019-06-28 to 2021-12-31");
        assertThatThrownBy(() -> replay("2021-12-31", null)).hasMessageContaining("before its end");
        assertThatThrownBy(() -> Pricer.run(BONDS, HISTORY, new PricerSettings(), said))
                .hasMessageContaining("--settle");
    }
}
