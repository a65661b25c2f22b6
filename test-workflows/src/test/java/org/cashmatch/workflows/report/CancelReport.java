package org.cashmatch.workflows.report;

import java.io.Serializable;

/**
 * A node that was cancelled while it ran.
 *
 * @param millis how long it took to stop
 * @param stopped the node then
 * @param resettable whether KNIME then allowed both resetting and executing it
 * @param restarted whether, once reset, it got to the same phase again
 */
public record CancelReport(long millis, NodeReport stopped, boolean resettable, boolean restarted)
        implements Serializable {}
