package org.cashmatch.core.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.machine.FileFaults;

/**
 * Writes a set of files whole or not at all. They are made in a hidden folder beside their places and then moved in. The
 * files that they replace are kept until the last has moved, and are put back if one cannot.
 */
public final class OutputFolder {
    private static final int BUFFER = 1 << 16;

    /** What goes into one file. */
    public interface FileContent {
        void writeTo(OutputStream out, Monitor monitor) throws IOException;
    }

    private record Move(Path from, Path to) {}

    private OutputFolder() {}

    /** Refuses a folder in which one of these files is an input under any name, or cannot be made. */
    public static void check(Path folder, Collection<String> names, Collection<Path> inputs) {
        Path existing = folder.toAbsolutePath();
        while (existing.getParent() != null && !Files.exists(existing)) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new InputException(
                    existing + " is not a folder that can be written to. Choose another output folder.");
        }
        for (String name : names) {
            Path target = folder.resolve(name);
            if (Files.isDirectory(target)) {
                throw new InputException(target + " is a folder. Move it, or choose another output folder.");
            }
            for (Path input : inputs) {
                if (isSameFile(target, input)) {
                    throw new InputException(
                            target + " would be written over the input " + input + ". Choose another output folder.");
                }
            }
        }
    }

    private static boolean isSameFile(Path target, Path input) {
        try {
            return Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input);
        } catch (IOException e) {
            throw FileFaults.cannotWrite(target.toString(), e);
        }
    }

    /** Writes the files, by name, making the folder where it is missing. */
    public static void write(Path folder, Map<String, FileContent> files, Collection<Path> inputs, Monitor monitor) {
        Path current = folder;
        try {
            Files.createDirectories(folder);
            check(folder, files.keySet(), inputs);
            Path staging = Files.createTempDirectory(folder, ".cashmatch-");
            try {
                for (Map.Entry<String, FileContent> file : files.entrySet()) {
                    monitor.checkCancelled();
                    current = folder.resolve(file.getKey());
                    try (OutputStream out =
                            new BufferedOutputStream(Files.newOutputStream(staging.resolve(file.getKey())), BUFFER)) {
                        file.getValue().writeTo(out, monitor);
                    }
                }
                monitor.checkCancelled();
                current = folder;
                moveIn(staging, folder, files.keySet());
            } finally {
                for (String name : files.keySet()) {
                    Files.deleteIfExists(staging.resolve(name));
                }
                try (Stream<Path> left = Files.list(staging)) {
                    if (left.findAny().isEmpty()) { // Otherwise it holds old files that could not be put back.
                        Files.delete(staging);
                    }
                }
            }
        } catch (IOException e) {
            throw FileFaults.cannotWrite(current.toString(), e);
        }
    }

    private static void moveIn(Path staging, Path folder, Collection<String> names) throws IOException {
        Deque<Move> done = new ArrayDeque<>();
        for (String name : names) {
            Path target = folder.resolve(name);
            Move in = new Move(staging.resolve(name), target);
            Move aside = new Move(target, staging.resolve("old-" + name));
            try {
                for (Move move : Files.exists(target, LinkOption.NOFOLLOW_LINKS) ? List.of(aside, in) : List.of(in)) {
                    Files.move(move.from(), move.to(), StandardCopyOption.ATOMIC_MOVE);
                    done.push(move);
                }
            } catch (IOException e) {
                for (Move move : done) {
                    Files.move(move.to(), move.from(), StandardCopyOption.ATOMIC_MOVE);
                }
                throw FileFaults.cannotWrite(target.toString(), e);
            }
        }
        for (String name : names) {
            Files.deleteIfExists(staging.resolve("old-" + name));
        }
    }
}
