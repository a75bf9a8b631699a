package org.fsig.run.batch;

import java.util.List;
import java.util.function.BiConsumer;
import org.fsig.base.Utf8Builder;
import org.fsig.document.Sentence;

/** Turns a batch of sentences into text. It must be safe to run on several threads. */
@FunctionalInterface
public interface BatchWork {
    /** The words in a batch, unless the work asks for another number. */
    int USUAL_WORDS = 1000;

    /** Appends the output of the sentences, in their order. */
    void run(List<Sentence> batch, Utf8Builder out);

    /** About how many words a batch should have. */
    default int words() {
        return USUAL_WORDS;
    }

    /** The work, in batches of about so many words. */
    static BatchWork inBatchesOf(int words, BatchWork work) {
        return new BatchWork() {
            @Override
            public void run(List<Sentence> batch, Utf8Builder out) {
                work.run(batch, out);
            }

            @Override
            public int words() {
                return words;
            }
        };
    }

    /** Work that appends the output of one sentence at a time. */
    static BatchWork ofEach(BiConsumer<Sentence, Utf8Builder> work) {
        return (batch, out) -> batch.forEach(sentence -> work.accept(sentence, out));
    }
}
