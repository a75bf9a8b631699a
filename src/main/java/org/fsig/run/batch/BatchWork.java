package org.fsig.run.batch;

import java.util.List;
import java.util.function.BiConsumer;
import org.fsig.base.Utf8Builder;
import org.fsig.document.Sentence;

/** Turns a batch of sentences into text. It must be safe to run on several threads. */
@FunctionalInterface
public interface BatchWork {
    /** Appends the output of the sentences, in their order. */
    void run(List<Sentence> batch, Utf8Builder out);

    /** Work that appends the output of one sentence at a time. */
    static BatchWork ofEach(BiConsumer<Sentence, Utf8Builder> work) {
        return (batch, out) -> batch.forEach(sentence -> work.accept(sentence, out));
    }
}
