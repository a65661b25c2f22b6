package org.cashmatch.nodes.widget;

import java.util.Optional;
import java.util.stream.Stream;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;

/** The two keys in which KNIME saves an option with a tick box, for settings that the dialog shows in another form. */
public final class Keys {
    private Keys() {}

    public static String tick(String key) {
        return key + "_is_present";
    }

    public static Optional<Double> load(NodeSettingsRO settings, String key) throws InvalidSettingsException {
        return settings.getBoolean(tick(key)) ? Optional.of(settings.getDouble(key)) : Optional.empty();
    }

    public static void save(NodeSettingsWO settings, String key, Optional<Double> value) {
        settings.addDouble(key, value.orElse(0.0));
        settings.addBoolean(tick(key), value.isPresent());
    }

    public static String[][] paths(String... keys) {
        return Stream.of(keys).map(key -> new String[] {key}).toArray(String[][]::new);
    }
}
