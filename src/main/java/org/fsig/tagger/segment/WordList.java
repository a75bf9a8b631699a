package org.fsig.tagger.segment;

import java.util.Locale;

/** The sections that a file of {@link LanguageLists} can have. The bundled files in {@code lexicon/} explain each. */
enum WordList {
    ABBREVIATIONS,
    NEVER_FINAL,
    OFTEN_FINAL,
    BEFORE_NUMBERS,
    AFTER_NUMBERS,
    CONTINUERS,
    LABELS,
    OPENERS,
    LINKING_WORDS,
    SPEECH_VERBS,
    CONTRACTIONS,
    CLITICS,
    UNITS,
    NAME_ENDINGS,
    CLITIC_LEMMAS;

    /** The line that starts the section. */
    String header() {
        return "[" + name().toLowerCase(Locale.ROOT).replace('_', '-') + "]";
    }

    /** The list's bit in a set of lists. */
    @SuppressWarnings("EnumOrdinal") // The bits are never stored.
    int bit() {
        return 1 << ordinal();
    }

    boolean isAmong(int bits) {
        return (bits & bit()) != 0;
    }

    boolean holdsAbbreviations() {
        return compareTo(AFTER_NUMBERS) <= 0;
    }
}
