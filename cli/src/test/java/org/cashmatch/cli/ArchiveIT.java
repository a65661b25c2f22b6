package org.cashmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.cashmatch.core.api.CaseStudy;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip, unpacked far from the project into a folder with a space in its name, and started by this system's script. */
class ArchiveIT {
    private static final String NAME = System.getProperty("archive");
    private static final String JAVA = System.getProperty("java.home");

    @TempDir
    static Path folder;

    private static Path home;
    private static Path script;

    @BeforeAll
    static void unpack() throws IOException {
        home = folder.resolve("My programs");
        script = home.resolve(OS.WINDOWS.isCurrentOs() ? "bin/cashmatch.cmd" : "bin/cashmatch");
        Map<String, Boolean> options = Map.of("enablePosixFileAttributes", true);
        try (FileSystem zip = FileSystems.newFileSystem(Path.of("target", NAME + ".zip"), options);
                Stream<Path> entries = Files.walk(zip.getPath(NAME))) {
            for (Path entry : entries.toList()) {
                Path copy = Files.copy(
                        entry, home.resolve(zip.getPath(NAME).relativize(entry).toString()));
                if (Files.getPosixFilePermissions(entry).contains(PosixFilePermission.OWNER_EXECUTE)) {
                    copy.toFile().setExecutable(true);
                }
            }
        }
    }

    @Test
    void runsTheDemo() throws Exception {
        Run run = run(script, JAVA, "demo", "--count", "200", "--json", "--out", "my demo");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.numbers("ours").get(0)).isCloseTo(CaseStudy.PUBLISHED_COST, within(12.0));
        assertThat(home.resolve("my demo/frontier.png")).isNotEmptyFile();
    }

    @Test
    void readsItsExamplesAndPassesOnTheExitStatus() throws Exception {
        String[] dated = {"inspect", "--bonds", "examples/pension/bonds.csv", "--settle", "2024-09-10"};

        assertThat(run(script, JAVA, dated).out()).contains("T 2 Aug 2025");
        assertThat(run(script, JAVA, "inspect", "--bonds", "absent.csv").status())
                .isEqualTo(2);
    }

    @Test
    void saysSoWhereJavaIsMissing() throws Exception {
        Run run = run(script, folder.resolve("no java").toString(), "--help");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("no java", "Install Java 17 or newer");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void refusesAnOldJavaAndRunsThroughALink() throws Exception {
        Path old = Files.createDirectories(folder.resolve("old/bin")).resolve("java");
        Files.writeString(old, "#!/bin/sh\necho 'java full version \"1.8.0_392-b08\"' >&2\n");
        assertThat(old.toFile().setExecutable(true)).isTrue();
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder.relativize(script));

        assertThat(run(link, folder.resolve("old").toString(), "--help").err()).contains("older than Java 17");
        assertThat(run(link, JAVA, "--help").out()).contains("min-cost");
    }

    @Test
    void theScriptForWindowsHasItsLineEnds() {
        assertThat(home.resolve("bin/cashmatch.cmd")).content().contains("\r\n").doesNotContainPattern("[^\r]\n");
    }

    private static Run run(Path program, String javaHome, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(program.toString()));
        command.addAll(List.of(arguments));
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("JAVA_HOME", javaHome);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES))
                    .as("%s ends", command)
                    .isTrue();
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
        }
    }
}
