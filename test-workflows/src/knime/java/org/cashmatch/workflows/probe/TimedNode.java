package org.cashmatch.workflows.probe;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.cashmatch.workflows.report.TimingReport.Lap;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.WorkflowManager;

/** A node that is executed alone and against the clock. The nodes before it must have been executed. */
final class TimedNode {
    private static final long QUIET_MILLIS = 200;
    private static final int MOST_WAITS = 150;

    private final String name;
    private final NativeNodeContainer node;
    private final WorkflowManager manager;
    private final Stopwatch stopwatch;

    TimedNode(String name, NativeNodeContainer node) throws ReflectiveOperationException {
        this.name = name;
        this.node = node;
        manager = node.getParent();
        stopwatch = Stopwatch.fittedTo(node);
    }

    /** Ports count from 1. */
    TimedNode input(int port, TimedNode source, int sourcePort) {
        manager.addConnection(source.node.getID(), sourcePort, node.getID(), port);
        return this;
    }

    TimedNode set(Consumer<NodeSettingsWO> change) throws InvalidSettingsException {
        NodeSettings all = new NodeSettings("all");
        manager.saveNodeSettings(node.getID(), all);
        NodeSettings model = Reports.model(node);
        change.accept(model);
        all.addNodeSettings(model);
        manager.loadNodeSettings(node.getID(), all);
        return this;
    }

    /** Resets the nodes after it too. */
    void reset() {
        manager.resetAndConfigureNode(node.getID());
    }

    Lap run() throws InterruptedException {
        start();
        manager.waitWhileInExecution(0, TimeUnit.SECONDS);
        Lap lap = stopwatch.stop(name);
        if (!node.getNodeContainerState().isExecuted()) {
            throw new IllegalStateException(
                    name + " failed: " + node.getNodeMessage().getMessage());
        }
        return lap;
    }

    /** Starts it, cancels so many seconds into the phase, and gives the seconds until it has stopped. */
    double cancel(String phase, double seconds) throws InterruptedException {
        start();
        while (!stopwatch.hasReached(phase)) {
            if (!node.getNodeContainerState().isExecutionInProgress() && !stopwatch.hasReached(phase)) {
                throw new IllegalStateException(name + " never reached the phase " + phase);
            }
            Thread.sleep(1);
        }
        // From when the cancel is due, so that a pause of the garbage collector counts.
        long due = System.nanoTime() + (long) (seconds * 1e9);
        TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
        manager.cancelExecution(node);
        manager.waitWhileInExecution(0, TimeUnit.SECONDS);
        return (System.nanoTime() - due) / 1e9;
    }

    private void start() throws InterruptedException {
        reset();
        awaitQuiet();
        stopwatch.start();
        manager.executeUpToHere(node.getID());
    }

    /** KNIME saves a table in the background after its node has ended, which the next node must not pay for. */
    private static void awaitQuiet() throws InterruptedException {
        for (int wait = 0; wait < MOST_WAITS; wait++) {
            Duration before = cpuTime();
            Thread.sleep(QUIET_MILLIS);
            if (cpuTime().minus(before).toMillis() < QUIET_MILLIS / 5) {
                return;
            }
        }
    }

    private static Duration cpuTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }
}
