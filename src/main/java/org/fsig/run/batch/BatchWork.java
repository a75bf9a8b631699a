package org.fsig.run.batch;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.fsig.document.Sentence;

/** Turns a batch of sentences into text. It must be safe to run on several threads. */
@FunctionalInterface
public interface BatchWork {
    /** It takes a builder for each sentence in turn, and may append to that until it takes the next. */
    void run(List<Sentence> batch, Supplier<StringBuilder> next);

    /** Work that appends the output of one sentence at a time. */
    static BatchWork ofEach(BiConsumer<Sentence, StringBuilder> work) {
        return (batch, next) -> batch.forEach(sentence -> work.accept(sentence, next.get()));
    }
}
