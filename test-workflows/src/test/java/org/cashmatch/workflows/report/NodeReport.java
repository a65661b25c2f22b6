package org.cashmatch.workflows.report;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One node of a workflow.
 *
 * @param label the text under it, on one line
 * @param message its error or warning; empty for none
 * @param inputs the types of its input ports, in order
 * @param outputs the same for its outputs
 * @param tables by the name of the port
 * @param images as PNG
 * @param variables the flow variables that it exports, as text
 * @param view its HTML; empty for none
 */
public record NodeReport(
        String label,
        boolean executed,
        String message,
        List<String> inputs,
        List<String> outputs,
        Map<String, TableReport> tables,
        List<byte[]> images,
        Map<String, String> variables,
        String view)
        implements Serializable {

    public TableReport table(String port) {
        return Objects.requireNonNull(tables.get(port), () -> label + " has only the tables " + tables.keySet());
    }

    public TableReport onlyTable() {
        return table(String.join(" and ", tables.keySet()));
    }
}
