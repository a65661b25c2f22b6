package org.cashmatch.nodes.file;

import java.util.Optional;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileReaderWidget;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelection;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileWriterWidget;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.data.location.FSLocationSerializationUtils;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.persistence.Persistor;

/**
 * A file that is picked in the dialog or given by a path variable. KNIME's file chooser is in an internal package, so
 * no other class names it.
 */
public abstract class Chooser implements NodeParameters {
    Chooser() {}

    abstract FileSelection selection();

    /** Empty where no file is chosen. */
    public final Optional<FSLocation> location() {
        return Optional.of(selection().getFSLocation()).filter(Locations::isChosen);
    }

    /** A file to read. */
    public abstract static class Reading extends Chooser {
        @Widget(title = "File", description = """
    A CSV file or an Excel workbook (xlsx), or empty for none. A path relative to the workflow is written as a URL,
    such as <tt>knime://knime.workflow/../bonds.csv</tt>. A path variable can set it. For an empty field, the
                browser opens at its URL tab: pick another to browse.""")
        @FileReaderWidget
        @Persistor(Saved.class)
        FileSelection file = new FileSelection(Locations.EMPTY);

        protected Reading() {}

        @Override
        final FileSelection selection() {
            return file;
        }
    }

    /** An MPS file to write. */
    abstract static class Mps extends Export {
        @Widget(title = "MPS file", description = """
    Where to write the whole linear program, so that a solver of your own can confirm the answer; empty for
    nowhere. It is written even where no plan exists. It grows with scenarios times periods.""")
        @FileWriterWidget(fileExtension = "mps")
        @Persistor(Saved.class)
        FileSelection file = new FileSelection(Locations.EMPTY);

        @Override
        final FileSelection selection() {
            return file;
        }
    }

    /** A report to write. */
    abstract static class Html extends Export {
        @Widget(title = "Report file", description = """
    Where to save the node's view as one HTML file, which holds its charts and needs no KNIME; empty for nowhere.
    Where no plan exists, it says why.""")
        @FileWriterWidget(fileExtension = "html")
        @Persistor(Saved.class)
        FileSelection file = new FileSelection(Locations.EMPTY);

        @Override
        final FileSelection selection() {
            return file;
        }
    }

    /** Saves a location as KNIME does, and loads it in a form that the dialog will not spoil. */
    static final class Saved implements NodeParametersPersistor<FileSelection> {
        @Override
        public FileSelection load(NodeSettingsRO settings) throws InvalidSettingsException {
            NodeSettingsRO path = settings.getNodeSettings("file").getNodeSettings("path");
            return new FileSelection(Locations.forDialog(FSLocationSerializationUtils.loadFSLocation(path)));
        }

        @Override
        public void save(FileSelection file, NodeSettingsWO settings) {
            FSLocation location = file.getFSLocation();
            FSLocationSerializationUtils.saveFSLocation(
                    Locations.isChosen(location) ? location : Locations.NONE,
                    settings.addNodeSettings("file").addNodeSettings("path"));
        }

        @Override
        public String[][] getConfigPaths() {
            return new String[][] {{"file", "path"}};
        }
    }
}
