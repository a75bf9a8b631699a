package org.fsig;

import java.util.List;
import org.fsig.tools.find.Hit;

/** A place at which a {@link Query} matches. */
public final class Match {
    private final Sentence sentence;
    private final Hit hit;

    Match(Sentence sentence, Hit hit) {
        this.sentence = sentence;
        this.hit = hit;
    }

    /** {@return the sentence that the match lies in} */
    public Sentence sentence() {
        return sentence;
    }

    /** {@return the words that the match touches} There are none if it is just a boundary. */
    public List<Word> words() {
        return sentence.words().subList(hit.from(), hit.to());
    }

    /** {@return the text of the matched words, as it stood} */
    public String text() {
        return hit.sentence().text().substring(hit.start(), hit.end());
    }

    /** {@return the offset of the match in the whole text, counted as {@link Word#start} does} */
    public long start() {
        return sentence.words().get(0).start() + hit.start();
    }

    /** {@return the index after the last {@code char} of the match} */
    public long end() {
        return sentence.words().get(0).start() + hit.end();
    }

    /** {@return the text of the match} */
    @Override
    public String toString() {
        return text();
    }
}
