package org.cashmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One command, run in this JVM. */
record Run(int status, String out, String err) {
    static Run of(List<String> arguments, BooleanSupplier cancelled) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(arguments.toArray(String[]::new), new PrintWriter(out), new PrintWriter(err), cancelled);
        return new Run(status, out.toString(), err.toString());
    }

    /** Splits the line at spaces, and takes a word that starts with {@code /} for a file of the folder. */
    static List<String> words(String line, Path folder) {
        return Stream.of(line.split(" +"))
                .map(word ->
                        word.startsWith("/") ? folder.resolve(word.substring(1)).toString() : word)
                .toList();
    }

    /** The values of a key, wherever in the JSON it has a number. */
    List<Double> numbers(String key) {
        return Pattern.compile("\"" + key + "\": (-?\\d[^,}]*)")
                .matcher(out)
                .results()
                .map(match -> Double.valueOf(match.group(1)))
                .toList();
    }

    /** The only value of a key, in a run that succeeded. */
    double number(String key) {
        assertThat(status).as(err).isZero();
        assertThat(numbers(key)).hasSize(1);
        return numbers(key).get(0);
    }
}
