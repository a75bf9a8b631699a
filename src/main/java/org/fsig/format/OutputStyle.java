package org.fsig.format;

import java.util.List;
import java.util.Locale;
import org.fsig.document.Boundary;
import org.fsig.document.Fields;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Word;

/**
 * What to change in a sentence for the next tool of a pipeline. The first three are the options of {@code cg-proc}.
 *
 * @param wordformCase lemmas take the capitals of their form, as with {@code -w}
 * @param noWordForms Apertium units have no surface form, as with {@code -n}
 * @param firstOnly each word keeps only its first reading, as with {@code -1}
 * @param noBoundaries clause boundaries are left out
 * @param noWarnings notes on dropped rules and on a beam search are left out
 */
public record OutputStyle(
        boolean wordformCase, boolean noWordForms, boolean firstOnly, boolean noBoundaries, boolean noWarnings) {
    /** Changes nothing. */
    public static final OutputStyle PLAIN = new OutputStyle(false, false, false, false, false);

    /** The style of an analysis in the format, unless the user asks for another. */
    public static OutputStyle usual(Format format) {
        return new OutputStyle(false, false, false, format.feedsTranslation(), format.feedsTranslation());
    }

    public Sentence apply(Sentence sentence) {
        if (sentence.words().isEmpty() || !(wordformCase || noWordForms || firstOnly || noBoundaries || noWarnings)) {
            return sentence;
        }
        Sentence styled =
                sentence.withWords(sentence.words().stream().map(this::restyle).toList());
        return noWarnings ? styled.withNotes(sentence.notes().withWarnings(List.of(), false)) : styled;
    }

    private Word restyle(Word word) {
        List<Reading> readings = word.readings().stream()
                .limit(firstOnly ? 1 : Long.MAX_VALUE)
                .map(reading -> wordformCase ? inCaseOf(word.form(), reading) : reading)
                .toList();
        Word styled = word.withAnalysis(readings, noBoundaries ? Boundary.INNER : word.boundaries());
        return noWordForms ? styled.with(Fields.NO_SURFACE, "") : styled;
    }

    /**
     * A form of two or more letters, all capitals, puts every part in capitals. Any other changes one letter at most.
     */
    private static Reading inCaseOf(String form, Reading reading) {
        int capitals = 0;
        boolean small = false;
        for (int at = 0; at < form.length(); at++) {
            capitals += Character.isUpperCase(form.codePointAt(at)) ? 1 : 0;
            small |= Character.isLowerCase(form.codePointAt(at));
        }
        return capitals == 0 ? reading : recase(reading, form, capitals > 1 && !small, reading.previous() != null);
    }

    private static Reading recase(Reading reading, String form, boolean allCapitals, boolean compound) {
        Reading previous = reading.previous();
        String lemma = reading.lemma();
        if (allCapitals) {
            lemma = lemma.toUpperCase(Locale.ROOT);
        } else if (previous == null) {
            lemma = withCapital(lemma, form, compound);
        }
        return new Reading(
                lemma,
                reading.tags(),
                reading.function(),
                previous == null ? null : recase(previous, form, allCapitals, compound));
    }

    /**
     * The lemma's first letter becomes a capital if the form has one in that place. In a compound that holds for the
     * first small letter, as in cg-proc 1.3.9, so that TV-show has the part TV-. That version also turns Nato into NAto
     * and the unknown *McNeil into *MCNeil; both are left alone here.
     */
    private static String withCapital(String lemma, String form, boolean compound) {
        if (lemma.startsWith("¬") && !form.startsWith("¬")) {
            // A trace puts this sign before a removed reading.
            return "¬" + withCapital(lemma.substring(1), form, compound);
        }
        for (int at = 0; at < Math.min(lemma.length(), form.length()) && !lemma.startsWith("*"); at++) {
            int c = lemma.codePointAt(at);
            if (Character.isLowerCase(c) || (Character.isUpperCase(c) && !compound)) {
                int cased = Character.isUpperCase(form.codePointAt(at)) ? Character.toUpperCase(c) : c;
                return lemma.substring(0, at)
                        + Character.toString(cased)
                        + lemma.substring(at + Character.charCount(c));
            }
        }
        return lemma;
    }
}
