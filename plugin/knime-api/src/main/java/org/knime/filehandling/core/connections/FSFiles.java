package org.knime.filehandling.core.connections;

import java.io.Closeable;
import java.io.IOException;

public final class FSFiles {
    private FSFiles() {}

    public static native LocalFileHandle toLocalFile(FSPath path) throws IOException;

    public record LocalFileHandle(String path, Closeable closer) implements Closeable {
        @Override
        public void close() throws IOException {
            throw new UnsupportedOperationException();
        }
    }
}
