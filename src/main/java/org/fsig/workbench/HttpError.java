package org.fsig.workbench;

/** A request that is not served, with its HTTP status and a message for the user. */
final class HttpError extends RuntimeException {
    static final int MOVED = 307;
    static final int BAD_REQUEST = 400;
    static final int FORBIDDEN = 403;
    static final int NOT_FOUND = 404;
    static final int WRONG_METHOD = 405;
    static final int CONFLICT = 409;
    static final int TOO_LARGE = 413;
    static final int WRONG_TYPE = 415;
    static final int LIMIT_REACHED = 422;
    static final int INTERNAL_ERROR = 500;

    final int status;

    HttpError(int status, String message) {
        super(message);
        this.status = status;
    }
}
