package org.cashmatch.nodes.parameters;

import java.util.Map;
import java.util.regex.Pattern;
import org.cashmatch.core.job.InputException;

/** Core's messages serve the command line too, so they name flags and commands. In KNIME the labels are enough. */
public final class Wording {
    /** A flag that follows its label, an example of {@code --map}, or a command that follows its node. */
    private static final Pattern REDUNDANT =
            Pattern.compile("(?<=\") \\(--[a-z][^()\"]*\\)| \\(--map \"[^\"]*\"\\)|(?<=Plan Evaluator) \\(evaluate\\)");

    /** The flags that core also names without their labels. */
    private static final Map<String, String> LABELS = Map.of(
            "--carry-percent", "Carry percent",
            "--max-bonds", "Most bonds",
            "--max-share", "Largest shares",
            "--min-units", "Minimum units",
            "--whole-units", "Whole units");

    private Wording() {}

    public static String forDialog(String message) {
        String worded = REDUNDANT.matcher(message).replaceAll("");
        for (Map.Entry<String, String> label : LABELS.entrySet()) {
            worded = worded.replace("(" + label.getKey() + ")", "(\"" + label.getValue() + "\")");
        }
        return worded;
    }

    public static String forDialog(InputException refusal) {
        return forDialog(String.valueOf(refusal.getMessage()));
    }
}
