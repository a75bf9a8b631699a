package org.fsig.base;

/** An input is a file of some other kind, such as a PDF. It is thrown before any of the input is given out. */
public final class NotTextException extends InputException {
    public NotTextException(Place place, String problem) {
        super(place, problem);
    }
}
