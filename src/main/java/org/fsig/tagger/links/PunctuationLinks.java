package org.fsig.tagger.links;

/** Attaches punctuation to a tree of the other words, so that it has no dependents and its links cross no others. */
final class PunctuationLinks {
    /** The head of a mark that is not attached yet. */
    static final int UNATTACHED = -1;

    private PunctuationLinks() {}

    /**
     * Gives a mark its best head. There always is one, if marks are attached from left to right: the word before it,
     * the head of the mark before it, or at the start of the sentence the first word.
     *
     * @param scores the score of each word as the mark's head
     * @param likeliest the word with the best score
     * @param heads the root is its own head
     */
    static void attach(int mark, float[] scores, int likeliest, int[] heads, boolean[] isMark) {
        boolean fits = !isMark[likeliest] && !crosses(mark, likeliest, heads);
        heads[mark] = fits ? likeliest : bestWithoutCrossing(mark, scores, heads, isMark);
    }

    private static int bestWithoutCrossing(int mark, float[] scores, int[] heads, boolean[] isMark) {
        int best = UNATTACHED;
        for (int head = 0; head < heads.length; head++) {
            if ((best == UNATTACHED || scores[head] > scores[best]) && !isMark[head] && !crosses(mark, head, heads)) {
                best = head;
            }
        }
        return best;
    }

    /** Whether the link would cross another, or pass over the root. */
    private static boolean crosses(int mark, int head, int[] heads) {
        int from = Math.min(mark, head);
        int to = Math.max(mark, head);
        for (int word = from + 1; word < to; word++) {
            if (heads[word] != UNATTACHED && (heads[word] < from || heads[word] > to || heads[word] == word)) {
                return true;
            }
        }
        for (int word = 0; word < heads.length; word++) {
            if ((word < from || word > to) && heads[word] > from && heads[word] < to) {
                return true;
            }
        }
        return false;
    }
}
