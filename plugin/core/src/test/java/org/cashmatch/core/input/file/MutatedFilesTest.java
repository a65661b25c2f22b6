package org.cashmatch.core.input.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.cashmatch.core.api.Evaluate;
import org.cashmatch.core.api.EvaluateSettings;
import org.cashmatch.core.api.Generator;
import org.cashmatch.core.api.GeneratorSettings;
import org.cashmatch.core.api.InputSettings;
import org.cashmatch.core.api.Inspector;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.api.Pricer;
import org.cashmatch.core.api.PricerSettings;
import org.cashmatch.core.api.YieldKind;
import org.cashmatch.core.input.cell.Messages;
import org.cashmatch.core.input.scenario.ScenarioReader;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.result.report.Row;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.ReadOptions;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged file gives a sound result or a message that names it. {@code -Dmutations} sets the count for each sample. */
class MutatedFilesTest {
    private static final int MUTATIONS = Integer.getInteger("mutations", 150);
    private static final List<String> INSERTS = List.of(
            ",",
            ";",
            "\"",
            "\n",
            "\r",
            "\t",
            " ",
            "-",
            ".",
            "0",
            "9",
            "%",
            "(",
            "\u0000",
            "\u00ff",
            "e9",
            "e-400",
            "NaN",
            "99999999999999999999",
            "/");

    private static final LocalDate TODAY = LocalDate.of(2024, 9, 10);
    private static final Table BILL = Messages.table("bond|maturity|coupon_percent|price", "Bill|1|0|96");

    @TempDir
    Path folder;

