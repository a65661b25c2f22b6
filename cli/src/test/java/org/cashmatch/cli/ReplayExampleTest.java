package org.cashmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the script of {@code examples/replay} on a made-up history. */
@DisabledOnOs(OS.WINDOWS)
class ReplayExampleTest {
    private static final Path SCRIPT = Path.of("../examples/replay/replay.sh").toAbsolutePath();

    /** Yields that sway about 8% until 2000, and then stay at 0.5%. */
    private static List<String> history(int months) {
        List<String> lines = new ArrayList<>(List.of("Date,1 Yr,2 Yr,5 Yr,10 Yr"));
        for (int month = 0; month <= months; month++) {
            StringBuilder line =
                    new StringBuilder(LocalDate.of(1990, 1, 1).plusMonths(month).toString());
            for (int tenor : new int[] {1, 2, 5, 10}) {
                double swaying = 8 + Math.sin(month / 7.0) * Math.exp(-0.05 * tenor) + Math.sin(month / 3.0) / tenor;
                line.append(',').append(month <= 120 ? swaying : 0.5);
            }
            lines.add(line.toString());
        }
        return lines;
    }

    @Test
    void aPlanKnowsOnlyThePastAndFallsShortWhenYieldsCollapse(@TempDir Path folder)
            throws IOException, InterruptedException {
        Files.write(folder.resolve("all.csv"), history(360));
        Files.write(folder.resolve("past.csv"), history(120));
        Path command = Files.writeString(
                folder.resolve("cashmatch"),
                "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 " + Main.class.getName() + " \"$@\"\n");
        assertThat(command.toFile().setExecutable(true)).isTrue();
        ProcessBuilder script = new ProcessBuilder("sh", SCRIPT.toString(), "all.csv", "out", "2000-01-01")
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("table.csv").toFile())
                .redirectError(folder.resolve("errors.txt").toFile());
        script.environment().remove("FUND");
        script.environment()
                .putAll(Map.of(
                        "CASHMATCH", command.toString(),
                        "JAVA",
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                        "CLASSPATH", System.getProperty("java.class.path"),
                        "PLAN", "--count 2000"));
        Process run = script.start();
        try {
            assertThat(run.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            run.descendants().forEach(ProcessHandle::destroy);
            run.destroy();
        }
        assertThat(run.exitValue())
                .as(Files.readString(folder.resolve("errors.txt")))
                .isZero();
        double[] figures = Stream.of(
                        Files.readAllLines(folder.resolve("table.csv")).get(1).split(","))
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(figures[1]).as("cost").isBetween(figures[0], 1.15 * figures[0]);
        assertThat(figures[2]).as("promised chance of a shortfall").isBetween(0.0, 0.1);
        assertThat(figures[3]).as("loss on what came").isPositive();
        assertThat(Run.of(Run.words("calibrate --history /past.csv --out /past", folder), () -> false)
                        .status())
                .isZero();
        assertThat(folder.resolve("out/2000-01-01/model/model.csv"))
                .hasSameTextualContentAs(folder.resolve("past/model.csv"));
    }
}
