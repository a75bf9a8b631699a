package org.fsig.rules.syntax;

import org.fsig.base.Place;

/** A word of a rule file. Its kind is one of the generated {@link Tokens}, and its offset counts chars. */
record Lexeme(int kind, String text, Place place, int offset) {
    Place end() {
        return place.atColumn(place.column() + text.length());
    }

    /** The text after the name of a directive that is one token with its argument. */
    String argument() {
        return text.replaceFirst("^%[a-z]+", "").strip();
    }
}
