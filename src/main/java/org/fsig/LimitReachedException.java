package org.fsig;

import org.fsig.base.ProblemException;

/** The input is well formed, but the work outgrew its budget or another limit. The object that threw stays usable. */
public final class LimitReachedException extends FsigException {
    LimitReachedException(ProblemException cause) {
        super(cause);
    }
}
