package org.knime.core.data.v2;

public interface RowCursor {
    RowRead forward();

    void close();
}
