package org.cashmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cashmatch.core.api.CaseStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the demo, the examples and the manual true to the commands. */
class ExamplesTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath();

    @Test
    void theCommandsOfTheExamplesRun(@TempDir Path folder) throws IOException {
        String text = Files.readString(ROOT.resolve("examples/README.md"))
                .replace("\\\n", "")
                .replace("--count 10000", "--count 50")
                .replace("./cashmatch plan ", "./cashmatch plan --count 100 --max-bpoe 0.4 ");
        List<String> commands =
                text.lines().filter(line -> line.startsWith("./cashmatch ")).toList();
        assertThat(commands).hasSizeGreaterThan(7);
        for (String command : commands) {
            List<String> words = Stream.of(command.split(" +"))
                    .skip(1)
                    .map(word -> word.contains("/")
                            ? (word.startsWith("out/") ? folder : ROOT)
                                    .resolve(word)
                                    .toString()
                            : word)
                    .toList();
            Run run = Run.of(words, () -> false);
            assertThat(run.status()).as(command + "\n" + run.err()).isZero();
        }
        assertThat(folder.resolve("out/pension/test/report.html"))
                .content()
                .contains("95% interval", "What to buy today");
        assertThat(Files.readAllLines(folder.resolve("out/study/stress.csv"))).hasSize(4);
    }

    @Test
    void theDemosProblemsMeetAndItsSmallFitBreaksItsPromise() {
        Run run = Run.of(List.of("demo", "--count", "500", "--json"), () -> false);
        List<Double> ours = run.numbers("ours");
        assertThat(ours.get(0)).isCloseTo(CaseStudy.PUBLISHED_COST, within(12.0));
        assertThat(ours.get(1)).isCloseTo(0, within(1e-5));
        assertThat(ours.get(2)).isCloseTo(0.1, within(1e-5));
        assertThat(run.numbers("bpoe_low").get(0)).isGreaterThan(0.3);
    }

    @Test
    void theManualNamesEveryCommandAndFlag() throws IOException {
        String manual = Files.readString(ROOT.resolve("docs/command-line.md"));
        List<String> commands = Run.of(List.of("--help"), () -> false)
                .out()
                .lines()
                .filter(line -> line.matches("  [a-z-]+  +[A-Z].*"))
                .map(line -> line.strip().split(" ")[0])
                .toList();
        assertThat(commands).contains("demo", "inspect");
        for (String command : commands) {
            String help = Run.of(List.of("help", command), () -> false).out();
            assertThat(manual)
                    .contains("`" + command)
                    .contains(Stream.of(help.split("[^a-z-]"))
                            .filter(word -> word.startsWith("--"))
                            .toList());
        }
    }
}
