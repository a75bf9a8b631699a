package org.fsig.tagger.segment;

/** What a rule says about a possible break between tokens or sentences. */
enum BreakDecision {
    BREAK,
    NO_BREAK,

    /** The learnt classifier decides. */
    OPEN;

    /** The decision as infinite log odds. It must not be called on OPEN. */
    float odds() {
        return this == BREAK ? Float.POSITIVE_INFINITY : Float.NEGATIVE_INFINITY;
    }
}
