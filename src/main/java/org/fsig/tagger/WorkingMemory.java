package org.fsig.tagger;

import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.fsig.document.Sentence;

/**
 * Keeps the sentences that are being tagged, by all threads, within half of the heap. The lattice, the search and the
 * link scores of a long sentence take tens of megabytes, so threads take turns at such sentences.
 */
final class WorkingMemory {
    private static final long BYTES_PER_WORD = 64L << 10;
    private static final int MAX_WORDS =
            (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 2 / BYTES_PER_WORD);
    private static final Semaphore WORDS = new Semaphore(MAX_WORDS, true);

    private WorkingMemory() {}

    /** Runs work that takes the sentences one at a time, once there is room for the longest. */
    static <T> T run(List<Sentence> sentences, Supplier<T> work) {
        int longest = 0;
        for (Sentence sentence : sentences) {
            longest = Math.max(longest, Math.min(MAX_WORDS, sentence.words().size()));
        }
        WORDS.acquireUninterruptibly(longest);
        try {
            return work.get();
        } finally {
            WORDS.release(longest);
        }
    }
}
