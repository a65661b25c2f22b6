package org.cashmatch.nodes.file;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/** The optional file for a report. */
@LoadDefaultsForAbsentFields
public final class ReportExport extends Chooser.Html {
    private static final String REPLACE = "Replace the report file";

    @Widget(title = REPLACE, description = "Without this, the node fails where the file exists already.")
    boolean replace;

    @Override
    String label() {
        return "Report file";
    }

    @Override
    String replaceLabel() {
        return REPLACE;
    }

    @Override
    boolean replaces() {
        return replace;
    }
}
