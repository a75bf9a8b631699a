package org.fsig;

import org.fsig.base.Place;
import org.fsig.base.ProblemException;

/** Work could not be done. The message is complete and fit to show to a user; its parts are also given separately. */
public abstract class FsigException extends RuntimeException {
    private final String file;
    private final int line;
    private final int column;
    private final String problem;

    FsigException(ProblemException cause) {
        super(cause.getMessage(), cause);
        Place place = cause.place();
        file = place == null ? "" : place.file();
        line = place == null ? 0 : place.line();
        column = place == null ? 0 : place.column();
        problem = cause.problem();
    }

    /**
     * {@return the path as it was given, or a name in angle brackets for a string or a stream} It is empty for a limit
     * that belongs to no input.
     */
    public String file() {
        return file;
    }

    /** {@return the line, from 1; or 0 if the problem has none} */
    public int line() {
        return line;
    }

    /** {@return the column, from 1; or 0 if the problem has none} */
    public int column() {
        return column;
    }

    /** {@return what is wrong, without the place} If rules have several mistakes, it is the first. */
    public String problem() {
        return problem;
    }
}
