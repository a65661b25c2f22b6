package org.cashmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A fund owes 100 in years 1 and 2. A one-year bill costs 90 today, and 80 or 100 in a year. The second payment takes
 * one bill bought then, and so 1 + p / 100 bills today, where p is the price that is allowed for.
 */
class CommandsTest {
    private static final String FUND = " --bonds /bonds.csv --liabilities /owed.csv";
    private static final String INPUTS = FUND + " --scenarios /prices.csv";

    @TempDir
    private Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        write("bonds.csv", "bond,maturity,coupon_percent,frequency,price\nBill,1,0,1,90\n");
        write("owed.csv", "time,amount\n1,100\n2,100\n");
        write("prices.csv", "scenario,time,Bill\na,1,80\na,2,80\nb,1,100\nb,2,100\n");
        write("plan.csv", "time,bond,units\n0,Bill,1.9\n1,Bill,1\n");
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private Run run(String line) {
        return Run.of(Run.words(line, folder), () -> false);
    }

    @ParameterizedTest
    @CsvSource({
        "min-cost --alpha 0.5, cost, 180",
        "min-cost --alpha 0.5 --threshold 10, cost, 162",
        "min-cost --alpha 0.5 --threshold -1e1, cost, 198",
        "min-cost --max-bpoe 0.25, cost, 180",
        "min-cost --alpha 0.5 --threshold 10 --whole-units, cost, 180",
        "min-cost --alpha 0.5 --min-units 3, cost, 270",
        "min-cvar --alpha 0.5 --budget 162, cvar, 10",
        "min-bpoe --budget 100, bpoe, 1",
        "min-bpoe --budget 162 --threshold 11, bpoe, 0",
        "evaluate --plan /plan.csv --alpha 0.5, cvar, 10",
        "evaluate --plan /plan.csv --threshold 8, bpoe, 0.625"
    })
    void flagsReachTheOperation(String command, String key, double expected) {
        Run run = run(command + INPUTS + " --json");
        assertThat(run.number(key)).isCloseTo(expected, within(1e-4));
        assertThat(run.out()).startsWith("{").hasLineCount(1).doesNotContain("NaN");
    }

    @Test
    void frontierListsItsPointsOnBothSetsOfScenarios() throws IOException {
        write("fresh.csv", "scenario,time,Bill\nc,1,110\nc,2,110\n");
        Run run = run(
                "frontier" + INPUTS
                        + " --fresh /fresh.csv --minimize cost --sweep threshold --from 0 --to 10 --points 2 --json --out /out");
        assertThat(run.numbers("cost")).map(Math::round).containsExactly(180L, 162L);
        assertThat(run.numbers("fresh_cvar")).map(Math::round).containsExactly(10L, 19L);
        assertThat(folder.resolve("out/report.html")).content().contains("Fresh bPOE", "Point 2", "data:image/png");
    }

