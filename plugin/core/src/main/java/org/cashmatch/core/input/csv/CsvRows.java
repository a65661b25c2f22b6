package org.cashmatch.core.input.csv;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.input.sheet.SheetRows;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.machine.FileFaults;
import org.cashmatch.core.machine.Parallel;
import org.cashmatch.core.table.ReadOptions.DecimalMark;

/**
 * The rows of a text file. A buffer at a time is cut at line ends into chunks, which are split on all cores. A cut may
 * fall inside a quoted cell; the chunk before it then stops short, and takes over the rest of the buffer.
 */
public final class CsvRows extends SheetRows {
    private static final int FIRST_BUFFER = 1 << 16;
    private static final int FULL_BUFFER = 1 << 21;
    private static final int CHUNK = 1 << 16;

    private final TextSource source;
    private final char delimiter;
    private CsvChunk[] chunks = {};
    private byte[] buffer = {};
    private int filled;
    private int used;
    private int usable;
    private int chunkIndex;
    private CsvChunk chunk;
    private long linesBeforeChunk;
    private int row = -1;
    private int first;
    private int count;

    public CsvRows(Path path, String name, TextSource.Encoding encoding, char delimiter) {
        super(name);
        this.delimiter = delimiter;
        chunk = new CsvChunk(delimiter);
        try {
            source = new TextSource(path, encoding);
        } catch (IOException e) {
            throw FileFaults.cannotRead(path.toString(), e);
        }
    }

    @Override
    public boolean advance() {
        while (++row >= chunk.rows()) {
            linesBeforeChunk += chunk.lines();
            if (++chunkIndex >= usable && !refill()) {
                chunk = new CsvChunk(delimiter);
                count = 0;
                return false;
            }
            chunk = chunks[chunkIndex];
            row = -1;
        }
        first = chunk.firstCell(row);
        count = chunk.firstCell(row + 1) - first;
        if (chunk.start(first + count - 1) + chunk.length(first + count - 1) - chunk.start(first)
                > InputLimits.CELL_LENGTH) {
            checkLengths();
        }
        return true;
    }

    private void checkLengths() {
        for (int column = 0; column < count; column++) {
            if (chunk.length(first + column) > InputLimits.CELL_LENGTH
                    && text(column).length() > InputLimits.CELL_LENGTH) {
                throw cellTooLong(column);
            }
        }
    }

    /** Reads on and splits what was read. It tells whether there is a row. */
    private boolean refill() {
        boolean stuck = false;
        while (used < filled || !source.hasEnded()) {
            if (stuck && (source.hasEnded() || buffer.length >= InputLimits.ROW_BYTES)) {
                throw new InputException(name + ", row " + (linesBeforeChunk + 1) + " does not end"
                        + (source.hasEnded() ? "" : " within the limit of " + (InputLimits.ROW_BYTES >> 20) + " MB")
                        + ". Look for a quote that is not closed.");
            }
            split(read(stuck));
            if (used > 0) {
                return true;
            }
            stuck = true;
        }
        return false;
    }

    /** Moves what is left to the front, reads more after it, and returns where the last line ends. */
    private int read(boolean larger) {
        byte[] before = buffer;
        if (larger || buffer.length < FULL_BUFFER && !source.hasEnded()) {
            buffer = new byte[Math.max(FIRST_BUFFER, 2 * buffer.length)];
        }
        System.arraycopy(before, used, buffer, 0, filled - used);
        filled -= used;
        try {
            filled = source.hasEnded() ? filled : source.fill(buffer, filled, buffer.length - CsvChunk.SLACK - 1);
        } catch (IOException e) {
            throw FileFaults.cannotRead(name, e);
        }
        if (!source.hasEnded()) {
            return lineEndBefore(filled - 1, 0); // Whether the last byte ends a line depends on the one to come.
        }
        if (filled > 0 && buffer[filled - 1] != '\n') {
            buffer[filled++] = '\n';
        }
        return filled;
    }

    /** The last position up to {@code from} at which a line starts; {@code floor} if there is none after that. */
    private int lineEndBefore(int from, int floor) {
        int at = from;
        while (at > floor && buffer[at - 1] != '\n' && (buffer[at - 1] != '\r' || buffer[at] == '\n')) {
            at--;
        }
        return Math.max(at, floor);
    }

    private void split(int end) {
        int parts = end / CHUNK + 1;
        int[] cuts = new int[parts + 1];
        for (int part = 1; part < parts; part++) {
            cuts[part] = lineEndBefore(part * CHUNK - 1, cuts[part - 1]);
        }
        cuts[parts] = end;
        CsvChunk[] old = chunks;
        if (old.length < parts) {
            chunks = new CsvChunk[parts];
            Arrays.setAll(chunks, part -> part < old.length ? old[part] : new CsvChunk(delimiter));
        }
        Parallel.forEach(parts, part -> chunks[part].split(buffer, cuts[part], cuts[part + 1]));
        usable = 1;
        while (usable < parts && chunks[usable - 1].end() == cuts[usable]) {
            usable++;
        }
        if (usable < parts) {
            chunks[usable - 1].split(buffer, cuts[usable - 1], end);
        }
        used = chunks[usable - 1].end();
        chunkIndex = 0;
    }

    @Override
    public boolean cutsAtCommas() {
        return delimiter == ',';
    }

    @Override
    public int cellCount() {
        return count;
    }

    @Override
    public long rowNumber() {
        return linesBeforeChunk + chunk.linesBefore(row) + 1;
    }

    @Override
    public boolean isMissing(int column) {
        return column >= count || chunk.isBlank(first + column);
    }

    @Override
    public String text(int column) {
        String text = column < count ? chunk.text(first + column) : "";
        if (text.indexOf('\ufffd') >= 0) {
            throw new InputException(Message.of(
                    name + ", row " + rowNumber() + ", column " + (column + 1) + ": a character cannot"
                            + " be read. Set ",
                    Setting.ENCODING,
                    " to the file's own, such as windows-1252, or retype the cell."));
        }
        return text;
    }

    @Override
    public double plainNumber(int column, DecimalMark mark) {
        return column < count ? chunk.number(first + column, mark) : Double.NaN;
    }

    @Override
    public boolean isStoredNumber(int column) {
        return false;
    }

    @Override
    public boolean repeats(int column) {
        int above = row == 0 ? first : chunk.firstCell(row - 1) + column;
        return column < count && above < first && chunk.haveSameText(first + column, above);
    }

    @Override
    public double fractionRead() {
        return count == 0
                ? 1
                : source.fractionBefore(filled - chunk.start(first + count - 1) - chunk.length(first + count - 1));
    }

    @Override
    public void close() {
        try {
            source.close();
        } catch (IOException e) {
            throw FileFaults.cannotRead(name, e);
        }
    }
}
