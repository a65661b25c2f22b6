package org.cashmatch.core.input.curve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.ComputedTable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limit on cells keeps any history within the heap of the tests, so it is read in a JVM of its own. */
class LargeHistoryTest {
    @ParameterizedTest
    @CsvSource({"32m, Reading history needs about 47 MB", "80m, Making the curves of history needs about 80 MB"})
    void aHistoryTooLargeForTheHeapIsRefusedWithWhatItNeeds(String heap, String refusal) throws IOException {
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + heap,
                        "-cp",
                        System.getProperty("java.class.path"),
                        LargeHistoryTest.class.getName())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains(refusal, "-Xmx");
    }

    public static void main(String[] arguments) {
        ComputedTable table = new ComputedTable("history", 20_000).date("date", LocalDate::ofEpochDay);
        for (int years = 1; years <= 40; years++) {
            table = table.number(years + "Y", row -> 4.25);
        }
        try {
            CurveReader.history(table, CurveChoice.NONE, Monitor.SILENT);
        } catch (InputException e) {
            System.out.println(e.getMessage());
        }
    }
}
