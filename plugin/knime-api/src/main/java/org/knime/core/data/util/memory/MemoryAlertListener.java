package org.knime.core.data.util.memory;

public abstract class MemoryAlertListener {
    protected MemoryAlertListener() {}

    protected abstract boolean memoryAlert(MemoryAlert alert);
}
