package org.cashmatch.workflows.probe;

import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.cashmatch.workflows.report.CancelReport;
import org.cashmatch.workflows.report.NewNodeReport;
import org.cashmatch.workflows.report.WorkflowReport;
import org.eclipse.core.runtime.Platform;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeLogger;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;

/** An open workflow, and what a user would do to it. */
final class Workflow implements AutoCloseable {
    private final WorkflowManager manager;
    private final List<String> faults = new ArrayList<>();
    private final StringWriter log = new StringWriter();

    private Workflow(WorkflowManager manager) {
        this.manager = manager;
        NodeLogger.addWriter(log, NodeLogger.LEVEL.WARN, NodeLogger.LEVEL.FATAL);
    }

    static Workflow empty() throws Exception {
        WorkflowContextV2 context = context(Files.createTempDirectory(workspace(), "empty"));
        return new Workflow(WorkflowManager.ROOT.createAndAddProject("Empty", new WorkflowCreationHelper(context)));
    }

    static Workflow load(Path folder) throws Exception {
        WorkflowLoadResult result = WorkflowManager.loadProject(
                folder.toFile(), new ExecutionMonitor(), new WorkflowLoadHelper(context(folder)));
        Workflow workflow = new Workflow(result.getWorkflowManager());
        if (result.getType() != LoadResultEntryType.Ok) {
            workflow.faults.add(result.getFilteredError("", LoadResultEntryType.Warning));
        }
        return workflow;
    }

    /** That of a workflow in the desktop's local space. */
    static WorkflowContextV2 context(Path folder) {
        return WorkflowContextV2.builder()
                .withAnalyticsPlatformExecutor(executor -> executor.withUserId("CashMatch")
                        .withLocalWorkflowPath(folder)
                        .withMountpoint("LOCAL", workspace()))
                .withLocalLocation()
                .build();
    }

    private static Path workspace() {
        return Platform.getLocation().toFile().toPath();
    }

    /** Executes it, and then opens and confirms the dialog of each of our nodes, now that they have their inputs. */
    WorkflowReport run() throws Exception {
        Map<String, String> onLoading = new HashMap<>();
        nodes().forEach(node ->
                onLoading.put(Reports.label(node), node.getNodeMessage().getMessage()));
        manager.executeAllAndWaitUntilDone();
        var reports = nodes().stream().map(Reports::of).toList();
        // Confirming adds the keys that an older release did not save, which resets the nodes that follow.
        List<NativeNodeContainer> lastFirst = new ArrayList<>(nodes());
        Collections.reverse(lastFirst);
        for (NativeNodeContainer node : lastFirst) {
            if (node.getNode().getFactory().getClass().getName().startsWith("org.cashmatch.")) {
                new Dialog(node).confirm(faults);
            }
        }
        return new WorkflowReport(reports, onLoading, faults());
    }

    /** Gives the bytes that it then takes on disk. */
    Long executeAndSave(Path folder) throws Exception {
        manager.executeAllAndWaitUntilDone();
        manager.save(folder.toFile(), new ExecutionMonitor(), true);
        try (Stream<Path> files = Files.walk(folder)) {
            return files.mapToLong(file -> file.toFile().length()).sum();
        }
    }

    CancelReport cancel(String label, String phase) throws InterruptedException {
        NativeNodeContainer node = node(label);
        if (!runsUntil(node, phase)) {
            throw new IllegalStateException(label + " was never seen in the phase " + phase + ": " + Reports.of(node));
        }
        long start = System.nanoTime();
        stop(node);
        long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        var stopped = Reports.of(node);
        boolean resettable = node.isResetable() && manager.canExecuteNode(node.getID());
        manager.resetAndConfigureAll();
        boolean restarted = runsUntil(node, phase);
        stop(node);
        return new CancelReport(millis, stopped, resettable, restarted);
    }

    NewNodeReport add(String factoryName, Path saved) throws Exception {
        NodeFactory<?> factory = factory(factoryName);
        NativeNodeContainer node = add(factory);
        String defaults = Reports.settings(node);
        Dialog dialog = new Dialog(node);
        dialog.confirm(faults);
        if (Files.exists(saved)) {
            try (InputStream in = Files.newInputStream(saved)) {
                NodeSettings all = new NodeSettings("all");
                manager.saveNodeSettings(node.getID(), all);
                NodeSettings.loadFromXML(in).copyTo(all.addNodeSettings("model"));
                manager.loadNodeSettings(node.getID(), all);
            }
        }
        return new NewNodeReport(
                Reports.options(factory.getXMLDescription()),
                factory.getIcon() != null && !factory.getIcon().equals(NodeFactory.getDefaultIcon()),
                dialog.titles(),
                defaults,
                Reports.settings(node),
                faults());
    }

    static NodeFactory<?> factory(String name) throws Exception {
        return NodeFactoryProvider.getInstance().getNodeFactory(name).orElseThrow();
    }

    NativeNodeContainer add(NodeFactory<?> factory) {
        return (NativeNodeContainer) manager.getNodeContainer(manager.createAndAddNode(factory));
    }

    NativeNodeContainer node(String label) {
        return nodes().stream()
                .filter(each -> Reports.label(each).equals(label))
                .findFirst()
                .orElseThrow();
    }

    private boolean runsUntil(NodeContainer node, String phase) throws InterruptedException {
        manager.executeUpToHere(node.getID());
        while (node.getNodeContainerState().isExecutionInProgress()) {
            if (String.valueOf(node.getProgressMonitor().getMessage()).contains(phase)) {
                return true;
            }
            Thread.sleep(10);
        }
        return false;
    }

    private void stop(NodeContainer node) throws InterruptedException {
        manager.cancelExecution(node);
        manager.waitWhileInExecution(0, TimeUnit.SECONDS);
    }

    private List<NativeNodeContainer> nodes() {
        return nodes(manager).toList();
    }

    /** Those in components too. */
    private static Stream<NativeNodeContainer> nodes(WorkflowManager workflow) {
        return workflow.getNodeContainers().stream()
                .flatMap(node -> node instanceof SubNodeContainer component
                        ? nodes(component.getWorkflowManager())
                        : Stream.of((NativeNodeContainer) node));
    }

    private List<String> faults() {
        List<String> all = new ArrayList<>(faults);
        log.toString()
                .lines()
                .filter(line -> line.contains("CODING PROBLEM") || line.contains("does not match spec"))
                // A KNIME that is built without its JavaScript misses the page that all dialogs share.
                .filter(line -> !line.contains("FromFilePage"))
                .forEach(all::add);
        return all;
    }

    @Override
    public void close() {
        NodeLogger.removeWriter(log);
        WorkflowManager.ROOT.removeProject(manager.getID());
    }
}
