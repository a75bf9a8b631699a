package org.fsig.run.files;

import org.fsig.base.ProblemException;

/** An output would replace a file that must be kept: an input, another output, or a file that fsig did not make. */
public final class OverwriteException extends ProblemException {
    public OverwriteException(String message) {
        super(null, message);
    }
}
