package org.cashmatch.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.result.report.Listing;
import org.jspecify.annotations.Nullable;

/** The user's two streams: the result goes to standard output, as text or as JSON, and all else to standard error. */
final class Terminal implements Monitor {
    private static final long FIRST_PROGRESS = TimeUnit.SECONDS.toNanos(1);
    private static final long BETWEEN_PROGRESS = TimeUnit.SECONDS.toNanos(2);
    private static final int WIDTH = 100;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean json;
    private final BooleanSupplier cancelled;
    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Message> assumptions = new ArrayList<>();
    private long nextProgress = System.nanoTime() + FIRST_PROGRESS;
    private boolean quiet;

    Terminal(PrintWriter out, PrintWriter err, boolean json, BooleanSupplier cancelled) {
        this.out = out;
        this.err = err;
        this.json = json;
        this.cancelled = cancelled;
    }

    synchronized void quiet(boolean onlyWarnings) {
        quiet = onlyWarnings;
    }

    @Override
    public synchronized void warn(String message) {
        if (!warnings.contains(message)) {
            warnings.add(message);
            tell("warning: " + message);
        }
    }

    @Override
    public synchronized void note(String message) {
        if (!notes.contains(message)) {
            notes.add(message);
            if (!quiet) {
                tell("note: " + message);
            }
        }
    }

    @Override
    public void warn(Message message) {
        warn(worded(message));
    }

    @Override
    public synchronized void note(Message message) {
        if (message.kind() == Message.Kind.ASSUMPTION) {
            assumptions.add(message);
        }
        note(worded(message));
    }

    /** The command line calls a setting by its flag. */
    static String worded(Message message) {
        return message.worded(Setting::flag);
    }

    /** A quick command shows no progress, and a long one a line every few seconds, which suits a log too. */
    @Override
    public synchronized void progress(String phase, double fraction) {
        long now = System.nanoTime();
        if (!quiet && now - nextProgress > 0 && fraction < 1) {
            nextProgress = now + BETWEEN_PROGRESS;
            tell(phase + (fraction > 0 ? ": " + (int) (100 * fraction) + "%" : " ..."));
        }
    }

    @Override
    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }

    synchronized List<Message> assumptions() {
        return List.copyOf(assumptions);
    }

    synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Writes to standard error. A file's text cannot steer the terminal. */
    void tell(String message) {
        err.println(printable(message));
        err.flush();
    }

    /** Prints a paragraph of the result, unless JSON is wanted. */
    void say(String paragraph) {
        print(printable(paragraph)
                .replaceAll("(?=.{" + (WIDTH + 1) + "})(.{1," + WIDTH + "}) ", "$1\n")
                .lines()
                .toList());
    }

    /** Prints a table of the result under its title, unless JSON is wanted. */
    void show(String title, Listing<?> listing) {
        print(Stream.concat(title.lines(), listing.lines().stream()).toList());
    }

    private void print(List<String> lines) {
        if (!json) {
            lines.forEach(out::println);
            out.println();
            out.flush();
        }
    }

    /** Prints the result with the run's messages, if JSON is wanted. It is the last thing that a command does. */
    synchronized void answer(Map<String, ? extends @Nullable Object> result) {
        if (json) {
            Map<String, @Nullable Object> object = new LinkedHashMap<>(result);
            object.put("warnings", warnings);
            object.put("notes", notes);
            out.println(Json.of(object));
        }
    }

    /** Ends a command that has no result, and returns the exit status. */
    int fail(String status, String reason, int exitStatus) {
        tell("error: " + reason);
        Map<String, String> result = new LinkedHashMap<>(Map.of("status", status));
        result.put("reason", reason);
        answer(result);
        return exitStatus;
    }

    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
    }
}
