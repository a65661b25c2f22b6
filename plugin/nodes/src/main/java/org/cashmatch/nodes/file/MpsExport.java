package org.cashmatch.nodes.file;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/** The optional export of a problem in MPS format. */
@LoadDefaultsForAbsentFields
public final class MpsExport extends Chooser.Mps {
    private static final String REPLACE = "Replace the MPS file";

    @Widget(title = REPLACE, description = "Without this, the node fails where the file exists already.")
    boolean replace;

    @Override
    String label() {
        return "MPS file";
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
