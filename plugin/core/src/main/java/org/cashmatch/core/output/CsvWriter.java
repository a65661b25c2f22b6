package org.cashmatch.core.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.machine.Parallel;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Rows;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Decimals;
import org.cashmatch.core.text.Formulas;
import org.jspecify.annotations.Nullable;

/**
 * Writes a table as comma-separated UTF-8 with no byte-order mark. Numbers read back to the last bit. Rows are taken in
 * batches, whose digits are worked out on all cores.
 */
public final class CsvWriter {
    private static final int BATCH_CELLS = 1 << 12;
    private static final int BATCHES = 32;
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;|\\t\\r\\n]");

    private CsvWriter() {}

    public static void write(Table table, OutputStream out, String phase, Monitor monitor) throws IOException {
        List<Column> columns = table.columns();
        String header = columns.stream().map(column -> cell(column.name())).collect(Collectors.joining(",", "", "\n"));
        out.write(header.getBytes(StandardCharsets.UTF_8));
        Column.Type[] types = columns.stream().map(Column::type).toArray(Column.Type[]::new);
        Batch[] batches = new Batch[BATCHES];
        Arrays.setAll(batches, i -> new Batch(types));
        long total = table.rowCount().orElse(0);
        long written = 0;
        try (Rows rows = table.open()) {
            boolean more = types.length > 0;
            while (more) {
                monitor.progress(phase, total == 0 ? 0 : (double) written / total);
                int filled = 0;
                while (more && filled < BATCHES) {
                    monitor.checkCancelled();
                    more = batches[filled++].fill(rows);
                }
                Parallel.forEach(filled, i -> batches[i].format());
                for (int i = 0; i < filled; i++) {
                    out.write(batches[i].bytes, 0, batches[i].length);
                    written += batches[i].cells / types.length;
                }
            }
        }
        monitor.progress(phase, 1);
    }

    private static String cell(String text) {
        String safe = Formulas.disarm(text);
        return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }

    /** Some rows, as cells and then as bytes. A cell is text, or else a number; NaN is an empty cell. */
    private static final class Batch {
        private final Column.Type[] types;
        private double[] numbers = {};
        private @Nullable String[] texts = {};
        private int cells;
        private byte[] bytes = {};
        private int length;

        Batch(Column.Type[] types) {
            this.types = types;
        }

        /** Tells whether there may be more rows. */
        boolean fill(Rows rows) {
            if (numbers.length == 0) {
                numbers = new double[BATCH_CELLS + types.length];
                texts = new String[numbers.length];
            }
            cells = 0;
            while (cells < BATCH_CELLS) {
                if (!rows.next()) {
                    return false;
                }
                for (int column = 0; column < types.length; column++, cells++) {
                    boolean missing = rows.isMissing(column);
                    switch (types[column]) {
                        case TEXT -> texts[cells] = missing ? "" : rows.text(column);
                        case DATE ->
                            texts[cells] = missing ? "" : rows.date(column).toString();
                        default -> numbers[cells] = missing ? Double.NaN : rows.number(column);
                    }
                }
            }
            return true;
        }

        void format() {
            length = 0;
            for (int cell = 0; cell < cells; ) {
                for (int column = 0; column < types.length; column++, cell++) {
                    String text = texts[cell];
                    if (text != null) {
                        byte[] encoded = cell(text).getBytes(StandardCharsets.UTF_8);
                        reserve(encoded.length);
                        System.arraycopy(encoded, 0, bytes, length, encoded.length);
                        length += encoded.length;
                    } else {
                        reserve(Decimals.LONGEST);
                        length = Double.isNaN(numbers[cell]) ? length : Decimals.write(numbers[cell], bytes, length);
                    }
                    bytes[length++] = ',';
                }
                bytes[length - 1] = '\n';
            }
        }

        private void reserve(int more) {
            if (length + more >= bytes.length) {
                bytes = Arrays.copyOf(bytes, 2 * (length + more + 1));
            }
        }
    }
}
