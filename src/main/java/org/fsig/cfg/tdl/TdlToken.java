package org.fsig.cfg.tdl;

import java.util.Locale;
import org.fsig.base.Place;

/** A token of a TDL file. Its kind is a constant of the generated {@code TdlTokens}. */
record TdlToken(int kind, String text, Place place) {
    /** The text as the name of a type or an instance, in which case does not matter. */
    String lowerCase() {
        return text.toLowerCase(Locale.ROOT);
    }

    /** The text as the name of a feature. */
    String upperCase() {
        return text.toUpperCase(Locale.ROOT);
    }

    /** A name that this token implies, such as {@code FIRST} for a list. */
    TdlToken asName(String name) {
        return new TdlToken(TdlTokens.NAME, name, place);
    }
}
