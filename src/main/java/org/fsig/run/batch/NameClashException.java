package org.fsig.run.batch;

/** An output file would have the name of an input, or of another output. */
public final class NameClashException extends RuntimeException {
    NameClashException(String message) {
        super(message);
    }
}
