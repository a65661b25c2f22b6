package org.cashmatch.nodes.parameters;

import java.util.regex.Pattern;
import org.cashmatch.core.job.InputException;

/** Core names a setting by its label and its flag. In KNIME the label is enough. */
public final class Wording {
    private static final Pattern FLAG = Pattern.compile("(?<=\") \\(--[a-z][^()\"]*\\)");

    private Wording() {}

    public static String forDialog(String message) {
        return FLAG.matcher(message).replaceAll("");
    }

    public static String forDialog(InputException refusal) {
        return forDialog(String.valueOf(refusal.getMessage()));
    }
}
