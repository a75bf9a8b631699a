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

    boolean holdsAbbreviations() {
        return compareTo(AFTER_NUMBERS) <= 0;
    }
}
