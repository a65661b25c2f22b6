package org.cashmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Scripts that were written for the first release, and the plans and scenarios that it wrote, keep working. */
class ReleasedCommandsTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    /** A command line, and the indented lines under it. */
    record Entry(String command, List<String> lines) {
        @Override
        public String toString() {
            return command;
        }
    }

    static List<Entry> flags() throws IOException {
        return entries("flags.txt");
    }

    static List<Entry> results() throws IOException {
        return entries("results.txt");
    }

    @ParameterizedTest
    @MethodSource("flags")
    void takesEachFlagAndChoiceAndRequiresNoMore(Entry entry) {
        CommandLine parser = Main.parser(entry.command().split(" "));
        for (String line : entry.lines()) {
            String[] flag = line.split("[ |]");
            for (int choice = Math.min(1, flag.length - 1); choice < flag.length; choice++) {
                String whole = entry.command() + " " + flag[0] + (choice == 0 ? "" : " " + flag[choice]);
                assertThatNoException().as(whole).isThrownBy(() -> parser.parseArgs(whole.split(" ")));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("results")
    void givesTheSameFilesColumnsAndFigures(Entry entry, @TempDir Path out) throws IOException {
        List<String> words = new ArrayList<>(Run.words(entry.command(), RELEASED.resolve("files")));
        words.addAll(List.of("--json", "--out", out.toString()));
        Run run = Run.of(words, () -> false);

        for (String line : entry.lines()) {
            String[] subject = line.split(" = ")[0].split(" ");
            String expected = line.split(" = ")[1];
            Path file = out.resolve(subject[0]);
            if (subject[0].equals("exit")) {
                assertThat(run.status()).as(run.out()).hasToString(expected);
            } else if (subject[0].equals("json")) {
                Stream.of(expected.split(","))
                        .forEach(key -> assertThat(run.out()).contains("\"" + key + "\":"));
            } else if (expected.equals("written")) {
                assertThat(file).isNotEmptyFile();
            } else if (subject.length == 1) {
                assertThat(rows(file).get(0)).as(subject[0]).startsWith(expected.split(","));
            } else {
                double sum = Double.parseDouble(expected);
                assertThat(sum(rows(file), subject[1])).as(line).isCloseTo(sum, within(1e-4 + 1e-6 * Math.abs(sum)));
            }
        }
    }

    private static double sum(List<List<String>> rows, String column) {
        int at = rows.get(0).indexOf(column);
        return rows.stream()
                .skip(1)
                .map(row -> row.get(at))
                .filter(cell -> !cell.isEmpty())
                .mapToDouble(Double::parseDouble)
                .sum();
    }

    /** Split at the commas that are outside quotes. */
    private static List<List<String>> rows(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .map(line -> List.of(line.split(",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)", -1)))
                .toList();
    }

    private static List<Entry> entries(String file) throws IOException {
        List<Entry> entries = new ArrayList<>();
        for (String line : Files.readAllLines(RELEASED.resolve(file))) {
            if (line.startsWith(" ")) {
                entries.get(entries.size() - 1).lines().add(line.strip());
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                entries.add(new Entry(line, new ArrayList<>()));
            }
        }
        return entries;
    }
}
