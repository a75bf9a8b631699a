package org.fsig;

import java.util.ArrayList;
import java.util.List;
import org.fsig.document.Boundary;
import org.fsig.document.Reading;

/** Walks along a text, and gives each word its place in it. Not thread-safe. */
final class Spans {
    private long position;

    Spans(long start) {
        position = start;
    }

    Spans copy() {
        return new Spans(position);
    }

    void skip(String text) {
        position += text.length();
    }

    /** The words of a tagged sentence that starts here. */
    List<Word> place(List<org.fsig.document.Word> words) {
        List<Word> placed = new ArrayList<>(words.size());
        while (placed.size() < words.size()) {
            org.fsig.document.Word first = words.get(placed.size());
            List<org.fsig.document.Word> parts = words.subList(placed.size(), placed.size() + first.tokenLength());
            long end = position + first.surface().length();
            for (org.fsig.document.Word word : parts) {
                Boundary after = placed.size() + 1 == words.size()
                        ? Boundary.SENTENCE
                        : word.boundaries().get(0);
                placed.add(new Word(word.form(), readingsOf(word), after.toString(), word.link(), position, end));
            }
            position = end + parts.get(parts.size() - 1).after().space().length();
        }
        return List.copyOf(placed);
    }

    /** A cohort of a stream may have no reading, and gets none if the model does not know the stream's tags. */
    private static List<Reading> readingsOf(org.fsig.document.Word word) {
        return word.readings().isEmpty() ? List.of(new Reading(word.form(), List.of(), null)) : word.readings();
    }
}
