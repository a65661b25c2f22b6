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
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/** The optional export of a problem in MPS format. */
@LoadDefaultsForAbsentFields
public final class MpsExport extends Chooser.Writing {
    @Widget(title = "Replace the MPS file", description = "Without this, the node fails where the file exists already.")
    boolean replace;

    /** Refuses before a long solve what would fail after it. */
    public void checkWritable() {
        location().ifPresent(MpsExport::checkOutsideWorkflow);
        withTarget((folder, name) -> {
            TableFiles.outputs(folder, List.of()).check(List.of(name));
            if (!replace && Files.exists(folder.resolve(name))) {
                throw new InputException(location().orElseThrow().getPath()
                        + " exists. Choose another \"MPS file\", or set" + " \"Replace the MPS file\".");
            }
        });
    }

    /** Writes the file, whole or not at all, if one is chosen. */
    public void write(TableFiles.Text problem, Monitor monitor) {
        withTarget((folder, name) ->
                TableFiles.outputs(folder, List.of()).text(name, problem).write(monitor));
    }

    private static void checkOutsideWorkflow(FSLocation location) {
        if (location.getFileSystemSpecifier().equals(Optional.of("knime.workflow"))
                && !location.getPath().matches("/.*|.*\\.\\./.*")) {
            throw new InputException(
                    "\"MPS file\" is " + location.getPath() + ", inside the workflow's own folder, where"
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
                            "\"MPS file\" is " + target + ", which is not a file in a folder. Choose one.");
                }
                action.accept(folder, target.getFileName().toString());
            }
        });
    }
}
