package org.cashmatch.benchmarks;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.cashmatch.core.api.TableFiles;
import org.cashmatch.core.input.csv.CsvRows;
import org.cashmatch.core.input.csv.TextSource;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.ReadOptions.DecimalMark;
import org.cashmatch.core.table.Table;

/**
 * Whether our own CSV reader earns its place. It and FastCSV each add up all the numbers of a file of scenarios. FastCSV
 * is used at its best: its buffer goes straight to FastDoubleParser, with no string between.
 */
final class CsvAgainstLibrary {
    private static final Path FOLDER = Path.of("benchmarks/target/csv");

    private CsvAgainstLibrary() {}

    static void compare() {
        Table scenarios = new Study(10_000).generate(Monitor.SILENT).scenarios();
        Path file = TableFiles.outputs(FOLDER, List.of())
                .table("scenarios.csv", scenarios)
                .write(Monitor.SILENT)
                .get(0);
        if (ourSum(file) != librarySum(file)) {
            throw new IllegalStateException("The readers disagree on " + file);
        }
        double library = seconds(() -> librarySum(file));
        double ours = seconds(() -> ourSum(file));
        double oneThread = Timing.onOneThread(() -> seconds(() -> ourSum(file)));
        Sheet.header("10,000 scenarios", "s", "times as fast");
        Sheet.row("FastCSV with FastDoubleParser", library, "");
        Sheet.row("ours", ours, Sheet.atLeast(library / ours, 2));
        Sheet.row("ours on one thread", oneThread, library / oneThread);
        try {
            Files.delete(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double seconds(DoubleSupplier sum) {
        return Timing.median(() -> Timing.once(sum::getAsDouble));
    }

    private static double ourSum(Path file) {
        double sum = 0;
        try (CsvRows rows = new CsvRows(file, "scenarios", new TextSource.Encoding(StandardCharsets.UTF_8, 0), ',')) {
            rows.advance();
            while (rows.advance()) {
                for (int column = 0; column < rows.cellCount(); column++) {
                    double number = rows.plainNumber(column, DecimalMark.POINT);
                    sum += Double.isNaN(number) ? Double.parseDouble(rows.text(column)) : number;
                }
            }
        }
        return sum;
    }

    private static double librarySum(Path file) {
        Adder adder = new Adder();
        try (CsvReader<Adder> rows = CsvReader.builder().build(adder, file)) {
            rows.forEach(row -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return adder.sum;
    }

    /** Adds up the cells under the header. */
    private static final class Adder extends CsvCallbackHandler<Adder> {
        private double sum;
        private boolean isHeader;
        private int cells;

        @Override
        protected void beginRecord(long line) {
            isHeader = line == 1;
            cells = 0;
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            sum += isHeader ? 0 : JavaDoubleParser.parseDouble(buffer, offset, length);
            cells++;
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return cells;
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {}

        @Override
        protected void setEmpty() {}

        @Override
        protected Adder buildRecord() {
            return this;
        }
    }
}
