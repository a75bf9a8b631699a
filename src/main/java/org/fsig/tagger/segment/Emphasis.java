package org.fsig.tagger.segment;

import java.util.BitSet;
import java.util.List;

/** Finds the marks of emphasis in plain text, as in {@code _that_} and {@code **this**}. They are no words. */
final class Emphasis {
    private Emphasis() {}

    /** The indexes of the tokens that open or close emphasis within one sentence. */
    static BitSet marksIn(List<Token> tokens) {
        var marks = new BitSet();
        int opener = -1;
        for (int i = 0; i < tokens.size(); i++) {
            String form = tokens.get(i).form();
            if ((form.charAt(0) != '_' && form.charAt(0) != '*') || !form.matches("_{1,3}|\\*{1,3}")) {
                continue;
            }
            boolean touchesLeft = i > 0 && tokens.get(i - 1).space().isEmpty();
            boolean touchesRight =
                    i + 1 < tokens.size() && tokens.get(i).space().isEmpty();
            if (opener >= 0
                    && i > opener + 1
                    && touchesLeft
                    && form.equals(tokens.get(opener).form())
                    && !(touchesRight && isAlphanumeric(tokens.get(i + 1)))) {
                marks.set(opener);
                marks.set(i);
                opener = -1;
            } else if (touchesRight && !(touchesLeft && isAlphanumeric(tokens.get(i - 1)))) {
                opener = i;
            }
        }
        return marks;
    }

    private static boolean isAlphanumeric(Token token) {
        return Character.isLetterOrDigit(token.form().codePointAt(0));
    }
}
