package org.cashmatch.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cashmatch.workflows.knime.Knime;
import org.cashmatch.workflows.knime.NeedsKnime;
import org.cashmatch.workflows.report.NewNodeReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;

/** The first release's nodes keep their ids, and their settings keep the keys by which flow variables set them. */
class ReleasedSettingsTest {
    private static final Path RELEASED = Path.of("released/test-workflows");

    static List<OurNode> nodes() throws IOException {
        return Files.readAllLines(RELEASED.resolve("settings/factories.txt")).stream()
                .map(OurNode::new)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("nodes")
    void isRegisteredAndSavesEachKeyWithItsType(OurNode node) throws Exception {
        assertThat(OurNode.all()).contains(node);
        assertThat(keys(node.snapshot())).containsAll(keys(RELEASED.resolve(node.snapshot())));
    }

    @Test
    void choicesAndTheFieldsOfRowsHaveOnlyGrown() throws IOException {
        List<String> present = Files.readAllLines(Path.of("settings/names.txt"));
        for (String line : Files.readAllLines(RELEASED.resolve("settings/names.txt"))) {
            assertThat(present).as(line).anyMatch(each -> words(each).containsAll(words(line)));
        }
    }

    @ParameterizedTest
    @MethodSource("nodes")
    @NeedsKnime
    void loadsItsSettingsAndKeepsEachValue(OurNode node, Knime knime) throws Exception {
        Path saved = RELEASED.resolve(node.snapshot());
        NewNodeReport made = knime.add(node.factory(), saved);

        assertThat(made.faults()).isEmpty();
        assertThat(entries(made.reloaded())).containsAll(entries(Files.readString(saved)));
    }

    private static List<String> words(String line) {
        return List.of(line.split("\\W+"));
    }

    private static List<String> keys(Path settings) throws Exception {
        return entries(Files.readString(settings)).stream()
                .map(entry -> entry.split("=")[0])
                .toList();
    }

    /** Each as {@code group/key:type=value}. */
    private static List<String> entries(String xml) throws Exception {
        return entries(
                "",
                DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new InputSource(new StringReader(xml)))
                        .getDocumentElement());
    }

    private static List<String> entries(String group, Element parent) {
        List<String> entries = new ArrayList<>();
        for (Node each = parent.getFirstChild(); each != null; each = each.getNextSibling()) {
            if (each instanceof Element child) {
                String key = group + child.getAttribute("key");
                entries.add(key + ":" + child.getAttribute("type") + "=" + child.getAttribute("value"));
                entries.addAll(entries(key + "/", child));
            }
        }
        return entries;
    }
}
