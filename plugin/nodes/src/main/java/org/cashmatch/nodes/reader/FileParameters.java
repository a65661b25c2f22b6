package org.cashmatch.nodes.reader;

import java.io.IOException;
import java.nio.file.Files;
import org.cashmatch.core.api.TableFiles;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.ReadOptions;
import org.cashmatch.core.table.Table;
import org.cashmatch.nodes.file.Chooser;
import org.cashmatch.nodes.file.OpenFiles;
import org.cashmatch.nodes.parameters.CommonParameters;
import org.cashmatch.nodes.parameters.Spelling;
import org.cashmatch.nodes.widget.Unset;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** One file, and how it is written. KNIME needs a class for each list in a dialog, so each file has a subclass. */
abstract class FileParameters extends Chooser.Reading {
    static final String SHEET_HELP = "A workbook's sheet. A flow variable may also give its position, from 1.";

    @Advanced
    @Widget(
            title = "Encoding",
            description = "A text file's character set, such as <tt>windows-1250</tt>; empty to detect it.")
    @TextInputWidget(placeholder = "Detect")
    String encoding = "";

    @Advanced
    @Widget(title = "Delimiter", description = "The mark between cells, or the word <tt>tab</tt>; empty to detect it.")
    @TextInputWidget(placeholder = "Detect")
    String delimiter = "";

    @Advanced
    Spelling spelling = new Spelling();

    abstract String sheet();

    ReadOptions options() {
        return spelling.options()
                .sheet(Unset.text(sheet()))
                .encoding(CommonParameters.text(encoding))
                .delimiter(CommonParameters.text(delimiter));
    }

    Table open(OpenFiles files, Monitor monitor) {
        return TableFiles.open(files.onDisk(location().orElseThrow()), options(), monitor);
    }

    /** False too where the size cannot be had, since opening the file then says why. */
    boolean isLargerThan(long bytes, OpenFiles files) {
        try {
            return Files.size(files.path(location().orElseThrow())) > bytes;
        } catch (IOException e) {
            return false;
        }
    }
}
