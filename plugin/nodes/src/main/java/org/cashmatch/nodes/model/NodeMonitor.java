package org.cashmatch.nodes.model;

import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;

/** Connects a running operation to the node's progress bar and its cancel button. */
record NodeMonitor(ExecutionMonitor node, Messages messages) implements Monitor {
    @Override
    public void warn(String message) {
        messages.warn(message);
    }

    @Override
    public void note(String message) {
        messages.note(message);
    }

    @Override
    public void warn(Message message) {
        messages.warn(message);
    }

    @Override
    public void note(Message message) {
        messages.note(message);
    }

    @Override
    public void progress(String phase, double fraction) {
        node.setProgress(fraction, phase);
    }

    @Override
    public boolean isCancelled() {
        try {
            node.checkCanceled();
            return false;
        } catch (CanceledExecutionException e) {
            return true;
        }
    }
}
