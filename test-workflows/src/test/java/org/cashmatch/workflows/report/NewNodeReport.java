package org.cashmatch.workflows.report;

import java.io.Serializable;
import java.util.List;

/**
 * A node that was added to an empty workflow.
 *
 * @param described the options that its description explains
 * @param options the titles in its dialog
 * @param defaults its settings as XML
 * @param reloaded the same, after it was given saved settings
 * @param faults as in {@link WorkflowReport}
 */
public record NewNodeReport(
        List<String> described,
        boolean hasIcon,
        List<String> options,
        String defaults,
        String reloaded,
        List<String> faults)
        implements Serializable {}
