package org.fsig.tools.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.document.Blank;
import org.fsig.document.Boundary;
import org.fsig.document.Reading;
import org.fsig.document.Segment;
import org.fsig.document.Sentence;
import org.fsig.document.Symbol;
import org.fsig.document.Word;
import org.jspecify.annotations.Nullable;

/**
 * A word as one analysis has it.
 *
 * @param number the word's place in that analysis, from 1
 * @param reading null if the word has none
 * @param boundary the boundary after the word
 */
public record Choice(int number, String form, @Nullable Reading reading, Boundary boundary) {
    /** The words of a path, from {@code @@} to {@code @@}. */
    static List<Choice> along(List<Segment> path) {
        List<Choice> words = new ArrayList<>();
        for (int i = 1; i < path.size(); i += 2) {
            var word = (Segment.OfWord) path.get(i);
            Boundary after = ((Segment.OfBoundary) path.get(i + 1)).boundary();
            words.add(new Choice(words.size() + 1, word.word().form(), word.reading(), after));
        }
        return words;
    }

    /** The first reading and boundary of each word. */
    static List<Choice> firstOf(Sentence sentence) {
        List<Choice> words = new ArrayList<>();
        for (Word word : sentence.words()) {
            int number = words.size() + 1;
            words.add(new Choice(
                    number,
                    word.form(),
                    word.readings().isEmpty() ? null : word.readings().get(0),
                    number == sentence.words().size()
                            ? Boundary.SENTENCE
                            : word.boundaries().get(0)));
        }
        return words;
    }

    /** The word's function, or else its first tag. */
    String role() {
        if (reading == null) {
            return "";
        }
        return reading.function() != null
                ? reading.function()
                : reading.tags().stream().findFirst().orElse("");
    }

    /** The word's lemma, tags and function, and the boundary after it if a clause ends or starts there. */
    String analysis() {
        Stream<Symbol> symbols = new Segment.OfWord(new Word(form, Blank.NONE), reading)
                .symbols().stream().skip(1);
        return Stream.concat(symbols, Stream.of(boundary).filter(Boundary::separatesClauses))
                .map(Object::toString)
                .collect(Collectors.joining(" "));
    }
}
