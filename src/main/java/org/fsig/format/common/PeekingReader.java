package org.fsig.format.common;

import java.util.ArrayList;
import java.util.List;
import org.fsig.base.ProblemException;
import org.fsig.document.Sentence;
import org.jspecify.annotations.Nullable;

/** A reader that can look ahead. A failure that it meets there is thrown in its turn. */
public final class PeekingReader implements SentenceReader {
    private final SentenceReader input;
    private final List<Sentence> ahead = new ArrayList<>();
    private @Nullable ProblemException failure;
    private boolean hasEnded;

    public PeekingReader(SentenceReader input) {
        this.input = input;
    }

    /** The sentence after so many others, or null if the end or a failure comes first. */
    public @Nullable Sentence peek(int skipped) {
        try {
            while (ahead.size() <= skipped && failure == null && !hasEnded) {
                Sentence next = input.read();
                hasEnded = next == null;
                if (next != null) {
                    ahead.add(next);
                }
            }
        } catch (ProblemException e) {
            failure = e;
        }
        return skipped < ahead.size() ? ahead.get(skipped) : null;
    }

    @Override
    public @Nullable Sentence read() {
        if (peek(0) != null) {
            return ahead.remove(0);
        }
        ProblemException thrown = failure;
        failure = null;
        if (thrown != null) {
            throw thrown;
        }
        return null;
    }
}
