package org.cashmatch.nodes.widget;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;

/** Settings of one level, in memory. */
public final class SavedKeys implements NodeSettingsRO, NodeSettingsWO {
    public final Map<String, Object> values = new LinkedHashMap<>();

    public SavedKeys(Map<String, Object> saved) {
        values.putAll(saved);
    }

    /** What is saved after the settings were loaded, and changed as a user would in the dialog. */
    public static <T> Map<String, Object> resaved(
            NodeParametersPersistor<T> keys, Map<String, Object> saved, Consumer<T> dialog)
            throws InvalidSettingsException {
        T shown = keys.load(new SavedKeys(saved));
        dialog.accept(shown);
        SavedKeys again = new SavedKeys(Map.of());
        keys.save(shown, again);
        return again.values;
    }

    private Object get(String key) {
        return Objects.requireNonNull(values.get(key), key);
    }

    @Override
    public boolean getBoolean(String key) {
        return (Boolean) get(key);
    }

    @Override
    public double getDouble(String key) {
        return (Double) get(key);
    }

    @Override
    public String getString(String key) {
        return (String) get(key);
    }

    @Override
    public String getString(String key, String otherwise) {
        return (String) values.getOrDefault(key, otherwise);
    }

    @Override
    public NodeSettingsRO getNodeSettings(String key) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void addBoolean(String key, boolean value) {
        values.put(key, value);
    }

    @Override
    public void addDouble(String key, double value) {
        values.put(key, value);
    }

    @Override
    public void addString(String key, String value) {
        values.put(key, value);
    }

    @Override
    public NodeSettingsWO addNodeSettings(String key) {
        throw new UnsupportedOperationException();
    }
}
