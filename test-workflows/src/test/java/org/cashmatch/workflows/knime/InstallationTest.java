package org.cashmatch.workflows.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallationTest {
    @Test
    void findsJarsInFoldersAndInJarsAndLeavesOutAnInstalledCashMatch(@TempDir Path home, @TempDir Path unpacked)
            throws IOException {
        Path folder = writeBundle(home.resolve("plugins/a_1.0.0"));
        Path jar = home.resolve("plugins/b_1.0.0.jar");
        try (FileSystem archive = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
            writeBundle(archive.getPath("/"));
        }
        writeBundle(home.resolve("plugins/org.cashmatch.core_0.9.0"));
        List<Path> before = Folders.files(home);

        List<Path> classPath = new Installation(home).classPath(unpacked);

        assertThat(classPath).hasSize(4).startsWith(folder, folder.resolve("inner.jar"), jar);
        assertThat(classPath.get(3)).startsWith(unpacked).hasContent("classes");
        assertThat(Folders.files(home)).isEqualTo(before);
    }

    private static Path writeBundle(Path root) throws IOException {
        Path manifest = Files.createDirectories(root.resolve("META-INF")).resolve("MANIFEST.MF");
        Files.writeString(manifest, "Manifest-Version: 1.0\nBundle-ClassPath: ., inner.jar, absent.jar\n");
        Files.writeString(root.resolve("inner.jar"), "classes");
        return root;
    }
}
