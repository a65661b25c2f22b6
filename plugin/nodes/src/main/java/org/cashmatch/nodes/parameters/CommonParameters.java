package org.cashmatch.nodes.parameters;

import java.util.Locale;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.table.ReadOptions;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;

/** The settings of every node. */
public abstract class CommonParameters implements NodeParameters {
    @Layout(Sections.Output.class)
    @Widget(title = "Show notes", description = """
            Notes say how the input was understood, or explain a result. Shown, they follow the warnings in the node's
            message, and so give it a warning sign. They are always in the flow variable that ends in <tt>notes</tt>.""")
    protected boolean showNotes = true;

    @Layout(Sections.Output.class)
    @Widget(title = "Flow variable prefix", description = """
            Starts the name of each flow variable that this node exports, as in <tt>cashmatch_notes</tt>. Give two nodes
            different prefixes to use the variables of both.""")
    String variablePrefix = "cashmatch_";

    /** Throws an {@link InputException} where a setting cannot be used. */
    protected abstract void check();

    /** KNIME calls this for settings from the dialog, from a saved workflow and from flow variables alike. */
    @Override
    public final void validate() throws InvalidSettingsException {
        try {
            if (variable("notes").toLowerCase(Locale.ROOT).startsWith("knime")) {
                throw new InputException(
                        "\"Flow variable prefix\" starts with knime, which is reserved. Choose another.");
            }
            check();
        } catch (InputException e) {
            throw new InvalidSettingsException(Wording.forDialog(e), e);
        }
    }

    /** How the string columns of the input tables are read. */
    public ReadOptions readOptions() {
        return new ReadOptions();
    }

    public boolean showsNotes() {
        return showNotes;
    }

    /** The name of the flow variable for a key of the summary. */
    public String variable(String key) {
        return text(variablePrefix).strip() + key;
    }

    /** KNIME saves a string that was never filled in as null. */
    public static String text(@Nullable String setting) {
        return setting == null ? "" : setting;
    }
}
