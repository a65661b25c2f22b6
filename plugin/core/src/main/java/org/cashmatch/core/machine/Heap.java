package org.cashmatch.core.machine;

import java.util.Locale;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;

/** Refuses a job that will not fit the Java heap, before it starts. */
public final class Heap {
    private static final double MEGABYTE = 1 << 20;
    private static final double GIGABYTE = 1 << 30;

    /** The share of the heap that can be filled before the garbage collector stalls. */
    private static final double USABLE = 0.92;

    private Heap() {}

    /**
     * Checks that so many more bytes fit beside what is held already.
     *
     * @param what the subject of the message, such as {@code Reading 100,000 scenarios}
     * @throws InputException with the size needed and how to raise the heap
     */
    public static void require(long bytes, String what) {
        Runtime runtime = Runtime.getRuntime();
        double room = USABLE * runtime.maxMemory();
        if (bytes > room - used(runtime)) {
            System.gc(); // What counts as used may be garbage.
        }
        long used = used(runtime);
        if (bytes > room - used) {
            long advised = (long) Math.ceil(1.3 * ((double) bytes + used) / GIGABYTE);
            String refusal = String.format(
                    Locale.ROOT,
                    "%s needs about %s of memory, but only %s of Java's %s is free. Raise the limit to -Xmx%dg: for"
                            + " KNIME on the -Xmx line of knime.ini, then restart; for the command line with"
                            + " CASHMATCH_JAVA_OPTS=-Xmx%<dg. Or use fewer scenarios, periods or bonds.",
                    what,
                    size(bytes),
                    size(Math.max(0, room - used)),
                    size(runtime.maxMemory()),
                    advised);
            throw new InputException(Message.of(refusal).as(Message.Kind.MEMORY));
        }
    }

    private static long used(Runtime runtime) {
        return runtime.totalMemory() - runtime.freeMemory();
    }

    private static String size(double bytes) {
        return bytes < GIGABYTE
                ? String.format(Locale.ROOT, "%.0f MB", Math.ceil(bytes / MEGABYTE))
                : String.format(Locale.ROOT, "%,.1f GB", bytes / GIGABYTE);
    }
}
