package org.cashmatch.nodes.file;

import java.util.Optional;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileReaderWidget;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelection;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileWriterWidget;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;

/**
 * A file that is picked in the dialog or given by a path variable. KNIME's file chooser is in an internal package, so
 * no other class names it.
 */
public abstract class Chooser implements NodeParameters {
    Chooser() {}

    abstract FileSelection selection();

    /** Empty where no file is chosen. */
    public final Optional<FSLocation> location() {
        return Optional.of(selection().getFSLocation())
                .filter(at -> at.getPath() != null && !at.getPath().isBlank());
    }

    /** A file to read. */
    public abstract static class Reading extends Chooser {
        @Widget(title = "File", description = """
                A CSV file or an Excel workbook (xlsx), or empty for none. It may be relative to the workflow, and a path
                variable can set it.""")
        @FileReaderWidget
        FileSelection file = new FileSelection();

        protected Reading() {}

        @Override
        final FileSelection selection() {
            return file;
        }
    }

    /** An MPS file to write. */
    abstract static class Writing extends Chooser {
        @Widget(title = "MPS file", description = """
                Where to write the whole linear program, so that a solver of your own can confirm the answer; empty for
                nowhere. It is written even where no plan exists. It grows with scenarios times periods.""")
        @FileWriterWidget(fileExtension = "mps")
        FileSelection file = new FileSelection();

        @Override
        final FileSelection selection() {
            return file;
        }
    }
}
