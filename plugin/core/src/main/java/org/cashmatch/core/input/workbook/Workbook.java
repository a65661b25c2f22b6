package org.cashmatch.core.input.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.input.sheet.SheetRows;
import org.cashmatch.core.input.sheet.TableArea;
import org.cashmatch.core.job.CancelledException;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.machine.Heap;
import org.cashmatch.core.text.Words;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** An Excel workbook whose size has been checked, and the choice of a sheet in it. */
public final class Workbook {
    /** Heap for each byte of text that the library holds at once: the shared strings, or one row. */
    private static final int HEAP_PER_BYTE = 6;

    private final Path path;
    private final String name;
    private boolean styled;

    /** What the library reads in place of the file; null for the file itself. */
    private byte @Nullable [] copy;

    private Workbook(Path path, String name) {
        this.path = path;
        this.name = name;
    }

    /** The chosen sheet; or, where none is chosen, the only visible one that holds anything, or any figures. */
    public static Supplier<SheetRows> sheet(Path path, String name, Optional<String> chosen, Monitor monitor) {
        Workbook book = new Workbook(path, name);
        List<Sheet> sheets = book.sheets(monitor);
        book.copy = guarded(name, () -> SharedFormulas.unshared(path, monitor)).orElse(null);
        Sheet sheet = chosen.isPresent() ? book.named(sheets, chosen.get()) : book.only(sheets, monitor);
        String title = sheets.size() == 1 ? name : name + ", sheet " + Words.quote(sheet.getName());
        return () -> book.rows(title, sheet);
    }

    public static List<String> sheetNames(Path path, String name) {
        return new Workbook(path, name)
                .sheets(Monitor.SILENT).stream()
                        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                        .map(Sheet::getName)
                        .toList();
    }

    private List<Sheet> sheets(Monitor monitor) {
        return guarded(name, () -> {
            checkSize(monitor);
            try (ReadableWorkbook workbook = open()) {
                if (workbook.getSheets().anyMatch(each -> each.getName() == null)) {
                    throw new IOException("A sheet has no name.");
                }
                return workbook.getSheets().toList();
            }
        });
    }

    private Sheet named(List<Sheet> sheets, String chosen) {
        return sheets.stream()
                .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(chosen))
                .findFirst()
                .or(() -> sheets.stream()
                        .filter(sheet -> chosen.equals(String.valueOf(sheet.getIndex() + 1)))
                        .findFirst())
                .orElseThrow(() -> new InputException(
                        Message.of(name + " has no sheet " + Words.quote(chosen) + ".", choose(sheets))));
    }

    private Sheet only(List<Sheet> sheets, Monitor monitor) {
        List<Sheet> filled = new ArrayList<>();
        List<Sheet> withFigures = new ArrayList<>();
        for (Sheet sheet : sheets) {
            monitor.checkCancelled();
            if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                try (SheetRows rows = rows(name, sheet)) {
                    List<TableArea.SampledLine> lines = new ArrayList<>();
                    TableArea.sample(rows, lines);
                    if (!lines.isEmpty()) {
                        filled.add(sheet);
                    }
                    if (lines.stream().anyMatch(line -> line.values() > 0)) {
                        withFigures.add(sheet);
                    }
                }
            }
        }
        if (filled.size() > 1 && withFigures.size() == 1) {
            monitor.warn(Message.of(
                    name + ": sheet " + Words.quote(withFigures.get(0).getName()) + " is read, since the others"
                            + " start with text alone. To read another, set ",
                    Setting.SHEET,
                    "."));
            return withFigures.get(0);
        }
        if (filled.size() != 1) {
            throw new InputException(Message.of(
                    filled.isEmpty()
                            ? name
                                    + " has no visible sheet that holds anything. It needs a header row and rows of data."
                            : Message.of(name + " has several sheets.", choose(filled))));
        }
        return filled.get(0);
    }

    private static Message choose(List<Sheet> sheets) {
        return Message.of(
                " Set ",
                Setting.SHEET,
                " to one of "
                        + Words.choices(sheets.stream().map(Sheet::getName).toList()) + ".");
    }

    private ReadableWorkbook open() throws IOException {
        ReadingOptions options = new ReadingOptions(styled, true);
        return copy == null
                ? new ReadableWorkbook(path.toFile(), options)
                : new ReadableWorkbook(new ByteArrayInputStream(copy), options);
    }

    private SheetRows rows(String title, Sheet sheet) {
        return guarded(title, () -> {
            ReadableWorkbook workbook = open();
            try {
                return new WorksheetRows(title, workbook, sheet.getIndex());
            } catch (IOException | RuntimeException e) {
                workbook.close();
                throw e;
            }
        });
    }

    /** Goes by the sizes that the parts declare, and then unpacks them, since a damaged file may declare less. */
    private void checkSize(Monitor monitor) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile())) {
            List<? extends ZipEntry> entries = Collections.list(zip.entries());
            if (entries.stream().mapToDouble(ZipEntry::getSize).sum() > InputLimits.WORKBOOK_BYTES) {
                throw new InputException(name + " unpacks to more than the limit of "
                        + (InputLimits.WORKBOOK_BYTES >> 30) + " GB. Save the sheet as CSV.");
            }
            for (ZipEntry entry : entries) {
                String part = entry.getName().toLowerCase(Locale.ROOT);
                styled |= part.matches(".*styles\\d*\\.xml");
                try (InputStream in = zip.getInputStream(entry)) {
                    long longest = longestRow(in, entry.getSize(), monitor);
                    if (part.endsWith(".xml")) {
                        Heap.require(HEAP_PER_BYTE * longest, "Reading " + name);
                    }
                }
            }
        }
    }

    /** The most bytes between two ends of rows, which for a part without rows is all of it. */
    private static long longestRow(InputStream in, long declared, Monitor monitor) throws IOException {
        int rowEnd = 'r' << 24 | 'o' << 16 | 'w' << 8 | '>';
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        long start = 0;
        long longest = 0;
        int lastFour = 0;
        for (int count = in.read(buffer); count >= 0 && total <= declared; count = in.read(buffer)) {
            monitor.checkCancelled();
            for (int i = 0; i < count; i++) {
                lastFour = lastFour << Byte.SIZE | buffer[i] & 0xff;
                start = lastFour == rowEnd ? total + i : start;
                longest = Math.max(longest, total + i - start);
            }
            total += count;
        }
        if (total != declared) {
            throw new IOException("A part is not of the size that it declares.");
        }
        return longest;
    }

    /** A step that calls the library. */
    interface Step<T> {
        T run() throws IOException;
    }

    /** Runs the step. The library reports a damaged file by all sorts of exceptions, and fills a row up to any column named. */
    static <T> T guarded(String name, Step<T> step) {
        try {
            return step.run();
        } catch (InputException | CancelledException e) {
            throw e;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            throw new InputException(
                    name
                            + " is damaged, or is not an ordinary .xlsx workbook (Strict Open XML, .xlsb and .ods are not read)."
                            + " Open it and save it again as an Excel workbook (.xlsx) or as CSV.",
                    e);
        }
    }
}
