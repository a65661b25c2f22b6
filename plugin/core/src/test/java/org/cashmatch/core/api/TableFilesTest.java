package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cashmatch.core.input.scenario.ScenarioReader;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.ReadOptions;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class TableFilesTest {
    @TempDir
    Path folder;

    private Table writtenAndRead(Table table) {
        Path file = TableFiles.outputs(folder, List.of())
                .table("t.csv", table)
                .write(Monitor.SILENT)
                .get(0);
        return TableFiles.open(file, new ReadOptions(), Monitor.SILENT);
    }

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    @Test
    void writesPlainCsvWithNoFormula() throws IOException {
        writtenAndRead(new TableBuilder("t", Column.text("bond"), Column.date("date"), Column.number("units"))
                .row("=A1", LocalDate.of(2030, 4, 3), -1.5)
                .row("é, \"x\"", null, null)
                .build());
        assertThat(Files.readString(folder.resolve("t.csv")))
                .isEqualTo("bond,date,units\n'=A1,2030-04-03,-1.5\n\"é, \"\"x\"\"\",,\n");
    }

    @Test
    void scenariosReadBackWithTheSameNamesAndBits() {
        List<String> bonds = List.of(
                "=SUM(A1)", "'+x", "'y", "-5", "@z", "a;b|c", "two\nlines", "007", "4,5% \"T\"", "=\"1\"", "1.200");
        Random random = new Random(5);
        List<List<ByScenario>> prices = Stream.generate(() -> bonds.stream()
                        .map(bond ->
                                ByScenario.of(random.doubles(1500, 0.01, 200).toArray()))
                        .toList())
                .limit(14)
                .toList();
        Scenarios read = ScenarioReader.read(
                writtenAndRead(Scenarios.equallyLikely(1.0 / 12, bonds, prices).asTable()),
                ColumnNames.NONE,
                null,
                List.of(),
                Monitor.SILENT);
        assertThat(read.bonds()).isEqualTo(bonds);
        assertThat(read.step()).isEqualTo(1.0 / 12);
        for (int period = 1; period <= prices.size(); period++) {
            for (int cell = 0; cell < 2 * bonds.size(); cell++) {
                assertThat(read.price(period, cell / 2).block(cell % 2))
                        .isEqualTo(prices.get(period - 1).get(cell / 2).block(cell % 2));
            }
        }
    }

    @Test
    void aFailureLeavesTheFolderAsItWas() throws IOException {
        Files.writeString(folder.resolve("a"), "old");
        TableFiles.Outputs outputs = TableFiles.outputs(folder, List.of())
                .bytes("a", new byte[1])
                .text("b", out -> {
                    throw new IOException("No space left on device");
                });
        assertThatThrownBy(() -> outputs.write(Monitor.SILENT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("No space left");
        assertThat(files()).containsExactly("a");
        assertThat(folder.resolve("a")).hasContent("old");
    }

    @Test
    void oldFilesAreReplaced() throws IOException {
        Files.writeString(folder.resolve("a"), "old");
        TableFiles.outputs(folder, List.of())
                .text("a", out -> out.append("new"))
                .write(Monitor.SILENT);
        assertThat(files()).containsExactly("a");
        assertThat(folder.resolve("a")).hasContent("new");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anInputIsNeverWrittenOverUnderAnyName() throws IOException {
        Path input = Files.writeString(folder.resolve("plan.csv"), "mine");
        Path linked = Files.createSymbolicLink(folder.resolve("linked"), folder);
        Path hard = Files.createDirectory(folder.resolve("hard"));
        Files.createLink(hard.resolve("plan.csv"), input);
        for (Path out : List.of(folder, linked, hard, hard.resolve(".."))) {
            assertThatThrownBy(() -> TableFiles.outputs(out, List.of(input))
                            .bytes("plan.csv", new byte[1])
                            .write(Monitor.SILENT))
                    .hasMessageContaining("over the input");
        }
        assertThat(input).hasContent("mine");
    }
}
