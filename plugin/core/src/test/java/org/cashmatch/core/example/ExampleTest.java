package org.cashmatch.core.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Keeps the page on the library true: it shows {@link Example} as it is, and what that prints. */
class ExampleTest {
    private static final Path PAGE = Path.of("../../docs/library.md");
    private static final Path SOURCE = Path.of("src/test/java/org/cashmatch/core/example/Example.java");

    private static String withPlainLineEnds(String text) {
        return text.replace("\r\n", "\n");
    }

    @Test
    void thePageShowsTheCodeAndItsOutput() throws IOException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream before = System.out;
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            Example.main(new String[0]);
        } finally {
            System.setOut(before);
        }
        String source = withPlainLineEnds(Files.readString(SOURCE));
        assertThat(withPlainLineEnds(Files.readString(PAGE)))
                .contains(source.substring(source.indexOf("public final class")) + "```")
                .contains("```text\n" + withPlainLineEnds(printed.toString(StandardCharsets.UTF_8)) + "```");
    }
}
