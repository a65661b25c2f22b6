package org.cashmatch.workflows.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.cashmatch.workflows.report.NodeReport;
import org.cashmatch.workflows.report.WorkflowReport;

/** An executed workflow, whose nodes are found by the labels under them. */
public final class Run {
    /** A flag, or a command in brackets. */
    private static final Pattern COMMAND_LINE =
            Pattern.compile("\\(--[a-z]|\\((evaluate|generate|calibrate|dedicate|optimize|inspect|roll|min-[a-z]+)\\)");

    private final List<NodeReport> nodes;
    private final Map<String, String> onLoading;

    /** Asserts what must hold for every workflow. */
    Run(WorkflowReport report) throws IOException {
        nodes = report.nodes();
        onLoading = report.onLoading();
        assertThat(report.faults()).isEmpty();
        for (NodeReport node : nodes) {
            assertThat(words(node).filter(COMMAND_LINE.asPredicate()))
                    .as("what %s says in the words of the command line", node.label())
                    .isEmpty();
            for (byte[] png : node.images()) {
                assertThat(ImageIO.read(new ByteArrayInputStream(png)).getWidth())
                        .as("the chart of %s", node.label())
                        .isGreaterThan(400);
            }
        }
    }

    /** Its message, its variables, its cells of text, and its view without the style sheet. */
    private static Stream<String> words(NodeReport node) {
        Stream<String> cells = node.tables().values().stream()
                .flatMap(table -> table.columns().values().stream())
                .flatMap(List::stream)
                .filter(String.class::isInstance)
                .map(String.class::cast);
        Stream<String> view =
                node.view().replaceAll("(?s)<style.*?</style>", "").lines();
        return Stream.of(node.message().lines(), node.variables().values().stream(), cells, view)
                .flatMap(each -> each);
    }

    /** Asserts that all nodes but these have executed. */
    public Run failingOnly(String... labels) {
        assertThat(nodes.stream().filter(node -> !node.executed()).map(NodeReport::label))
                .as(this::messages)
                .containsExactlyInAnyOrder(labels);
        return this;
    }

    public Run succeeding() {
        return failingOnly();
    }

    /** Asserts that these, and no other executed nodes, show a warning. Notes, which come last, are none. */
    public Run warningOnly(String... labels) {
        assertThat(nodes.stream()
                        .filter(node -> node.executed() && node.message().matches("(?s)(?!Note: ).+"))
                        .map(NodeReport::label))
                .as(this::messages)
                .containsExactlyInAnyOrder(labels);
        return this;
    }

    public List<NodeReport> nodes() {
        return nodes;
    }

    public NodeReport node(String label) {
        List<NodeReport> found =
                nodes.stream().filter(node -> node.label().equals(label)).toList();
        assertThat(found).as("nodes labelled %s", label).hasSize(1);
        return found.get(0);
    }

    /** What a node said at configure time, before any was executed. */
    public String messageOnLoading(String label) {
        return onLoading.getOrDefault(label, "");
    }

    /** A figure of a node's summary. */
    public double figure(String label, String key) {
        return node(label).table("Summary").numbers(key).get(0);
    }

    private String messages() {
        StringBuilder all = new StringBuilder();
        nodes.forEach(node -> all.append("\n" + node.label() + ": " + node.message()));
        return all.toString();
    }
}
