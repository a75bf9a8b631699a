package org.fsig.io;

/** Input is well formed but past a stated limit. The message is complete, and meant for the user. */
public final class LimitException extends RuntimeException {
    public LimitException(Place place, String problem) {
        super(place + ": " + problem);
    }

    public LimitException(String message) {
        super(message);
    }
}
