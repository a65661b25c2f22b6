package org.knime.filehandling.core.connections;

import java.util.Optional;

public final class FSLocation implements FSLocationSpec {
    private FSLocation() {}

    public native String getPath();

    public native Optional<String> getFileSystemSpecifier();
}
