package org.cashmatch.workflows.probe;

import static java.lang.Integer.parseInt;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.ObjectOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.knime.core.node.KNIMEConstants;

/**
 * The application that runs inside KNIME. A line of its input is a request: the file for the answer, a verb and its
 * arguments, parted by tabs. The answer is a report, or else a stack trace.
 */
public final class Probe implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws Exception {
        if (InstanceScope.INSTANCE
                .getNode("org.knime.workbench.core")
                .getBoolean("knime.sendAnonymousStatistics", true)) {
            throw new IllegalStateException("KNIME would send usage statistics");
        }
        System.out.println("KNIME " + KNIMEConstants.VERSION + " on Java " + Runtime.version());
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            String[] request = line.split("\t");
            Path draft = Path.of(request[0] + ".part");
            try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(draft))) {
                out.writeObject(answer(request));
            }
            Files.move(draft, Path.of(request[0]), StandardCopyOption.ATOMIC_MOVE);
        }
        return EXIT_OK;
    }

    @Override
    public void stop() {}

    private static Object answer(String[] request) {
        try (Workflow workflow = request[1].equals("add") ? Workflow.empty() : Workflow.load(Path.of(request[2]))) {
            return switch (request[1]) {
                case "run" -> workflow.run();
                case "save" -> workflow.executeAndSave(Path.of(request[2]));
                case "cancel" -> workflow.cancel(request[3], request[4]);
                case "add" -> workflow.add(request[2], Path.of(request[3]));
                case "time" ->
                    new TimedWorkflow(workflow).time(parseInt(request[3]), parseInt(request[4]), parseInt(request[5]));
                default -> throw new IllegalArgumentException(request[1]);
            };
        } catch (Exception | LinkageError | AssertionError e) {
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            return trace.toString();
        }
    }
}
