package org.cashmatch.core.input.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.machine.Heap;

/**
 * A formula that was filled down is stored once, and the library works out each cell's own by shifting all that looks
 * like a cell's address. It fails on names such as DAYS360 or INFL1. We read only saved results, so the library gets a
 * copy of the workbook in which no formula is shared.
 */
final class SharedFormulas {
    private static final int LONGEST_TAG = 200;
    private static final Pattern SHARED = Pattern.compile("shared(?<=\\st=[\"']shared)(?=[\"'][^<>]{0,150}>)");
    private static final int CHUNK = 1 << 16;

    /** The copy packs less tightly, grows by doubling, and is copied by the library. */
    private static final int COPIES = 6;

    private SharedFormulas() {}

    /** The bytes of that copy; empty where the workbook needs none. */
    static Optional<byte[]> unshared(Path path, Monitor monitor) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile())) {
            List<? extends ZipEntry> parts = Collections.list(zip.entries());
            boolean needed = false;
            for (ZipEntry part : parts) {
                needed = needed || copy(zip, part, OutputStream.nullOutputStream(), monitor);
            }
            if (!needed) {
                return Optional.empty();
            }
            Heap.require(COPIES * Files.size(path), "Reading " + path.getFileName());
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ZipOutputStream out = new ZipOutputStream(bytes)) {
                out.setLevel(Deflater.BEST_SPEED);
                for (ZipEntry part : parts) {
                    out.putNextEntry(new ZipEntry(part.getName()));
                    copy(zip, part, out, monitor);
                }
            }
            return Optional.of(bytes.toByteArray());
        }
    }

    /** Tells whether anything was changed. */
    private static boolean copy(ZipFile zip, ZipEntry part, OutputStream out, Monitor monitor) throws IOException {
        boolean changed = false;
        String text = "";
        try (InputStream in = zip.getInputStream(part)) {
            for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
                monitor.checkCancelled();
                String read = text + new String(chunk, StandardCharsets.ISO_8859_1);
                text = read.contains("shared") ? SHARED.matcher(read).replaceAll("normal") : read;
                changed |= !text.equals(read);
                int whole = Math.max(0, text.length() - LONGEST_TAG); // The rest may be the start of a tag.
                out.write(text.getBytes(StandardCharsets.ISO_8859_1), 0, whole);
                text = text.substring(whole);
            }
        }
        out.write(text.getBytes(StandardCharsets.ISO_8859_1));
        return changed;
    }
}
