package org.knime.core.data.v2;

public interface RowRead extends RowValueRead {}
