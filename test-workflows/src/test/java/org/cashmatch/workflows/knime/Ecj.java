package org.cashmatch.workflows.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** Compiles what the build cannot: code that needs KNIME's jars, and the fixtures of the API check. */
public final class Ecj {
    private Ecj() {}

    /** A source is a file, or a folder of them. */
    public static void compile(List<Path> sources, List<Path> classPath, Path into) {
        List<String> arguments = new ArrayList<>(List.of("-17", "-proc:none", "-nowarn", "-encoding", "UTF-8"));
        arguments.addAll(List.of("-d", into.toString(), "-cp"));
        arguments.add(classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        sources.forEach(source -> arguments.add(source.toString()));
        StringWriter messages = new StringWriter();
        PrintWriter out = new PrintWriter(messages);
        assertThat(BatchCompiler.compile(arguments.toArray(String[]::new), out, out, null))
                .as(messages::toString)
                .isTrue();
    }
}
