package org.fsig.format;

import org.fsig.sentence.Sentence;
import org.jspecify.annotations.Nullable;

/** Reads a stream one sentence at a time. It reads nothing past a flush mark until it is asked again. */
public interface SentenceReader {
    /**
     * The next sentence, or null at the end.
     *
     * @throws MalformedRecordException after which reading can go on with the next sentence
     */
    @Nullable
    Sentence read();
}
