package org.cashmatch.workflows.report;

import java.io.Serializable;
import java.util.List;

/**
 * A workflow after KNIME has executed all that it can.
 *
 * @param faults what went wrong in loading it and in using its dialogs, and the coding problems that KNIME logged
 */
public record WorkflowReport(List<NodeReport> nodes, List<String> faults) implements Serializable {}
