package org.cashmatch.core.input.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.cashmatch.core.input.csv.CsvRows;
import org.cashmatch.core.input.csv.Delimiters;
import org.cashmatch.core.input.csv.TextSource;
import org.cashmatch.core.input.sheet.SheetRows;
import org.cashmatch.core.input.sheet.TableArea;
import org.cashmatch.core.input.workbook.Workbook;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.machine.FileFaults;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ReadOptions;
import org.cashmatch.core.table.Rows;
import org.cashmatch.core.table.Table;

/** A text file or a worksheet as a table of text columns. It holds nothing open: each cursor reads the file afresh. */
public final class FileTable implements Table {
    private static final int START = 1 << 20;
    private static final String ZIP = "PK\u0003\u0004";
    private static final String OLD_EXCEL = "\u00d0\u00cf\u0011\u00e0";

    private static final Pattern MARKUP =
            Pattern.compile("[\\s\ufeff]*<(?:[?!]|[A-Za-z][\\w:.-]*(?:\\s[^<>]*)?>\\s*<)");

    private final String name;
    private final ReadOptions options;
    private final Supplier<SheetRows> source;
    private final TableArea layout;

    private FileTable(ReadOptions options, Supplier<SheetRows> source, Monitor monitor) {
        this.options = options;
        this.source = source;
        try (SheetRows rows = source.get()) {
            name = rows.name;
            layout = TableArea.of(rows, monitor);
        }
    }

    /** Looks at the start of the file. Its content tells what it is, not its name. */
    public static Table open(Path path, ReadOptions options, Monitor monitor) {
        monitor.checkCancelled();
        byte[] start = start(path);
        String name = String.valueOf(path.getFileName());
        String signature = signature(start);
        if (signature.equals("%PDF")) {
            throw new InputException(name + " is a PDF, not a table. Download it as CSV or .xlsx.");
        }
        if (signature.equals(OLD_EXCEL)) {
            throw new InputException(name + " is an old .xls workbook, or has a password. Save it as .xlsx or as CSV,"
                    + " without a password.");
        }
        if (signature.equals(ZIP)) {
            if (options.encoding().isPresent() || options.delimiter().isPresent()) {
                monitor.warn(Message.of(
                        name + " is a workbook, so ",
                        Setting.ENCODING,
                        " and ",
                        Setting.DELIMITER,
                        " do not apply to it."));
            }
            return new FileTable(
                    options.copy().delimiter(""), Workbook.sheet(path, name, options.sheet(), monitor), monitor);
        }
        if (options.sheet().isPresent()) {
            monitor.warn(Message.of(name + " is a text file, so ", Setting.SHEET, " does not apply to it."));
        }
        TextSource.Encoding encoding = TextSource.detect(name, start, options.encoding(), monitor);
        String text = new String(start, encoding.charset());
        if (MARKUP.matcher(text).lookingAt()) {
            throw new InputException(
                    name
                            + " is XML or a web page, not a table. Download it as CSV, or open it in a spreadsheet and save it as CSV or .xlsx.");
        }
        char delimiter =
                options.delimiter().orElseGet(() -> Delimiters.detect(mark -> new CsvRows(path, name, encoding, mark)));
        return new FileTable(
                options.copy().delimiter(String.valueOf(delimiter)),
                () -> new CsvRows(path, name, encoding, delimiter),
                monitor);
    }

    /** The names of a workbook's visible sheets; none for a text file. */
    public static List<String> sheets(Path path) {
        return signature(start(path)).equals(ZIP)
                ? Workbook.sheetNames(path, String.valueOf(path.getFileName()))
                : List.of();
    }

    private static String signature(byte[] start) {
        return new String(start, 0, Math.min(start.length, ZIP.length()), StandardCharsets.ISO_8859_1);
    }

    private static byte[] start(Path path) {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new InputException(path + (Files.isDirectory(path) ? " is a folder" : " is not an ordinary file")
                    + ". Give a CSV file or an Excel workbook that is saved on disk.");
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] start = in.readNBytes(START);
            int end = start.length;
            while (start.length == START && end > START - 4 && start[end - 1] < 0) { // Leave no character cut in two.
                end--;
            }
            return Arrays.copyOf(start, end);
        } catch (IOException e) {
            throw FileFaults.cannotRead(path.toString(), e);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Column> columns() {
        return layout.columns();
    }

    @Override
    public OptionalLong rowCount() {
        return OptionalLong.empty();
    }

    @Override
    public Rows open() {
        return source.get().within(layout);
    }

    @Override
    public ReadOptions options() {
        return options.copy();
    }
}
