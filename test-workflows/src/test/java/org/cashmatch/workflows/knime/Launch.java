package org.cashmatch.workflows.knime;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.equinox.launcher.Main;

/** Starts the probe in a KNIME, with a configuration, a workspace and a home folder of its own. */
final class Launch {
    private static final Path SITE = Path.of("../update-site/target/repository/plugins");

    /** The other bundles start when their classes are first used. */
    private static final Set<String> STARTED = Set.of(
            "org.eclipse.equinox.common",
            "org.eclipse.core.runtime",
            "org.apache.felix.scr",
            "org.apache.aries.spifly.dynamic.bundle");

    private static final String FRAMEWORK = "org.eclipse.osgi";

    private Launch() {}

    static Process start(Installation knime, List<String> javaOptions, Path folder, Path workspace, Path log)
            throws IOException {
        turnOffUsageStatistics(workspace);
        List<Path> bundles = new ArrayList<>(knime.bundles());
        bundles.addAll(Folders.list(SITE));
        bundles.add(buildProbe(knime, folder));

        List<String> command = new ArrayList<>();
        command.add(System.getProperty(
                "knime.java",
                Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(javaOptions);
        command.add("-Djava.awt.headless=true");
        command.addAll(knime.openedPackages());
        command.add("-Duser.home=" + Files.createDirectory(folder.resolve("home")));
        command.add("-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("tmp")));
        command.addAll(List.of("-cp", launcher().toString(), Main.class.getName(), "-consoleLog"));
        command.addAll(List.of("-install", folder.toString(), "-data", workspace.toString()));
        command.addAll(List.of("-configuration", configure(bundles, folder).toString()));
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** Without a desktop, KNIME sends them unless the workspace says no. */
    private static void turnOffUsageStatistics(Path workspace) throws IOException {
        Path settings = workspace.resolve(".metadata/.plugins/org.eclipse.core.runtime/.settings");
        Files.writeString(Files.createDirectories(settings).resolve("org.knime.workbench.core.prefs"), """
                eclipse.preferences.version=1
                knime.askedToSendStatistics=true
                knime.sendAnonymousStatistics=false
                """);
    }

    private static Path buildProbe(Installation knime, Path folder) throws IOException {
        Path bundle = Folders.copy(Path.of("src/knime/resources"), folder.resolve("probe"));
        List<Path> sources = new ArrayList<>(Folders.list(Path.of("src/test/java/org/cashmatch/workflows/report")));
        sources.removeIf(file -> file.endsWith("package-info.java"));
        sources.add(Path.of("src/knime/java"));
        Ecj.compile(sources, knime.classPath(folder.resolve("unpacked")), bundle);
        return bundle;
    }

    private static Path configure(List<Path> bundles, Path folder) throws IOException {
        Path framework = bundles.stream()
                .filter(bundle -> name(bundle).equals(FRAMEWORK))
                .findFirst()
                .orElseThrow();
        Properties config = new Properties();
        config.setProperty("osgi.framework", "file:" + framework);
        config.setProperty("osgi.configuration.cascaded", "false");
        config.setProperty("eclipse.application", "org.cashmatch.workflows.probe.application");
        config.setProperty(
                "osgi.bundles",
                bundles.stream()
                        .filter(bundle -> !name(bundle).equals(FRAMEWORK))
                        .map(bundle ->
                                "reference:file:" + bundle.toAbsolutePath().normalize()
                                        + (STARTED.contains(name(bundle)) ? "@2:start" : ""))
                        .collect(Collectors.joining(",")));
        Path configuration = Files.createDirectory(folder.resolve("configuration"));
        try (OutputStream out = Files.newOutputStream(configuration.resolve("config.ini"))) {
            config.store(out, null);
        }
        return configuration;
    }

    private static String name(Path bundle) {
        return bundle.getFileName().toString().split("_")[0];
    }

    private static Path launcher() throws IOException {
        try {
            return Path.of(Main.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }
}
