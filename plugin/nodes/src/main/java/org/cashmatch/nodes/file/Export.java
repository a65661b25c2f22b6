package org.cashmatch.nodes.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.cashmatch.core.api.TableFiles;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.knime.filehandling.core.connections.FSLocation;

/** A file that a node writes where one is chosen. */
public abstract class Export extends Chooser {
    Export() {}

    /** What the dialog calls it. */
    abstract String label();

    abstract String replaceLabel();

    abstract boolean replaces();

    /** Refuses before a long solve what would fail after it. */
    public final void checkWritable() {
        location().map(Locations::direct).ifPresent(this::checkOutsideWorkflow);
        withTarget((folder, name) -> {
            TableFiles.outputs(folder, List.of()).check(List.of(name));
            if (!replaces() && Files.exists(folder.resolve(name))) {
                throw new InputException(location().orElseThrow().getPath() + " exists. Choose another \"" + label()
                        + "\", or set \"" + replaceLabel() + "\".");
            }
        });
    }

    /** Writes the file, whole or not at all, if one is chosen. */
    public final void write(TableFiles.Text text, Monitor monitor) {
        withTarget((folder, name) ->
                TableFiles.outputs(folder, List.of()).text(name, text).write(monitor));
    }

    private void checkOutsideWorkflow(FSLocation location) {
        if (location.getFileSystemSpecifier().equals(Optional.of("knime.workflow"))
                && !location.getPath().matches("/.*|.*\\.\\./.*")) {
            throw new InputException(
                    '"' + label() + "\" is " + location.getPath() + ", inside the workflow's own folder, where"
                            + " KNIME allows no files. Put ../ before it, or choose the workflow's data area.");
        }
    }

    private void withTarget(BiConsumer<Path, String> action) {
        location().ifPresent(location -> {
            try (OpenFiles files = new OpenFiles()) {
                Path target = files.path(location).toAbsolutePath().normalize();
                Path folder = target.getParent();
                if (folder == null) {
                    throw new InputException(
                            '"' + label() + "\" is " + target + ", which is not a file in a folder. Choose one.");
                }
                action.accept(folder, target.getFileName().toString());
            }
        });
    }
}
