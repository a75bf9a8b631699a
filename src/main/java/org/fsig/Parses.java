package org.fsig;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.fsig.document.SentenceAutomaton;
import org.fsig.document.Symbol;

/** All parses of one sentence. They are kept as an automaton, so there may be far more than could be listed. */
public final class Parses {
    private final BigInteger readingCount;
    private final SentenceAutomaton parses;

    Parses(BigInteger readingCount, SentenceAutomaton parses) {
        this.readingCount = readingCount;
        this.parses = parses;
    }

    /** {@return the number of readings that the sentence had before the rules} */
    public BigInteger readingCount() {
        return readingCount;
    }

    /** {@return the number of readings that the rules accept, which may be zero} */
    public BigInteger count() {
        return parses.count();
    }

    /**
     * {@return some parses, in no order of merit} Each is its symbols as a rule would spell them: boundaries, and for
     * each word its form, lemma and tags.
     *
     * @param max the maximum number of parses to list
     */
    public List<List<String>> list(int max) {
        ApiErrors.requireAtLeast(0, max, "number of parses");
        List<List<String>> listed = new ArrayList<>();
        parses.forEachReading(
                max,
                reading -> listed.add(reading.stream().map(Symbol::toString).toList()));
        return List.copyOf(listed);
    }
}
