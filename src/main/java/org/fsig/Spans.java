package org.fsig;

import java.util.ArrayList;
import java.util.List;
import org.fsig.document.Boundary;
import org.fsig.document.Fields;
import org.fsig.document.Reading;
import org.fsig.document.TextPositions;

/** Walks along a text, and gives each word its place in it. Not thread-safe. */
final class Spans {
    private final boolean isOneText;
    private long position;
    private boolean hasPlaced;

    /** @param isOneText whether the positions index one string, whatever documents it holds */
    Spans(long start, boolean isOneText) {
        this.isOneText = isOneText;
        position = start;
    }

    Spans copy() {
        var copy = new Spans(position, isOneText);
        copy.hasPlaced = true;
        return copy;
    }

    /** Whether no sentence has come yet. */
    boolean isAtStart() {
        return !hasPlaced;
    }

    /** Moves to the first word of a sentence. Each record of a table is a text of its own. */
    void moveTo(org.fsig.document.Sentence sentence) {
        String before = sentence.before().space();
        boolean restarts = sentence.header().startsDocument()
                && sentence.offset() <= before.codePointCount(0, before.length())
                && !isOneText;
        position = (restarts ? 0 : position) + before.length();
    }

    void skip(String text) {
        position += text.length();
    }

    /** The words of a tagged sentence that starts here. */
    List<Word> place(org.fsig.document.Sentence sentence) {
        var positions = new TextPositions(sentence);
        List<Word> placed = new ArrayList<>(sentence.words().size());
        for (org.fsig.document.Word word : sentence.words()) {
            int i = placed.size();
            Boundary after = i + 1 == sentence.words().size()
                    ? Boundary.SENTENCE
                    : word.boundaries().get(0);
            placed.add(new Word(
                    word.form(),
                    readingsOf(word),
                    after.toString(),
                    word.link(),
                    word.fields().get(Fields.XPOS),
                    word.confidence(),
                    new Word.Place(
                            position + positions.tokenStart(i),
                            position + positions.tokenEnd(i),
                            position + positions.start(i),
                            position + positions.end(i))));
        }
        position += positions.text().length();
        hasPlaced = true;
        return List.copyOf(placed);
    }

    /** A cohort of a stream may have no reading, and gets none if the model does not know the stream's tags. */
    private static List<Reading> readingsOf(org.fsig.document.Word word) {
        return word.readings().isEmpty() ? List.of(new Reading(word.form(), List.of(), null)) : word.readings();
    }
}
