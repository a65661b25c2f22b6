package org.cashmatch.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class SiteContentsTest {
    private static final String ABSTRACT_FACTORY = "org/cashmatch/nodes/model/ReportingNodeFactory.class";
    private static final Path ZIP = Path.of("target/cashmatch-update-site.zip");
    private static final Path FOLDER = Path.of("target/repository");
    private static final String NOTICES = "licences/NOTICES.txt";

    @Test
    void holdsOurFeatureAndBundlesAndNothingOfKnime() throws IOException {
        assertThat(entries(ZIP).stream().filter(name -> name.matches("(plugins|features)/.+")))
                .extracting(name -> name.substring(0, name.indexOf('_')))
                .containsExactlyInAnyOrder(
                        "features/org.cashmatch.feature", "plugins/org.cashmatch.core", "plugins/org.cashmatch.nodes");
        assertThat(entries(bundle("core"))).noneMatch(name -> name.contains("knime"));
        assertThat(entries(bundle("nodes"))).noneMatch(name -> name.contains("knime"));
        assertThat(read(FOLDER.resolve("content.jar"), "content.xml"))
                .contains("org.eclipse.equinox.p2.type.category")
                .doesNotContain("<unit id='org.knime", "file:");
    }

    @Test
    void everyEmbeddedLibraryHasANoticeAndTheTextOfItsLicence() throws IOException {
        List<String> inCore = entries(bundle("core"));
        String text = read(bundle("core"), NOTICES);
        List<String[]> notices = text.lines()
                .filter(line -> line.matches("\\S+\\.jar .*"))
                .map(line -> line.split(" +"))
                .toList();

        assertThat(notices)
                .as("the jars named in plugin/core/src/main/resources/" + NOTICES)
                .extracting(notice -> "lib/" + notice[0])
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(
                        inCore.stream().filter(name -> name.endsWith(".jar")).toList());
        assertThat(notices)
                .extracting(notice -> "licences/" + notice[1] + ".txt")
                .isSubsetOf(inCore)
                .isSubsetOf(entries(ZIP));
        assertThat(read(ZIP, NOTICES)).isEqualTo(text);
    }

    @Test
    void everyNodeIsRegisteredAndHasAnIcon() throws IOException {
        List<String> inNodes = entries(bundle("nodes"));
        List<String> factories = inNodes.stream()
                .filter(name -> name.endsWith("NodeFactory.class") && !name.equals(ABSTRACT_FACTORY))
                .toList();

        assertThat(Pattern.compile("factory-class=\"(.+?)\"")
                        .matcher(read(bundle("nodes"), "plugin.xml"))
                        .results())
                .extracting(found -> found.group(1).replace('.', '/') + ".class")
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(factories);
        assertThat(factories)
                .extracting(name -> name.replaceFirst("[^/]+$", "icon.png"))
                .isSubsetOf(inNodes);
    }

    private static Path bundle(String name) throws IOException {
        try (Stream<Path> jars = Files.list(FOLDER.resolve("plugins"))) {
            return jars.filter(jar -> jar.getFileName().toString().startsWith("org.cashmatch." + name + "_"))
                    .findAny()
                    .orElseThrow();
        }
    }

    private static List<String> entries(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    private static String read(Path file, String entry) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return new String(zip.getInputStream(zip.getEntry(entry)).readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
