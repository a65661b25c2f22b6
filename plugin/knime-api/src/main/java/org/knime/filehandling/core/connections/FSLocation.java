package org.knime.filehandling.core.connections;

import java.util.Optional;

public final class FSLocation implements FSLocationSpec {
    public FSLocation(String category, String specifier, String path) {}

    public native String getPath();

    public native String getFileSystemCategory();

    public native Optional<String> getFileSystemSpecifier();
}
