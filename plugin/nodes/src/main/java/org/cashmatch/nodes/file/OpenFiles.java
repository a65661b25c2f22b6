package org.cashmatch.nodes.file;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cashmatch.core.job.InputException;
import org.knime.core.node.NodeLogger;
import org.knime.filehandling.core.connections.FSFiles;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.connections.FSPath;
import org.knime.filehandling.core.connections.location.FSPathProvider;
import org.knime.filehandling.core.connections.location.FSPathProviderFactory;

/** Turns KNIME's file locations into paths, which stay usable until this is closed. */
public final class OpenFiles implements AutoCloseable {
    private final List<Closeable> opened = new ArrayList<>();

    /** The path in the location's own file system. */
    public FSPath path(FSLocation location) {
        try {
            return open(Locations.direct(location));
        } catch (IllegalArgumentException | IllegalStateException notDirectly) {
            // Without a mount point there are no relative file systems, which leaves the URL to KNIME's own handler.
            try {
                return open(location);
            } catch (IllegalArgumentException | IllegalStateException e) {
                throw unreachable(location.getPath(), e);
            }
        }
    }

    private FSPath open(FSLocation location) {
        FSPathProviderFactory fileSystem = FSPathProviderFactory.newFactory(Optional.empty(), location);
        opened.add(0, fileSystem::close);
        FSPathProvider provider = fileSystem.create(location);
        opened.add(0, provider::close);
        return provider.getPath();
    }

    /** The file on this computer's disk: itself, or a temporary copy of one that is elsewhere. */
    public Path onDisk(FSLocation location) {
        FSPath path = path(location);
        if (Locations.isLocal(location) && !path.isAbsolute() && !Files.exists(path)) {
            throw new InputException(
                    location.getPath() + " is a local path, and there is no such file. If it was relative to"
                            + " the workflow, Apply in a dialog of KNIME 5.8 or 5.9 has made it local. Enter it as "
                            + Locations.url("knime.workflow", location.getPath()) + ", or choose the file again.");
        }
        try {
            FSFiles.LocalFileHandle local = FSFiles.toLocalFile(path);
            opened.add(0, local);
            return Path.of(local.path());
        } catch (IOException | IllegalArgumentException e) { // KNIME cannot copy a file with a name of under 3 letters.
            throw unreachable(path.toString(), e);
        }
    }

    private static InputException unreachable(String path, Exception cause) {
        return new InputException(
                path + " cannot be reached (" + cause.getMessage() + "). Choose another file.", cause);
    }

    @Override
    public void close() {
        for (Closeable each : opened) {
            try {
                each.close();
            } catch (IOException e) {
                // The work is done by now, so this is no reason to fail the node.
                NodeLogger.getLogger(OpenFiles.class).info("A file system did not close: " + e);
            }
        }
    }
}
