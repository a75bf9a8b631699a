package org.fsig.tagger.segment;

/** A piece of raw text and the white space after it. Not thread-safe, since it caches the features of its form. */
final class Token {
    private final String form;
    private final String space;
    private final float stopOdds;
    private final BreakDecision end;

    // The sentence splitter asks for these at up to six gaps. They are 0 until it first does.
    private int wordHash;
    private int shapeHash;

    Token(String form, String space) {
        this(form, space, Float.NaN, BreakDecision.OPEN);
    }

    Token(String form, String space, float stopOdds, BreakDecision end) {
        this.form = form;
        this.space = space;
        this.stopOdds = stopOdds;
        this.end = end;
    }

    String form() {
        return form;
    }

    String space() {
        return space;
    }

    /**
     * For the last token of a chunk that ends with a full stop, the log odds that the stop is a token; otherwise NaN.
     */
    float stopOdds() {
        return stopOdds;
    }

    /** For a token that ends an abbreviation, whether the sentence ends there too. */
    BreakDecision end() {
        return end;
    }

    Token withSpace(String newSpace) {
        return new Token(form, newSpace, stopOdds, end);
    }

    /** Whether the next token follows with no space. */
    boolean isGlued() {
        return space.isEmpty();
    }

    int wordHash() {
        describe();
        return wordHash;
    }

    int shapeHash() {
        describe();
        return shapeHash;
    }

    private void describe() {
        if (wordHash == 0) {
            String plain = Forms.normalise(form);
            wordHash = plain.hashCode();
            shapeHash = Forms.shapeHash(plain);
        }
    }
}
