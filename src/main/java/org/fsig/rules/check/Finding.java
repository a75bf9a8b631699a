package org.fsig.rules.check;

import org.fsig.base.Place;

/** An error in a rule file, or a warning about something doubtful there. */
public record Finding(Place place, boolean isError, String message) {
    static Finding warning(Place place, String message) {
        return new Finding(place, false, message);
    }

    @Override
    public String toString() {
        return place + (isError ? ": error: " : ": warning: ") + message;
    }
}
