package org.fsig;

import org.fsig.base.ProblemException;

/** Input is malformed, or a file cannot be read or written. If rules have several mistakes, the place is the first. */
public final class BadInputException extends FsigException {
    BadInputException(ProblemException cause) {
        super(cause);
    }
}
