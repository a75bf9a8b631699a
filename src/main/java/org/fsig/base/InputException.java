package org.fsig.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Objects;

/** Input is wrong, or a file cannot be read or written. */
public class InputException extends ProblemException {
    public InputException(Place place, String problem) {
        super(place, problem);
    }

    /** For a message that says more than the first problem. */
    protected InputException(Place place, String problem, String message) {
        super(place, problem, message);
    }

    @Override
    public Place place() {
        return Objects.requireNonNull(super.place());
    }

    /** A failure of the file system, as in {@code a.txt: cannot read: no such file}. */
    public static InputException cannot(String verb, Place place, IOException cause) {
        var failure = new InputException(place, "cannot " + verb + ": " + reason(cause));
        failure.initCause(cause);
        return failure;
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return reason == null ? "the file is cut off or damaged" : reason.toLowerCase(Locale.ROOT);
    }
}
