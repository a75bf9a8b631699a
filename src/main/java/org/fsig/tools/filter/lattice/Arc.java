package org.fsig.tools.filter.lattice;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An arc of a {@link WordLattice}.
 *
 * @param word null if nothing is said on it
 * @param cost its scores, scaled and added up as a negative natural logarithm: lower is better
 * @param text the rest of the arc's line after the two nodes, for writing it out again
 */
public record Arc(int from, int to, @Nullable String word, double cost, int line, String text) {
    private static final Set<String> MARKERS =
            Set.of("", "!NULL", "<eps>", "<s>", "</s>", "!SENT_START", "!SENT_END", "!ENTER", "!EXIT", "<sil>", "!SIL");

    public Arc {
        word = word != null && isWord(word) ? word : null;
    }

    /** Whether a token is a word, and not a recogniser's mark for no word, silence or an end of the sentence. */
    public static boolean isWord(String token) {
        return !MARKERS.contains(token);
    }

    Arc saying(@Nullable String newWord) {
        return new Arc(from, to, newWord, cost, line, text);
    }

    Arc between(int newFrom, int newTo) {
        return new Arc(newFrom, newTo, word, cost, line, text);
    }
}
