package org.fsig.rules.check;

import java.util.List;
import java.util.Objects;
import org.fsig.base.Place;
import org.fsig.base.ProblemException;
import org.fsig.base.SourceException;

/** An error in a rule file, or a warning about something doubtful there. */
public record Finding(Place place, boolean isError, String message) {
    private static final int MAX_ERRORS = 100;

    static Finding warning(Place place, String message) {
        return new Finding(place, false, message);
    }

    /** The errors that a failed compilation or check comes to. One with no place is put at the given one. */
    public static List<Finding> of(ProblemException failure, Place otherwise) {
        if (failure instanceof SourceException source) {
            return source.mistakes().stream()
                    .limit(MAX_ERRORS)
                    .map(mistake -> new Finding(mistake.place(), true, mistake.message()))
                    .toList();
        }
        return List.of(new Finding(Objects.requireNonNullElse(failure.place(), otherwise), true, failure.problem()));
    }

    /** The same finding at another place, with its own place in the message. */
    public Finding shownAt(Place other) {
        return new Finding(other, isError, place + ": " + message);
    }

    @Override
    public String toString() {
        return place + (isError ? ": error: " : ": warning: ") + message;
    }
}
