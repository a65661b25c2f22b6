package org.cashmatch.nodes.parameters;

import org.cashmatch.core.table.ReadOptions;
import org.knime.node.parameters.layout.Layout;

/** The settings of every node with input tables, whose string columns may hold numbers and dates. */
public abstract class TableParameters extends CommonParameters {
    @Layout(Sections.Text.class)
    Spelling spelling = new Spelling();

    @Override
    public final ReadOptions readOptions() {
        return spelling.options();
    }
}
