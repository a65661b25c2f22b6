package org.cashmatch.core.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.scenario.ScenarioReader;
import org.cashmatch.core.scenario.Scenarios;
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

    private static void readSoundly(Table table, boolean scenarios) {
        if (!scenarios) {
            assertThat(Contents.amounts(table)).isNotEmpty().allMatch(Double::isFinite);
            return;
        }
        Scenarios read = ScenarioReader.read(table, ColumnNames.NONE, null, Monitor.SILENT);
        assertThat(Arrays.stream(read.probabilities()).sum()).isCloseTo(1, within(1e-12));
        assertThat(read.step()).isPositive();
        read.prices().stream()
                .flatMap(List::stream)
                .forEach(prices -> assertThat(Arrays.stream(prices.block(0)))
                        .allMatch(price -> price >= 0 && Double.isFinite(price)));
    }

    private void check(byte[] sample, boolean scenarios, boolean workbook) throws IOException {
        Path file = Files.write(folder.resolve("mutant"), sample);
        readSoundly(FileTable.open(file, new ReadOptions(), Monitor.SILENT), scenarios);
        Random random = new Random(4);
        int refused = 0;
        for (int i = 0; i < MUTATIONS; i++) {
            Files.write(file, workbook && i % 4 > 0 ? mutatePart(sample, file, random) : mutate(sample, random));
            try {
                readSoundly(FileTable.open(file, new ReadOptions(), Monitor.SILENT), scenarios);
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
                "time,amount\n1,100\n2,\"$1,200.00\"\n3,(5)\n",
                "Fund\n\ndate;amount;scenario\r\n31.03.2030;1.200,5;a\r\n1 May 2031;7;b\r\n",
                "scenario,time,probability,A,B\na,0.5,0.4,96.5,99\na,1,0.4,97,98\nb,0.5,60%,95,99\nb,1,60%,94,91.25\n",
                "scenario\ttime\tbond\tprice\n1\t0.0833\tA\t96\n1\t0.1667\tA\t97\n2\t0.0833\tA\t95\n2\t0.1667\tA\t94\n"
            })
    void textFiles(String sample) throws IOException {
        check(sample.getBytes(StandardCharsets.UTF_8), sample.startsWith("scenario"), false);
    }

    @Test
    void workbooks() throws IOException {
        check(WorkbookTest.workbook("Fund"), false, true);
    }
}