    private static byte[] mutate(byte[] bytes, Random random) {
        StringBuilder text = new StringBuilder(new String(bytes, StandardCharsets.ISO_8859_1));
        for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + 1 + random.nextInt(12));
            switch (random.nextInt(9)) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(at, end);
                case 2 -> text.insert(at, text.substring(at, end));
                case 3 -> text.setCharAt(at, (char) random.nextInt(256));
                case 4 -> text.deleteCharAt(at);
                default -> text.insert(at, INSERTS.get(random.nextInt(INSERTS.size())));
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Damages one part inside the workbook, and leaves the archive sound. */
    private static byte[] mutatePart(byte[] workbook, Path scratch, Random random) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(Files.write(scratch, workbook).toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            int chosen = random.nextInt(in.size());
            for (ZipEntry entry : Collections.list(in.entries())) {
                byte[] part = in.getInputStream(entry).readAllBytes();
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(chosen-- == 0 ? mutate(part, random) : part);
            }
        }
        return bytes.toByteArray();
    }

    private static void readLiabilities(Table table) {
        assertThat(Contents.amounts(table)).isNotEmpty().allMatch(Double::isFinite);
    }

    private static void assertFinite(Table result, String column) {
        assertThat(Row.all(result)).isNotEmpty().allMatch(row -> Double.isFinite(row.number(column)));
    }

    private static void readScenarios(Table table) {
        Scenarios read = ScenarioReader.read(table, ColumnNames.NONE, null, List.of(), Monitor.SILENT);
        assertThat(Arrays.stream(read.probabilities()).sum()).isCloseTo(1, within(1e-12));
        assertThat(read.step()).isPositive();
        read.prices().stream()
                .flatMap(List::stream)
                .forEach(prices -> assertThat(Arrays.stream(prices.block(0)))
                        .allMatch(price -> price >= 0 && Double.isFinite(price)));
    }

    private void check(String sample, Consumer<Table> use) throws IOException {
        check(sample.getBytes(StandardCharsets.UTF_8), use, false);
    }

    private void check(byte[] sample, Consumer<Table> use, boolean workbook) throws IOException {
        Path file = Files.write(folder.resolve("mutant"), sample);
        use.accept(FileTable.open(file, new ReadOptions(), Monitor.SILENT));
        Random random = new Random(4);
        int refused = 0;
        for (int i = 0; i < MUTATIONS; i++) {
            Files.write(file, workbook && i % 4 > 0 ? mutatePart(sample, file, random) : mutate(sample, random));
            try {
                use.accept(FileTable.open(file, new ReadOptions(), Monitor.SILENT));
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith("mutant").hasMessageEndingWith(".");
                refused++;
            }
        }
        assertThat(refused).isBetween(1, MUTATIONS - 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Year,2030,2031,Total\nBenefits ($m),1.5,2,3.5\n",
                "Time (months),amount,linked_to,cap_percent\n6,100,cpi,5\n12,200,,\n\nSource: the actuary\n",
                "time,amount\n1,100\n2,\"$1,200.00\"\n3,(5)\n",
                "Fund\n\ndate;amount;scenario\r\n31.03.2030;1.200,5;a\r\n1 May 2031;7;b\r\n",
                "scenario,time,probability,A,B\na,0.5,0.4,96.5,99\na,1,0.4,97,98\nb,0.5,60%,95,99\nb,1,60%,94,91.25\n",
                "scenario\ttime\tbond\tprice\n1\t0.0833\tA\t96\n1\t0.1667\tA\t97\n2\t0.0833\tA\t95\n2\t0.1667\tA\t94\n"
            })
    void textFiles(String sample) throws IOException {
        check(
                sample,
                sample.startsWith("scenario") ? MutatedFilesTest::readScenarios : MutatedFilesTest::readLiabilities);
    }

    @Test
    void workbooks() throws IOException {
        check(WorkbookTest.workbook("Fund"), MutatedFilesTest::readLiabilities, true);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bond,maturity,coupon_percent,clean_price,ex_dividend_days,calendar\nA,2030-09-15,4.5%,99.5,7,UK\nB,2.5,0,90,,\n",
                "A1,MARKET BASED BILL,0,12/19/2024,,98.8,98.7,98.8\nA2,MARKET BASED NOTE,0.07,3/1/2027,,107.5,107.4,107.5\n"
            })
    void bonds(String sample) throws IOException {
        InputSettings settings = new InputSettings().settle(TODAY);
        check(
                sample,
                table -> assertFinite(
                        Inspector.run(table, null, null, settings, Monitor.SILENT)
                                .bonds(),
                        "accrued"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,discount_factor\n0.5,0.98\n2,0.92\n10,0.66\n",
                "Date,6 Mo,2 Yr,10 Yr\n9/13/2024,4.6,3.57,3.66\n9/9/2024,4.69,,3.7\n",
                "Spot rates,,\nDate,2024-05-31,2024-04-30\nDuration,17,16\n0.5,5.7,5.6\n10,5.5,5.6\n",
                "Country,Euro\n 1 , 0.03472 \n 2 , -0.001 \n"
            })
    void curves(String sample) throws IOException {
        GeneratorSettings settings = new GeneratorSettings().count(1).horizon(1);
        check(
                sample,
                table -> assertFinite(
                        Generator.run(BILL, table, settings, Monitor.SILENT).scenarios(), "Bill"));
    }

    @Test
    void yieldScenarios() throws IOException {
        PricerSettings settings = new PricerSettings().kind(YieldKind.PAR);
        check(
                "scenario,time,6 Mo,10Y\n1,1,4.1,4.5\n1,2,3.9,4.4\n2,1,5.1,5.3\n2,2,5.3,5.4\n",
                table -> assertFinite(
                        Pricer.run(BILL, table, settings, Monitor.SILENT).scenarios(), "Bill"));
    }

    @Test
    void plans() throws IOException {
        Table owed = Messages.table("time|amount", "2|100");
        Table scenarios = Messages.table("scenario|time|Bill", "1|1|95", "1|2|94");
        EvaluateSettings settings = new EvaluateSettings(new MatchSettings().settle(TODAY));
        check(
                "time,date,bond,units\n0,2024-09-10,Bill,0.96\n1,,Bill,1\n",
                table -> assertFinite(
                        Evaluate.run(BILL, owed, scenarios, table, settings, Monitor.SILENT)
                                .summary(),
                        "cvar"));
    }
}
