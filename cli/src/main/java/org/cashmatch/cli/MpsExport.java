package org.cashmatch.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.cashmatch.core.api.TableFiles;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag {@code --mps} of the commands that solve one problem. */
final class MpsExport {
    /** A result's problem. */
    @FunctionalInterface
    interface Program {
        void write(Appendable out, Monitor monitor) throws IOException;
    }

    @Option(
            names = "--mps",
            paramLabel = "FILE",
            order = 89,
            description = "Also write the whole problem in MPS format, for another solver. The file states its units.")
    private @Nullable Path file;

    /** Refuses, before any work is done, a file that could not be written, or has the name of another result. */
    void check(Collection<Path> inputs, List<String> otherResults) {
        if (file != null) {
            folder(file, inputs).check(List.of(name(file)));
            if (otherResults.contains(name(file))) {
                throw new InputException("--mps names " + name(file)
                        + ", which is a name that --out writes. Use one such as model.mps.");
            }
        }
    }

    void write(Collection<Path> inputs, Program program, Monitor monitor) {
        if (file != null) {
            folder(file, inputs)
                    .text(name(file), text -> program.write(text, monitor))
                    .write(monitor);
        }
    }

    private static TableFiles.Outputs folder(Path file, Collection<Path> inputs) {
        Path absolute = file.toAbsolutePath();
        return TableFiles.outputs(Objects.requireNonNullElse(absolute.getParent(), absolute), inputs);
    }

    private static String name(Path file) {
        return String.valueOf(file.toAbsolutePath().getFileName());
    }
}