    @Test
    void noPlanIsStatusThreeAndLeavesNothingOfAnEarlierPlan() {
        assertThat(run("dedicate" + FUND + " --carry-percent 0 --json --out /out")
                        .number("cost"))
                .isCloseTo(180, within(1e-6));
        assertThat(folder.resolve("out/income.png")).isNotEmptyFile();
        Run run = run("dedicate" + FUND + " --json --out /out --mps /model.mps");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).contains("\"status\": \"infeasible\"", "\"cost\": null");
        assertThat(run.err()).contains("year 2");
        assertThat(folder.resolve("out/plan.csv")).content().hasLineCount(1);
        assertThat(folder.resolve("out/income.png")).doesNotExist();
        assertThat(folder.resolve("model.mps")).content().contains("ENDATA");
    }

    @Test
    void aBondsNameStaysTextAndReadsBack() throws IOException {
        String name = "=<script>é&";
        write("bonds.csv", "bond,maturity,coupon_percent,frequency,price\n" + name + ",1,0,1,90\n");
        write("prices.csv", Files.readString(folder.resolve("prices.csv")).replace("Bill", name));
        assertThat(run("min-cost" + INPUTS + " --out /out").out()).contains("Buy today", name, "180.0000");
        assertThat(folder.resolve("out/report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("=&lt;script&gt;é&amp;")
                .doesNotContain("<script");
        assertThat(run("evaluate" + INPUTS + " --plan /out/plan.csv --json").number("cost"))
                .isCloseTo(180, within(1e-6));
    }

    @Test
    void readOptionsAndColumnNamesGoToTheirTable() throws IOException {
        write("owed.csv", "time;Total;Other\n1;1.200;5\n");
        String command = "dedicate" + FUND + " --json --map liabilities.amount=Total --decimal-mark liabilities=";
        assertThat(run(command + "comma").number("cost")).isCloseTo(1080, within(1e-6));
        assertThat(run(command + "point").number("cost")).isCloseTo(1.08, within(1e-6));
    }

    @Test
    void priceKeepsTheUsersBonds() throws IOException {
        write("yields.csv", "scenario,time,1Y,2Y\na,1,25,25\na,2,25,25\n");
        String before = Files.readString(folder.resolve("bonds.csv"));
        Run run = run(
                "price --bonds /bonds.csv --yields /yields.csv --yield-kind zero --yield-unit percent --compounding annual --out /");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run("measure --losses /scenarios.csv --column Bill --json").number("mean"))
                .isCloseTo(80, within(1e-6));
        assertThat(folder.resolve("bonds.csv")).hasContent(before);
        assertThat(folder.resolve("bonds-priced.csv")).exists();
    }

    @Test
    void rollAndInspectListBonds() {
        assertThat(run("roll --bonds /bonds.csv --plan /plan.csv --next-bonds /bonds.csv --elapsed 0.5 --json")
                        .numbers("held_units"))
                .contains(1.9);
        assertThat(run("inspect" + INPUTS + " --json").number("price")).isEqualTo(90);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "min-cost --alpha 95 | 0.95",
                "min-cost --alpha NaN | plain number",
                "min-cost --alpha 0.9 --max-bpoe 0.1 | only one",
                "min-cost --alhpa 0.9 | Perhaps: --alpha",
                "min-cost --budget 5 | --budget",
                "min-cost --settle 10/09/2024 | 2024-09-10",
                "min-cost --max-share 40% | issuer=0.4",
                "min-cost --map plan.units=n | bonds, liabilities, scenarios",
                "min-cost --sheet curve=2 | bonds, liabilities, scenarios",
                "min-cost --date-order dmy | day-first",
                "min-cost --mps /owed.csv | over the input",
                "min-bpoe | --budget",
                "min-bpoe --budget 1,200 | separators",
                "frontier --budget 5 | swept",
                "evaluate --plan /none.csv | none.csv",
                "evaluate --plan /plan.csv --time-limit 5 | --time-limit"
            })
    void badInputIsStatusTwoWithARemedy(String command, String remedy) {
        Run run = run(command + INPUTS + " --json");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(remedy).doesNotContain("\tat ");
        assertThat(run.out()).startsWith("{\"status\": \"bad_input\"").hasLineCount(1);
    }

    @Test
    void cancellingWhileWritingLeavesNoFile() {
        Path out = folder.resolve("out");
        Run run = Run.of(Run.words("min-cost" + INPUTS + " --out /out", folder), () -> Files.exists(out));
        assertThat(run.status()).isEqualTo(130);
        assertThat(out).isEmptyDirectory();
    }

    @Test
    void anErrorOfJavasIsAMessage() {
        Run run = Run.of(Run.words("min-cost" + INPUTS, folder), () -> {
            throw new OutOfMemoryError();
        });
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("CASHMATCH_JAVA_OPTS=-Xmx").doesNotContain("\tat ");
    }

    @Test
    void jsonIsStrict() {
        assertThat(Json.of(Arrays.asList("\"\\\né", Double.NaN, null, 1e-7, Map.of("a", 2L))))
                .isEqualTo("[\"\\\"\\\\\\u000a\\u00e9\", null, null, 1.0E-7, {\"a\": 2}]");
    }
}
