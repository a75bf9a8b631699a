package org.fsig.document;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What stands between two words, or at an end of the sentence. */
public enum Boundary {
    SAME_CLAUSE("@"),
    NEXT_CLAUSE("@/"),
    OPEN_EMBEDDED("@<"),
    CLOSE_EMBEDDED("@>"),
    SENTENCE("@@");

    /** The boundaries that can stand between two words. */
    public static final List<Boundary> INNER = List.of(SAME_CLAUSE, NEXT_CLAUSE, OPEN_EMBEDDED, CLOSE_EMBEDDED);

    private final String text;

    Boundary(String text) {
        this.text = text;
    }

    /** The boundary that has this spelling, or null. */
    public static @Nullable Boundary of(String text) {
        if (text.length() <= 2 && text.startsWith("@")) {
            for (Boundary boundary : values()) {
                if (boundary.text.equals(text)) {
                    return boundary;
                }
            }
        }
        return null;
    }

    public Symbol symbol() {
        return Symbol.tag(text);
    }

    public boolean separatesClauses() {
        return this != SAME_CLAUSE && this != SENTENCE;
    }

    @Override
    public String toString() {
        return text;
    }
}
