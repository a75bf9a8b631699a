package org.fsig.rules.check;

import org.fsig.base.Place;

/** Something wrong in a rule file or, if it is no error, something doubtful. */
public record Finding(Place place, boolean isError, String message) {
    static Finding warning(Place place, String message) {
        return new Finding(place, false, message);
    }

    @Override
    public String toString() {
        return place + (isError ? ": error: " : ": warning: ") + message;
    }
}
