package org.knime.core.node;

import org.knime.core.node.config.ConfigWO;

public interface NodeSettingsWO extends ConfigWO {
    void addBoolean(String key, boolean value);

    void addDouble(String key, double value);

    void addString(String key, String value);

    NodeSettingsWO addNodeSettings(String key);
}
