package org.cashmatch.workflows.report;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * A workflow after KNIME has executed all that it can.
 *
 * @param onLoading the message of each node before any was executed, by its label
 * @param faults what went wrong in loading it and in using its dialogs, and the coding problems that KNIME logged
 */
public record WorkflowReport(List<NodeReport> nodes, Map<String, String> onLoading, List<String> faults)
        implements Serializable {}
