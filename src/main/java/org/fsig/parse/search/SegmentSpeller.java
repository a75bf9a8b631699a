package org.fsig.parse.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fsig.document.Reading;
import org.fsig.document.Segment;
import org.fsig.document.Symbol;
import org.fsig.rules.Alphabet;

/**
 * Turns segments into the labels of a grammar, as {@link Segment#spell} would, but with fewer look-ups. Neighbouring
 * arcs of a lattice mostly differ in their ends alone, so it keeps the start of the last spelling. Not thread-safe.
 */
final class SegmentSpeller {
    /** Roughly the ints that a cached list of tags takes. */
    private static final int INTS_OF_TAGS = 40;

    private final Alphabet alphabet;
    private final IntArrayList labels = new IntArrayList();
    private final IntArrayList others = new IntArrayList();
    private final Map<List<String>, int[]> labelsOfTags = new HashMap<>();

    // What the labels start with, and where each part ends.
    private String form = "";
    private String lemma = "";
    private List<String> tags = List.of();
    private int formEnd;
    private int lemmaEnd;
    private int tagsEnd;

    SegmentSpeller(Alphabet alphabet) {
        this.alphabet = alphabet;
    }

    /** The segment's labels, in a list that is valid until the next call and must not be changed. */
    IntArrayList labelsOf(Segment segment) {
        if (segment instanceof Segment.OfWord word
                && word.reading() != null
                && word.reading().previous() == null) {
            spell(word.word().form(), word.reading());
            return labels;
        }
        others.clear();
        segment.spell((kind, text) -> alphabet.addLabels(kind, text, others));
        return others;
    }

    /** Updates the labels from the first part that changed. Texts are compared by identity: a miss costs only time. */
    @SuppressWarnings("ReferenceEquality")
    private void spell(String newForm, Reading reading) {
        boolean changed = newForm != form || formEnd == 0;
        if (changed) {
            form = newForm;
            labels.clear();
            alphabet.addLabels(Symbol.Kind.FORM, form, labels);
            formEnd = labels.size();
        }
        changed |= reading.lemma() != lemma;
        if (changed) {
            lemma = reading.lemma();
            labels.size(formEnd);
            alphabet.addLabels(Symbol.Kind.LEMMA, lemma, labels);
            lemmaEnd = labels.size();
        }
        if (changed || reading.tags() != tags) {
            tags = reading.tags();
            labels.size(lemmaEnd);
            labels.addElements(lemmaEnd, labelsOfTags());
            tagsEnd = labels.size();
        }
        labels.size(tagsEnd);
        if (reading.function() != null) {
            alphabet.addLabels(Symbol.Kind.TAG, reading.function(), labels);
        }
    }

    private int[] labelsOfTags() {
        int[] known = labelsOfTags.get(tags);
        if (known == null) {
            others.clear();
            tags.forEach(tag -> alphabet.addLabels(Symbol.Kind.TAG, tag, others));
            known = others.toIntArray();
            labelsOfTags.put(tags, known);
        }
        return known;
    }

    /** The memory held, in ints. */
    long footprint() {
        return (long) INTS_OF_TAGS * labelsOfTags.size();
    }

    void forget() {
        labelsOfTags.clear();
    }
}
