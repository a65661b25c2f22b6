package org.cashmatch.workflows.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** The KNIME that {@code -Dknime.home} names. It is only ever read. */
public record Installation(Path home) {
    static final String PROPERTY = "knime.home";

    public static Installation named() {
        Path home = Path.of(System.getProperty(PROPERTY));
        assertThat(home).as("-Dknime.home must be an absolute path").isAbsolute();
        assertThat(home.resolve("plugins"))
                .as("-Dknime.home must be the folder that holds KNIME's plugins folder")
                .isDirectoryContaining("glob:**org.knime.core_*");
        return new Installation(home);
    }

    /** Jars and folders, without any CashMatch that is installed there. */
    List<Path> bundles() throws IOException {
        return Folders.list(home.resolve("plugins")).stream()
                .filter(each -> each.toString().endsWith(".jar") || Files.exists(each.resolve(JarFile.MANIFEST_NAME)))
                .filter(each -> !each.getFileName().toString().startsWith("org.cashmatch."))
                .toList();
    }

    /** The packages that {@code knime.ini}, if there is one, has Java open. */
    List<String> openedPackages() throws IOException {
        Path ini = home.resolve("knime.ini");
        try (Stream<String> lines = Files.exists(ini) ? Files.lines(ini) : Stream.empty()) {
            return lines.filter(line -> line.matches("--add-(opens|exports)=.*"))
                    .toList();
        }
    }

    /** The classes of all bundles. Jars within jars are copied to the given folder. */
    public List<Path> classPath(Path unpacked) throws IOException {
        List<Path> entries = new ArrayList<>();
        for (Path bundle : bundles()) {
            entries.add(bundle);
            if (Files.isDirectory(bundle)) {
                entries.addAll(innerEntries(bundle));
                continue;
            }
            try (FileSystem jar = FileSystems.newFileSystem(bundle)) {
                for (Path inner : innerEntries(jar.getPath("/"))) {
                    Path copy = unpacked.resolve(String.valueOf(entries.size()));
                    entries.add(
                            Folders.copy(inner, copy.resolve(inner.getFileName().toString())));
                }
            }
        }
        return entries;
    }

    private static List<Path> innerEntries(Path bundle) throws IOException {
        Path manifest = bundle.resolve(JarFile.MANIFEST_NAME);
        try (InputStream in = Files.exists(manifest) ? Files.newInputStream(manifest) : InputStream.nullInputStream()) {
            return Stream.ofNullable(new Manifest(in).getMainAttributes().getValue("Bundle-ClassPath"))
                    .flatMap(header -> Stream.of(header.split(",")))
                    .map(entry -> entry.split(";")[0].strip())
                    .filter(entry -> !entry.equals(".") && !entry.contains(":"))
                    .map(bundle::resolve)
                    .filter(Files::exists)
                    .toList();
        }
    }
}
