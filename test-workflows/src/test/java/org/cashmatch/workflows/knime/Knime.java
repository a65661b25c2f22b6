package org.cashmatch.workflows.knime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Writer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.cashmatch.workflows.report.CancelReport;
import org.cashmatch.workflows.report.NewNodeReport;
import org.cashmatch.workflows.report.TimingReport;
import org.cashmatch.workflows.report.WorkflowReport;

/**
 * A running KNIME. Each request is a line to the probe, which answers with a file. Workflows are named by their path in
 * the workspace, which holds a copy of the test workflows and of the first release's, and the unpacked archive of the
 * examples.
 */
public final class Knime implements AutoCloseable {
    /** Only so that a hang ends the build. */
    private static final Duration PATIENCE = Duration.ofMinutes(20);

    private final Path folder;
    private final Path workspace;
    private final Path log;
    private final Process process;
    private final Writer requests;

    public Knime(Installation installation, List<String> javaOptions) throws IOException {
        folder = Folders.makeEmpty(Path.of("target/knime").toAbsolutePath());
        workspace = folder.resolve("workspace");
        log = folder.resolve("console.log");
        Folders.copy(Path.of("workflows"), workspace.resolve("test-workflows/workflows"));
        Folders.copy(Path.of("../examples/case-study"), workspace.resolve("examples/case-study"));
        Folders.copy(Path.of("released"), workspace.resolve("released"));
        try (FileSystem examples = FileSystems.newFileSystem(Path.of("target/cashmatch-examples.knar"))) {
            Folders.copy(examples.getPath("/"), workspace);
        }
        process = Launch.start(installation, javaOptions, folder, workspace, log);
        requests = process.outputWriter(UTF_8);
    }

    /** Executes one of {@code test-workflows/workflows}. */
    public Run test(String name) throws IOException, InterruptedException {
        return new Run(ask(WorkflowReport.class, "run", testFolder(name).toString()));
    }

    /** Executes one of {@code examples/workflows}. */
    public Run example(String name) throws IOException, InterruptedException {
        return new Run(ask(WorkflowReport.class, "run", exampleFolder(name)));
    }

    /** Executes an example, saves it with its results, closes it, and gives its size in bytes. */
    public long saveExecuted(String name) throws IOException, InterruptedException {
        return ask(Long.class, "save", exampleFolder(name));
    }

    private String exampleFolder(String name) {
        return workspace.resolve("CashMatch examples/workflows").resolve(name).toString();
    }

    /** Executes one of the first release's, by its path in {@code test-workflows/released}. */
    public Run released(Path workflow) throws IOException, InterruptedException {
        return new Run(ask(
                WorkflowReport.class,
                "run",
                workspace.resolve("released").resolve(workflow).toString()));
    }

    /** Starts a test workflow, and cancels the node with this label once its progress message holds the phase. */
    public CancelReport cancel(String name, String label, String phase) throws IOException, InterruptedException {
        return ask(CancelReport.class, "cancel", testFolder(name).toString(), label, phase);
    }

    /** Adds a node to an empty workflow, and then gives it the saved settings. */
    public NewNodeReport add(String factory, Path settings) throws IOException, InterruptedException {
        return ask(
                NewNodeReport.class, "add", factory, settings.toAbsolutePath().toString());
    }

    /** Times the nodes on the case study, so many times over. */
    public TimingReport time(int scenarios, int yieldPaths, int runs) throws IOException, InterruptedException {
        return ask(
                TimingReport.class,
                "time",
                testFolder("Cancel").toString(),
                String.valueOf(scenarios),
                String.valueOf(yieldPaths),
                String.valueOf(runs));
    }

    /** Where KNIME has the test workflow. */
    public Path testFolder(String name) {
        return workspace.resolve("test-workflows/workflows").resolve(name);
    }

    private <T> T ask(Class<T> type, String... request) throws IOException, InterruptedException {
        Path answer = folder.resolve("answer");
        Files.deleteIfExists(answer);
        assertThat(process.isAlive()).as("KNIME is running; see %s", log).isTrue();
        requests.append(answer + "\t" + String.join("\t", request) + "\n").flush();
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!Files.exists(answer)) {
            if (process.waitFor(50, TimeUnit.MILLISECONDS) || Instant.now().isAfter(deadline)) {
                process.destroyForcibly();
                throw new AssertionError(
                        "KNIME gave no answer. If it needs a newer Java, name that with -Dknime.java." + " See " + log);
            }
        }
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(answer))) {
            Object report = in.readObject();
            assertThat(report).as("KNIME's answer; see %s", log).isInstanceOf(type);
            return type.cast(report);
        } catch (ClassNotFoundException e) {
            throw new IOException(e);
        }
    }

    /** The probe ends with its input, also where this process is killed. */
    @Override
    public void close() throws IOException {
        requests.close();
        process.onExit().completeOnTimeout(process, 1, TimeUnit.MINUTES).join().destroyForcibly();
    }
}
