package org.fsig;

import java.util.List;
import java.util.stream.Stream;
import org.fsig.cfg.constraints.NextWords;

/**
 * A place in a sentence of an {@link Approximation}, for completion and constrained decoding. A cursor never changes,
 * so a beam search can keep many. All that come from one call of {@link Approximation#cursor} share a cache, and
 * threads take turns at it.
 */
public final class Cursor {
    private final NextWords machine;
    private final ContextFreeGrammar source;
    private final List<String> words;
    private final NextWords.Continuation continuation;

    Cursor(NextWords machine, ContextFreeGrammar source, List<String> words) {
        this.machine = machine;
        this.source = source;
        this.words = words;
        synchronized (machine) {
            continuation = ApiErrors.call(() -> machine.after(words, source.freshBudget()));
        }
    }

    /** {@return the words so far} */
    public List<String> words() {
        return words;
    }

    /** {@return the words that may follow, sorted} Each leads on to some whole sentence. */
    public List<String> next() {
        return continuation.words();
    }

    /** {@return whether the words so far are a sentence} */
    public boolean canEnd() {
        return continuation.canEnd();
    }

    /**
     * {@return the cursor after one more word} If that may not follow, it has no next words and cannot end.
     *
     * @param word the word
     * @throws LimitReachedException if finding the words after it outgrows the grammar's budget
     */
    public Cursor after(String word) {
        return new Cursor(
                machine, source, Stream.concat(words.stream(), Stream.of(word)).toList());
    }
}
