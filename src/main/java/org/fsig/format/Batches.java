package org.fsig.format;

import java.util.ArrayList;
import java.util.List;
import org.fsig.document.Sentence;
import org.fsig.format.common.SentenceReader;
import org.jspecify.annotations.Nullable;

/** Reads sentences several at a time. An error is thrown only after the sentences before it have been handed out. */
public final class Batches {
    private final SentenceReader reader;
    private @Nullable RuntimeException failure;
    private boolean ended;

    public Batches(SentenceReader reader) {
        this.reader = reader;
    }

    /** A new list of sentences that have just over so many words, or all that remain. It is empty only at the end. */
    public List<Sentence> next(int words) {
        List<Sentence> batch = new ArrayList<>();
        for (long size = 0; size <= words && !ended; ) {
            Sentence sentence = read();
            if (sentence == null) {
                ended = true;
            } else {
                batch.add(sentence);
                size += 1 + sentence.words().size();
            }
        }
        if (batch.isEmpty() && failure != null) {
            throw failure;
        }
        return batch;
    }

    private @Nullable Sentence read() {
        try {
            return reader.read();
        } catch (RuntimeException e) {
            failure = e;
            return null;
        }
    }
}
