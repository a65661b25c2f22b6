package org.cashmatch.workflows.probe;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds in a dialog's JSON what would go wrong on the page of KNIME 5.8. */
final class DialogFaults {
    /** The numbers that may have any value. */
    private static final Set<String> UNLIMITED = Set.of("Threshold", "From", "To", "Seed", "Sum", "Budget");

    private final JsonNode content;
    private final Set<String> buttons = new HashSet<>();
    private final List<String> faults = new ArrayList<>();

    private DialogFaults(JsonNode content) {
        this.content = content;
    }

    static List<String> of(JsonNode content) {
        DialogFaults check = new DialogFaults(content);
        check.element(content.get("ui_schema"));
        return check.faults;
    }

    private void element(JsonNode element) {
        JsonNode options = element.path("options");
        if (element.path("type").asText().equals("Section") && !isAdvanced(element)) {
            boolean shown = false;
            for (JsonNode child : element.get("elements")) {
                shown |= !isAdvanced(child);
            }
            require(shown, "The heading " + element.get("label") + " stands above nothing");
        }
        if (options.has("addButtonText")) {
            require(
                    buttons.add(options.get("addButtonText").asText()),
                    "Two buttons say " + options.get("addButtonText"));
        }
        if (element.has("scope")) {
            control(element.get("scope").asText(), options);
        }
        element.path("elements").forEach(this::element);
    }

    private void control(String scope, JsonNode options) {
        JsonNode schema = content.get("schema").at(scope.substring(1));
        JsonNode value = content.get("data").at(scope.substring(1).replace("/properties", ""));
        String title = schema.path("title").asText();
        if (options.path("format").asText().equals("fileChooser")) {
            boolean isEmpty = value.at("/path/path").asText().isEmpty();
            String kind = value.at("/path/fsCategory").asText();
            require(!(isEmpty && kind.equals("LOCAL")), title + " is empty, yet would show a folder");
            require(!kind.equals("RELATIVE"), title + " would become a local path");
        } else if (schema.path("format").asText().matches("double|int32|int64")) {
            number(
                    title,
                    options.path("hideOnNull").asBoolean() ? whenTicked(scope, options) : value.asDouble(),
                    options.path("validation"));
        }
    }

    private void number(String title, double value, JsonNode limits) {
        JsonNode least = limits.at("/min/parameters");
        JsonNode most = limits.at("/max/parameters");
        require(
                UNLIMITED.contains(title.replaceAll(" \\(.*", ""))
                        || Math.abs(least.path("min").asDouble(1e9)) < 1e9,
                title + " has no limits");
        require(
                most.path("max").asDouble(100) > 1,
                title + " is a fraction, which a spinner would round to one decimal");
        require(
                !(least.path("isExclusive").asBoolean()
                        && value <= least.get("min").asDouble()),
                title + " starts at " + value + ", which it refuses");
    }

    private double whenTicked(String scope, JsonNode options) {
        for (JsonNode update : content.path("initialUpdates")) {
            if (update.path("scope").asText().equals(scope)
                    && update.path("providedOptionName").asText().equals("default")) {
                return update.at("/values/0/value").asDouble();
            }
        }
        return options.path("default").asDouble();
    }

    private static boolean isAdvanced(JsonNode element) {
        return element.at("/options/isAdvanced").asBoolean();
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            faults.add(otherwise);
        }
    }
}
