package org.cashmatch.workflows.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.cashmatch.workflows.report.NodeReport;
import org.cashmatch.workflows.report.WorkflowReport;

/** An executed workflow, whose nodes are found by the labels under them. */
public final class Run {
    private final List<NodeReport> nodes;
    private final Map<String, String> onLoading;

    /** Asserts what must hold for every workflow. */
    Run(WorkflowReport report) throws IOException {
        nodes = report.nodes();
        onLoading = report.onLoading();
        assertThat(report.faults()).isEmpty();
        for (NodeReport node : nodes) {
            for (byte[] png : node.images()) {
                assertThat(ImageIO.read(new ByteArrayInputStream(png)).getWidth())
                        .as("the chart of %s", node.label())
                        .isGreaterThan(400);
            }
        }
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
