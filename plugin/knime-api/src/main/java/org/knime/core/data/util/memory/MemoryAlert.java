package org.knime.core.data.util.memory;

public final class MemoryAlert {
    private MemoryAlert() {}
}
