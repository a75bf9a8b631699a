package org.fsig.format.conllu;

import java.util.ArrayList;
import java.util.List;
import org.fsig.base.ProblemException;
import org.fsig.document.Blank;
import org.fsig.document.Document;
import org.fsig.document.Sentence;
import org.fsig.document.Verbatim;
import org.fsig.document.Word;
import org.fsig.format.common.SentenceReader;
import org.jspecify.annotations.Nullable;

/**
 * Prepares the sentences of other formats for one CoNLL-U output, which must not end with a comment and needs an id
 * for each sentence. Not thread-safe.
 */
public final class ConlluSentences {

    private long count;

    /** The sentences of one input. Their numbers go on from those of the inputs before it. */
    public SentenceReader of(SentenceReader input) {
        SentenceReader source = new TrailingMarkup(input);
        return () -> {
            Sentence sentence = source.read();
            return sentence == null || sentence.header().number() == 0
                    ? sentence
                    : sentence.withHeader(sentence.header().withNumber(++count));
        };
    }

    /** Reads one sentence ahead, and moves markup that no sentence follows to the last word before it. */
    private static final class TrailingMarkup implements SentenceReader {
        private final SentenceReader input;
        private @Nullable Sentence next;

        /** A failure that was met while reading ahead. It is thrown in its turn. */
        private @Nullable ProblemException failure;

        TrailingMarkup(SentenceReader input) {
            this.input = input;
        }

        @Override
        public @Nullable Sentence read() {
            if (failure != null) {
                ProblemException thrown = failure;
                failure = null;
                throw thrown;
            }
            Sentence sentence = next != null ? next : input.read();
            next = null;
            try {
                while (sentence != null
                        && !sentence.words().isEmpty()
                        && sentence.content() == Document.Content.CANDIDATES
                        && sentence.flushMark().isEmpty()) {
                    Sentence following = input.read();
                    if (following == null || !following.words().isEmpty()) {
                        next = following;
                        break;
                    }
                    sentence = followedBy(sentence, following);
                }
            } catch (ProblemException e) {
                failure = e;
            }
            return sentence;
        }

        private static Sentence followedBy(Sentence sentence, Sentence wordless) {
            List<Word> words = new ArrayList<>(sentence.words());
            Word last = words.get(words.size() - 1);
            List<String> markup = new ArrayList<>(last.after().markup());
            markup.addAll(wordless.before().markup());
            words.set(
                    words.size() - 1,
                    last.withAfter(
                            new Blank(last.after().space() + wordless.before().space(), markup, Verbatim.NONE)));
            return sentence.readAs(words).between(sentence.before(), wordless.flushMark());
        }
    }
}
