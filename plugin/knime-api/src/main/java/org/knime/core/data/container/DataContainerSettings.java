package org.knime.core.data.container;

public final class DataContainerSettings {
    private DataContainerSettings() {}

    public static native Builder builder();

    public static native InternalBuilder internalBuilder();

    public interface InternalBuilder extends Builder {
        InternalBuilder withMaxCellsInMemory(int cells);

        InternalBuilder withRowBatchSize(int rows);
    }

    public interface Builder {
        Builder withCheckDuplicateRowKeys(boolean check);

        DataContainerSettings build();
    }
}
