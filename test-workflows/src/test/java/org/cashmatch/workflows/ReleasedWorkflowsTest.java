package org.cashmatch.workflows;

import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.cashmatch.workflows.knime.Folders;
import org.cashmatch.workflows.knime.Knime;
import org.cashmatch.workflows.knime.NeedsKnime;
import org.cashmatch.workflows.report.NodeReport;
import org.cashmatch.workflows.report.TableReport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The first release's workflows load without a warning, and still give what it gave for them. That is in each one's
 * {@code results.txt}, but for figures that depend on which optimal plan is found.
 */
@NeedsKnime
class ReleasedWorkflowsTest {
    private static final Path RELEASED = Path.of("released");

    static List<Path> workflows() throws IOException {
        return Folders.files(RELEASED).stream()
                .filter(file -> file.endsWith("results.txt"))
                .map(file -> RELEASED.relativize(file.getParent()))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("workflows")
    void givesTheSamePortsColumnsVariablesAndFigures(Path workflow, Knime knime) throws Exception {
        Map<String, Object> facts = new LinkedHashMap<>();
        List<NodeReport> nodes = knime.released(workflow).nodes();
        nodes.forEach(node -> describe(node, facts));

        SoftAssertions softly = new SoftAssertions();
        for (String line : Files.readAllLines(RELEASED.resolve(workflow).resolve("results.txt"))) {
            String subject = line.split(" = ")[0];
            String expected = line.split(" = ")[1];
            Object found = facts.get(subject);
            if (found instanceof Double figure) {
                double sum = Double.parseDouble(expected);
                softly.assertThat(figure).as(subject).isCloseTo(sum, within(1e-4 + 1e-6 * Math.abs(sum)));
            } else if (found instanceof List<?> names && subject.endsWith("variables")) {
                softly.assertThat(names.toArray()).as(subject).contains((Object[]) expected.split(","));
            } else if (found instanceof List<?> names) {
                softly.assertThat(names.toArray()).as(subject).startsWith((Object[]) expected.split(","));
            } else {
                softly.assertThat(String.valueOf(found))
                        .as(() -> subject
                                + nodes.stream()
                                        .filter(node -> subject.startsWith(node.label() + ":"))
                                        .map(NodeReport::message)
                                        .toList())
                        .isEqualTo(expected);
            }
        }
        softly.assertAll();
    }

    /** Tables go by their order, as connections do. A column's figure is the sum of the numbers in its first rows. */
    private static void describe(NodeReport node, Map<String, Object> facts) {
        String label = node.label() + ": ";
        facts.put(label + "executed", node.executed());
        facts.put(label + "inputs", node.inputs());
        facts.put(label + "outputs", node.outputs());
        facts.put(
                label + "variables", node.variables().keySet().stream().sorted().toList());
        int count = 0;
        for (TableReport table : node.tables().values()) {
            String name = label + "table " + ++count;
            facts.put(name, table.layout());
            facts.put(name + ", rows", table.size());
            table.columns()
                    .forEach((column, cells) -> cells.stream()
                            .filter(Double.class::isInstance)
                            .map(Double.class::cast)
                            .reduce(Double::sum)
                            .ifPresent(sum -> facts.put(name + ", sum of " + column, sum)));
        }
    }
}
