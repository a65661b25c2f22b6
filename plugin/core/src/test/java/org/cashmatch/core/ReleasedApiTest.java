package org.cashmatch.core;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Code that was written or compiled against the first release must still compile and link, as japicmp judges it. */
class ReleasedApiTest {
    private static final Path DECLARATIONS = Path.of("src/test/resources/released");
    private static final List<String> PACKAGES = List.of("api", "job", "table");

    @TempDir
    Path folder;

    @Test
    void allThatWasPublicIsStillThere() throws IOException, URISyntaxException {
        Path classes = Path.of(
                Table.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        assertThat(breaks(released("released", text -> text), jar("current", classes)))
                .isEmpty();
    }

    @Test
    void aRemovedMethodAndANewAbstractOneAreFound() throws IOException {
        Path changed = released(
                "changed",
                text -> text.replace("public String key() { throw null; }", "")
                        .replace("void warn(String message);", "void warn(String message); void beep();"));
        assertThat(breaks(released("released", text -> text), changed))
                .contains("REMOVED METHOD: PUBLIC(-) java.lang.String key()", "void beep()");
    }

    /** The report of japicmp, or nothing if all is compatible. */
    private static String breaks(Path before, Path after) {
        Options options = Options.newDefault();
        options.setOutputOnlyModifications(true);
        JarArchiveComparatorOptions comparing = JarArchiveComparatorOptions.of(options);
        comparing.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        comparing.setOldClassPath(List.of(before.toString()));
        comparing.setNewClassPath(List.of(after.toString()));
        List<JApiClass> types = new JarArchiveComparator(comparing)
                .compare(new JApiCmpArchive(before.toFile(), "1"), new JApiCmpArchive(after.toFile(), "2"));
        assertThat(types).extracting(JApiClass::getFullyQualifiedName).contains(Table.class.getName());
        types.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
        return types.isEmpty() ? "" : new StdoutOutputGenerator(options, types).generate();
    }

    private Path released(String name, UnaryOperator<String> change) throws IOException {
        List<JavaFileObject> sources = new ArrayList<>();
        for (String each : PACKAGES) {
            Path file = DECLARATIONS.resolve(each + ".txt");
            sources.add(new WholePackage(file, change.apply(Files.readString(file))));
        }
        Path classes = Files.createDirectory(folder.resolve(name));
        List<String> options = List.of("-proc:none", "-d", classes.toString(), "-cp", classes.toString());
        StringWriter faults = new StringWriter();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .getTask(faults, null, null, options, null, sources)
                        .call())
                .as(faults::toString)
                .isTrue();
        return jar(name, classes);
    }

    private Path jar(String name, Path classes) {
        Path jar = folder.resolve(name + ".jar");
        List<String> arguments = new ArrayList<>(List.of("-c", "-0", "-f", jar.toString()));
        PACKAGES.forEach(each -> arguments.addAll(List.of("-C", classes.toString(), "org/cashmatch/core/" + each)));
        assertThat(java.util.spi.ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, arguments.toArray(String[]::new)))
                .isZero();
        return jar;
    }

    /** A source that may hold public types of any name. */
    private static final class WholePackage extends SimpleJavaFileObject {
        private final String text;

        WholePackage(Path file, String text) {
            super(file.toUri(), Kind.SOURCE);
            this.text = text;
        }

        @Override
        public boolean isNameCompatible(String name, Kind wanted) {
            return !name.endsWith("-info");
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }
    }
}
