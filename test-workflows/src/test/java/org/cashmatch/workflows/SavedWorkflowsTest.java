package org.cashmatch.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.cashmatch.workflows.knime.Folders;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What can be seen in the workflows' files, without KNIME. */
class SavedWorkflowsTest {
    private static final Path TESTS = Path.of("workflows");
    private static final Path EXAMPLES = Path.of("../examples/workflows");
    private static final Pattern ABSOLUTE_PATH = Pattern.compile("value=\"(/|\\\\\\\\|[A-Za-z]:[/\\\\]|file:)[^\"]+");

    static List<Path> workflows() throws IOException {
        List<Path> folders = new ArrayList<>(Folders.list(TESTS));
        folders.addAll(Folders.list(EXAMPLES));
        folders.removeIf(folder -> !Files.exists(folder.resolve("workflow.knime")));
        return folders;
    }

    @ParameterizedTest
    @MethodSource("workflows")
    void isSavedResetByTheOldestKnimeWithNoAbsolutePath(Path workflow) throws IOException {
        assertThat(workflow.resolve("workflow.knime"))
                .content()
                .contains("<entry key=\"created_by\" type=\"xstring\" value=\"5.8.");
        assertThat(settings(workflow)).doesNotContain("value=\"EXECUTED\"").doesNotContainPattern(ABSOLUTE_PATH);
    }

    @ParameterizedTest
    @MethodSource("workflows")
    void readsOnlyFilesThatExist(Path workflow) throws IOException {
        assertThat(Pattern.compile("key=\"path\" type=\"xstring\" value=\"(.+\\.(csv|xlsx))\"")
                        .matcher(settings(workflow))
                        .results()
                        .map(match -> workflow.resolve(match.group(1).replace("knime://knime.workflow/", ""))))
                .allSatisfy(file ->
                        assertThat(Files.exists(file)).as("%s exists", file).isEqualTo(!file.endsWith("absent.csv")));
    }

    @ParameterizedTest
    @MethodSource("org.cashmatch.workflows.OurNode#all")
    void occursInATestWorkflow(OurNode node) throws IOException {
        assertThat(settings(TESTS).contains("value=\"" + node.factory() + "\"")).isTrue();
    }

    private static String settings(Path folder) throws IOException {
        StringBuilder all = new StringBuilder();
        for (Path file : Folders.files(folder)) {
            if (file.toString().endsWith(".xml") || file.toString().endsWith(".knime")) {
                all.append(Files.readString(file));
            }
        }
        return all.toString();
    }
}
