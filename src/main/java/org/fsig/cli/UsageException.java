package org.fsig.cli;

/** The arguments are each well formed, but make no sense together. */
final class UsageException extends RuntimeException {
    UsageException(String message) {
        super(message);
    }
}
