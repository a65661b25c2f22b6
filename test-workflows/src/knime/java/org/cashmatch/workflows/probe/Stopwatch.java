package org.cashmatch.workflows.probe;

import java.lang.reflect.Field;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cashmatch.workflows.report.TimingReport.Lap;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.DefaultNodeProgressMonitor;
import org.knime.core.node.workflow.NodeContainer;

/** A node's progress monitor that times the phases it is told of, and the stretches with no look for a cancel. */
final class Stopwatch extends DefaultNodeProgressMonitor {
    private final Map<String, Double> phases = new LinkedHashMap<>();
    private String phase = "";
    private long phaseStart;
    private long lastLook;
    private long longestStretch;

    /** KNIME's listeners hear of progress only a few times a second, and nothing but reflection replaces a monitor. */
    static Stopwatch fittedTo(NodeContainer node) throws ReflectiveOperationException {
        Stopwatch stopwatch = new Stopwatch();
        Field monitor = NodeContainer.class.getDeclaredField("m_progressMonitor");
        monitor.setAccessible(true);
        monitor.set(node, stopwatch);
        return stopwatch;
    }

    synchronized void start() {
        phases.clear();
        phase = "";
        phaseStart = System.nanoTime();
        lastLook = phaseStart;
        longestStretch = 0;
    }

    synchronized boolean hasReached(String wanted) {
        return phase.equals(wanted) || phases.containsKey(wanted);
    }

    synchronized Lap stop(String node) {
        look();
        enter("");
        return new Lap(node, new LinkedHashMap<>(phases), longestStretch / 1e9);
    }

    @Override
    public synchronized void setProgress(double fraction, String message) {
        super.setProgress(fraction, message);
        if (!phase.equals(message)) {
            enter(message);
        }
    }

    @Override
    public void checkCanceled() throws CanceledExecutionException {
        look();
        super.checkCanceled();
    }

    private void enter(String next) {
        long now = System.nanoTime();
        phases.merge(phase, (now - phaseStart) / 1e9, Double::sum);
        phase = next;
        phaseStart = now;
    }

    private synchronized void look() {
        long now = System.nanoTime();
        longestStretch = Math.max(longestStretch, now - lastLook);
        lastLook = now;
    }
}
