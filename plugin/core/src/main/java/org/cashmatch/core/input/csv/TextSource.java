package org.cashmatch.core.input.csv;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.jspecify.annotations.Nullable;

/** A text file's content as UTF-8, whatever its encoding. UTF-8 itself is passed on untouched. */
public final class TextSource implements Closeable {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final List<Charset> MARKED = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_8,
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);
    private static final String MARK = "\ufeff";

    private final SeekableByteChannel channel;
    private final InputStream bytes;
    private final @Nullable Reader reader;
    private final CharsetEncoder encoder =
            StandardCharsets.UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE);
    private final CharBuffer pending = CharBuffer.allocate(1 << 12).limit(0);
    private final long size;
    private long delivered;
    private boolean ended;

    /** How a file is encoded, and the length of its byte-order mark. */
    public record Encoding(Charset charset, int markLength) {}

    TextSource(Path path, Encoding encoding) throws IOException {
        size = Files.size(path);
        channel = Files.newByteChannel(path);
        bytes = Channels.newInputStream(channel);
        bytes.skipNBytes(encoding.markLength());
        reader = encoding.charset().equals(StandardCharsets.UTF_8)
                ? null
                : new InputStreamReader(bytes, encoding.charset());
    }

    /** Goes by the byte-order mark, the user's setting, the zero bytes of UTF-16, and whether the start is UTF-8. */
    public static Encoding detect(String name, byte[] start, Optional<Charset> chosen, Monitor monitor) {
        for (Charset charset : MARKED) {
            byte[] mark = MARK.getBytes(charset);
            if (start.length >= mark.length
                    && ByteBuffer.wrap(start, 0, mark.length).equals(ByteBuffer.wrap(mark))) {
                if (chosen.isPresent()
                        && !charset.name().startsWith(chosen.get().name())) {
                    monitor.warn(Message.of(
                            name + " marks itself as " + charset + ", so ", Setting.ENCODING, " is not used."));
                }
                return new Encoding(charset, mark.length);
            }
        }
        if (chosen.isPresent()) {
            return new Encoding(chosen.get(), 0);
        }
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > start.length / 4) {
            return new Encoding(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, 0);
        }
        if (zeros[0] + zeros[1] > 0) {
            throw new InputException(name + " is neither text nor an Excel workbook. Save it as CSV or as .xlsx.");
        }
        if (isMostlyUtf8(start)) {
            return new Encoding(StandardCharsets.UTF_8, 0);
        }
        monitor.warn(Message.of(
                name + " is not UTF-8, and is read as " + WINDOWS + ". If names look wrong, set ",
                Setting.ENCODING,
                "."));
        return new Encoding(WINDOWS, 0);
    }

    /** A stray byte among sound UTF-8 is no sign of a code page. It is reported in its cell, if that is read. */
    private static boolean isMostlyUtf8(byte[] start) {
        String text = new String(start, StandardCharsets.UTF_8);
        long broken = text.chars().filter(c -> c == '\ufffd').count();
        return 4 * broken <= text.chars().filter(c -> c > Byte.MAX_VALUE).count();
    }

    /** Fills the array up to the limit or just short of it, unless the file ends, and returns where it stopped. */
    int fill(byte[] to, int from, int limit) throws IOException {
        int end;
        if (reader == null) {
            end = from + bytes.readNBytes(to, from, limit - from);
            ended = end < limit;
        } else {
            ByteBuffer out = ByteBuffer.wrap(to, from, limit - from);
            while (!ended && encoder.encode(pending, out, false).isUnderflow()) {
                ended = reader.read(pending.compact()) < 0;
                pending.flip();
            }
            end = out.position();
        }
        delivered += end - from;
        return end;
    }

    boolean hasEnded() {
        return ended;
    }

    /** The share of the file that lies before the last {@code unused} bytes delivered. */
    double fractionBefore(long unused) {
        try {
            return delivered == 0 ? 0 : (double) channel.position() / size * (delivered - unused) / delivered;
        } catch (IOException e) {
            return 0; // The next read reports it.
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
