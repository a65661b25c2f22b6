package org.cashmatch.core.api;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cashmatch.core.input.file.FileTable;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.output.CsvWriter;
import org.cashmatch.core.output.OutputFolder;
import org.cashmatch.core.table.ReadOptions;
import org.cashmatch.core.table.Table;

/** Tables from files, and results into files. */
public final class TableFiles {
    private TableFiles() {}

    /**
     * Opens a CSV file or an Excel workbook, reading only enough to find its columns. They are all text, and the
     * operations decide how they are numbers and dates. Without a header they are "column 1", "column 2" and so on.
     */
    public static Table open(Path file, ReadOptions options, Monitor monitor) {
        return FileTable.open(file, options, monitor);
    }

    /** The names of a workbook's visible sheets, for {@link ReadOptions#sheet}; none for a text file. */
    public static List<String> sheets(Path file) {
        return FileTable.sheets(file);
    }

    /** Starts a set of files for a folder, none of which may replace one of the {@code inputs}. */
    public static Outputs outputs(Path folder, Collection<Path> inputs) {
        return new Outputs(folder, List.copyOf(inputs));
    }

    /** Text that is written as it is made. */
    public interface Text {
        void writeTo(Appendable out) throws IOException;
    }

    /** Files that are written together, whole or not at all. Nothing touches the disk before {@link #write}. */
    public static final class Outputs {
        private final Path folder;
        private final List<Path> inputs;
        private final Map<String, OutputFolder.FileContent> files = new LinkedHashMap<>();

        private Outputs(Path folder, List<Path> inputs) {
            this.folder = folder;
            this.inputs = inputs;
        }

        /** Refuses at once if files of these names could not be written. Call it before a long run. */
        public Outputs check(Collection<String> names) {
            OutputFolder.check(folder, names, inputs);
            return this;
        }

        /** Adds a CSV file. */
        public Outputs table(String name, Table table) {
            return add(name, (out, monitor) -> CsvWriter.write(table, out, "Writing " + name, monitor));
        }

        public Outputs bytes(String name, byte[] bytes) {
            return add(name, (out, monitor) -> out.write(bytes));
        }

        /** Adds a file of UTF-8 text. */
        public Outputs text(String name, Text text) {
            return add(name, (out, monitor) -> {
                Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
                text.writeTo(writer);
                writer.flush();
            });
        }

        private Outputs add(String name, OutputFolder.FileContent content) {
            if (!name.equals(String.valueOf(Path.of(name).getFileName())) || files.putIfAbsent(name, content) != null) {
                throw new IllegalArgumentException(name + " is not a bare file name, or was added twice");
            }
            return this;
        }

        /** Writes all the files and returns their paths. After a failure or a cancel, what the folder held is unchanged. */
        public List<Path> write(Monitor monitor) {
            OutputFolder.write(folder, files, inputs, monitor);
            return files.keySet().stream().map(folder::resolve).toList();
        }
    }
}
