package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.core.api.Sheets.names;
import static org.cashmatch.core.api.Sheets.numbers;
import static org.cashmatch.core.input.cell.Messages.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.stream.IntStream;
import org.cashmatch.core.input.cell.Messages;
import org.cashmatch.core.table.ReadOptions;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PricerTest {
    private static final Table BONDS = table("bond|maturity|coupon_percent", "Bill|0.5|0", "Note|10|5");
    private static final String HEADER = "scenario|time|6 Mo|10Y";

    private final Messages said = new Messages();

    private static PricerSettings par() {
        return new PricerSettings().kind(YieldKind.PAR).compounding(Compounding.SEMIANNUAL);
    }

    private Table price(PricerSettings settings, String header, String... rows) {
        return Pricer.run(BONDS, table(header, rows), settings, said).scenarios();
    }

    @Test
    void aBondWhoseCouponIsTheParYieldCostsItsFace() {
        Table scenarios = price(
                par(), HEADER + "|probability", "b|0.5|-1|5|0.75", "a|1|4|5|0.25", "a|0.5|2|5|0.25", "b|1|8|5|0.75");
        assertThat(numbers(scenarios, "Note")).containsExactly(new double[] {100, 100, 100, 100}, within(1e-11));
        assertThat(numbers(scenarios, "Bill"))
                .containsExactly(new double[] {100 / 1.01, 100 / 1.02, 100 / 0.995, 100 / 1.04}, within(1e-12));
        assertThat(numbers(scenarios, "probability")).containsExactly(0.25, 0.25, 0.75, 0.75);
        assertThat(said.warnings).isEmpty();
    }

    @Test
    void zeroYieldsDiscountEachPayment() {
        PricerSettings settings = new PricerSettings().kind(YieldKind.ZERO).compounding(Compounding.CONTINUOUS);
        double half = Math.exp(-0.015);
        double note = 2.5 * half * (1 - Math.pow(half, 20)) / (1 - half) + 100 * Math.pow(half, 20);
        for (String yields : new String[] {"3|3", "0.03|0.03", "3%|3%"}) {
            assertThat(numbers(price(settings, "scenario|time|0.25|5", "1|1|" + yields), "Note")[0])
                    .isCloseTo(note, within(1e-11));
        }
        assertThat(said.warnings).singleElement().asString().contains("fractions");
    }

    @Test
    void whatIsNotEvidentMustBeStated() {
        assertThatThrownBy(() -> price(new PricerSettings(), HEADER, "1|1|3|4")).hasMessageContaining("--yield-kind");
        assertThatThrownBy(() -> price(new PricerSettings().kind(YieldKind.ZERO), HEADER, "1|1|3|4"))
                .hasMessageContaining("--compounding");
        assertThatThrownBy(() -> par().compounding(Compounding.CONTINUOUS).validate())
                .hasMessageContaining("--compounding");
        assertThatThrownBy(() -> price(par(), HEADER, "1|1|0.2|0.6")).hasMessageContaining("--yield-unit");
        assertThatThrownBy(() -> price(par().unit(YieldUnit.FRACTION), HEADER, "1|1|3|4"))
                .hasMessageContaining("--yield-unit");
        assertThat(numbers(price(par().unit(YieldUnit.PERCENT), HEADER, "1|1|0.2|0.6"), "Bill")[0])
                .isCloseTo(100 / 1.001, within(1e-12));
    }

    @Test
    void monthlyPathsAreThinned() {
        String[] rounded = IntStream.rangeClosed(0, 26)
                .mapToObj(m -> "1|" + Math.round(m / 12.0 * 1e4) / 1e4 + "|" + m / 4.0 + "|5")
                .toArray(String[]::new);
        String[] months = IntStream.rangeClosed(1, 26)
                .mapToObj(m -> "1|" + m + "|" + m / 4.0 + "|5")
                .toArray(String[]::new);
        assertThat(numbers(price(par(), HEADER, rounded), "time")).containsExactly(0.5, 1, 1.5, 2);
        assertThat(numbers(price(par().step(1.0), "scenario|month|6M|10Y", months), "Bill"))
                .containsExactly(new double[] {100 / 1.015, 100 / 1.03}, within(1e-12));
        assertThat(numbers(price(par().step(0.0833), HEADER, rounded), "time")).hasSize(26);
        assertThatThrownBy(() -> price(par().step(0.5), HEADER, "1|1|3|4", "1|2|3|4"))
                .hasMessageContaining("--step");
    }

    @Test
    void readsTheAcademysLayoutAndAddsLaterBonds(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("path.csv"),
                IntStream.rangeClosed(0, 12)
                        .mapToObj(month -> String.join(",", Collections.nCopies(10, "0.0" + (34 + month))))
                        .toList());
        Table dated = table("bond|maturity|coupon_percent|clean_price", "Note|2034-09-10|3.4|90");
        PricedScenarios result = Pricer.run(
                dated,
                TableFiles.open(file, new ReadOptions(), said),
                new PricerSettings().settle(LocalDate.of(2024, 9, 10)),
                said);
        assertThat(numbers(result.scenarios(), "CM-30Y")[0]).isCloseTo(100, within(1e-11));
        assertThat(numbers(result.scenarios(), "CM-1Y")[1]).isCloseTo(100 / (1.023 * 1.023), within(1e-11));
        assertThat(Sheets.cells(result.bonds(), "bond"))
                .containsAll(names(result.scenarios()).subList(2, 9));
        assertThat(said.warnings).anyMatch(warning -> warning.contains("worth 100.00"));
        assertThat(said.notes).anyMatch(note -> note.contains("lacks the bonds that were added"));
    }

    @Test
    void pricesADatedBondUntilItMatures() {
        Table dated = table("bond|maturity|coupon_percent|buy_later", "Note|2025-09-10|4|yes");
        Table scenarios = Pricer.run(
                        dated, table(HEADER, "1|0.5|6|6", "1|1|6|6"), par().settle(LocalDate.of(2024, 9, 10)), said)
                .scenarios();
        assertThat(numbers(scenarios, "Note")).containsExactly(new double[] {102 / 1.03, 0}, within(1e-12));
    }

    @Test
    void faultsNameTheVendorsRows() {
        assertThatThrownBy(() -> price(par(), HEADER, "1|1|3|4", "1|2|#N/A|4"))
                .hasMessageContainingAll("row 2", "6 Mo", "#N/A");
        assertThatThrownBy(() -> price(par(), HEADER, "1|0|3|4", "1|1|3|4", "1|1|3|4"))
                .hasMessageContainingAll("row 3", "twice");
        assertThatThrownBy(() -> price(par(), HEADER, "up|1|3|4", "up|2|3|4", "down|1|3|4"))
                .hasMessageContaining("down");
        assertThatThrownBy(() -> price(par(), HEADER, "1|1|3|4", "1|2|1|90"))
                .hasMessageContainingAll("row 2", "no curve");
        assertThatThrownBy(() -> price(par(), "scenario|time|1Y|12M", "1|1|3|4"))
                .hasMessageContaining("same tenor");
    }
}
