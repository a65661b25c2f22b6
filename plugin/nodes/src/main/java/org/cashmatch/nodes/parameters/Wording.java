package org.cashmatch.nodes.parameters;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.cashmatch.nodes.widget.Option;
import org.knime.node.parameters.NodeParameters;

/** Words core's messages for one dialog: a setting goes by its label, with a hint where the dialog would surprise. */
public final class Wording {
    private final List<Option> options;

    public Wording(NodeParameters dialog) {
        options = Option.of(dialog);
    }

    public String of(InputException refusal) {
        return of(refusal.refusal());
    }

    public String of(Message message) {
        return message.worded(Wording::name)
                + hint(message, Option::advanced, " The advanced settings have %s.")
                + hint(message, Option::isScaled, " The dialog shows %s in percent.");
    }

    public static String name(Setting setting) {
        return '"' + setting.label() + '"';
    }

    private String hint(Message message, Predicate<Option> applies, String sentence) {
        String names = message.settings().stream()
                .filter(setting -> {
                    List<Option> named = options.stream()
                            .filter(option -> option.label().equals(setting.label()))
                            .toList();
                    return !named.isEmpty() && named.stream().allMatch(applies);
                })
                .map(Wording::name)
                .collect(Collectors.joining(" and "));
        return names.isEmpty() ? "" : sentence.formatted(names);
    }
}
