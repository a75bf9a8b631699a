package org.fsig.format.common;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fsig.document.Sentence;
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

    /** All the remaining sentences that have words. */
    default List<Sentence> readAll() {
        return Stream.generate(this::read)
                .takeWhile(Objects::nonNull)
                .filter(sentence -> !sentence.words().isEmpty())
                .toList();
    }
}
