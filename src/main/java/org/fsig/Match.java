package org.fsig;

import java.util.List;
import org.fsig.document.TextPositions;
import org.fsig.tools.find.Hit;

/** A place at which a {@link Query} matches. */
public final class Match {
    private final Sentence sentence;
    private final Hit hit;
    private final TextPositions positions;

    Match(Sentence sentence, Hit hit, TextPositions positions) {
        this.positions = positions;
        this.sentence = sentence;
        this.hit = hit;
    }

    /** {@return the sentence that the match lies in} */
    public Sentence sentence() {
        return sentence;
    }

    /** {@return the words that the match touches} There are none if it is just a boundary. */
    public List<Word> words() {
        return hit.words().mapToObj(sentence.words()::get).toList();
    }

    /**
     * {@return the word that has a name in the query}
     *
     * @param name one of the query's {@link Query#names}
     */
    public Word word(String name) {
        Integer index = hit.named().get(name);
        if (index == null) {
            throw new IllegalArgumentException("no word has the name '" + name + "'; there are "
                    + hit.named().keySet());
        }
        return sentence.words().get(index);
    }

    /** {@return the text of the matched words, as it stood} */
    public String text() {
        return positions.text().substring(hit.start(positions), hit.end(positions));
    }

    /** {@return the offset of the match in the whole text, counted as {@link Word#start} does} */
    public long start() {
        return sentence.words().get(0).start() + hit.start(positions);
    }

    /** {@return the index after the last {@code char} of the match} */
    public long end() {
        return sentence.words().get(0).start() + hit.end(positions);
    }

    /** {@return the text of the match} */
    @Override
    public String toString() {
        return text();
    }
}
