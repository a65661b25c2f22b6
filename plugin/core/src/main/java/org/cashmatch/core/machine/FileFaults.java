package org.cashmatch.core.machine;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.cashmatch.core.job.InputException;

/** Turns what the file system reports into a message for the user. */
public final class FileFaults {
    private FileFaults() {}

    public static InputException cannotRead(String file, IOException cause) {
        return new InputException(
                file + " cannot be read: " + reason(cause)
                        + ". Check the path, and that no other program locks the file.",
                cause);
    }

    public static InputException cannotWrite(String file, IOException cause) {
        return new InputException(
                file + " cannot be written: " + reason(cause)
                        + ". Close it in other programs, or choose another folder.",
                cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "the file does not exist";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "a file stands where a folder is needed";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return reason == null ? "the system gave no reason" : reason;
    }
}
