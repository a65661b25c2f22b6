package org.cashmatch.nodes.parameters;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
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
            throw new InvalidSettingsException(new Wording(this).of(e), e);
        }
    }

    /** Warns of a setting that is valid, but left unfinished. */
    public void remind(Monitor monitor) {}

    /** Whether a figure that the dialog can hide is at work now, so that the report must state it. */
    public boolean uses(String title) {
        return false;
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

    /** Reads the list of "Sell after". */
    protected static double[] years(@Nullable String list) {
        try {
            return Pattern.compile("[,;\\s]+")
                    .splitAsStream(text(list))
                    .filter(item -> !item.isEmpty())
                    .mapToDouble(item -> new BigDecimal(item).doubleValue())
                    .toArray();
        } catch (NumberFormatException e) {
            throw new InputException(
                    Message.of(
                            Setting.SELL_AFTER,
                            " is \"" + list + "\". Give years with commas between them, such as 1, 2.5, 5."),
                    e);
        }
    }

    /** KNIME saves a string that was never filled in as null. */
    public static String text(@Nullable String setting) {
        return setting == null ? "" : setting;
    }
}
