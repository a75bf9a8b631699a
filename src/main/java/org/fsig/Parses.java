package org.fsig;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;

/** The parses of one sentence. They are counted on an automaton, so there may be far more than could be listed. */
public final class Parses {
    private final BigInteger readingCount;
    private final BigInteger count;
    private final IntFunction<List<List<String>>> lister;

    Parses(BigInteger readingCount, BigInteger count, IntFunction<List<List<String>>> lister) {
        this.readingCount = readingCount;
        this.count = count;
        this.lister = lister;
    }

    /** {@return the number of readings that the sentence had before the rules} */
    public BigInteger readingCount() {
        return readingCount;
    }

    /** {@return the number of readings that the rules accept, which may be zero} */
    public BigInteger count() {
        return count;
    }

    /**
     * {@return the cheapest parses, in that order} Each is its symbols as a rule would spell them: boundaries, and for
     * each word its form, lemma and tags.
     *
     * @param max the maximum number of parses to list
     */
    public List<List<String>> list(int max) {
        ApiErrors.requireAtLeast(0, max, "number of parses");
        return ApiErrors.call(() -> lister.apply(max));
    }
}
