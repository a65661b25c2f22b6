package org.knime.core.data.util.memory;

public final class MemoryAlertSystem {
    private MemoryAlertSystem() {}

    public static native MemoryAlertSystem getInstance();

    public native boolean addListener(MemoryAlertListener listener);
}
