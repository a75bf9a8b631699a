package org.fsig.tagger.segment;

import java.util.BitSet;
import org.fsig.base.Characters;

/** Finds the marks of emphasis in plain text, as in {@code _that_} and {@code **this**}. They are no words. */
final class Emphasis {
    private Emphasis() {}

    /** The indexes of the tokens that open or close emphasis within one sentence. */
    static BitSet marksIn(TokenList tokens) {
        var marks = new BitSet();
        int opener = -1;
        for (int i = 0; i < tokens.size(); i++) {
            char first = tokens.get(i).first();
            String form = tokens.get(i).form();
            if ((first != '_' && first != '*') || !isMark(form)) {
                continue;
            }
            boolean touchesLeft = i > 0 && tokens.get(i - 1).isGlued();
            boolean touchesRight = i + 1 < tokens.size() && tokens.get(i).isGlued();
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

    /** Whether the form is one character, up to three times over. */
    private static boolean isMark(String form) {
        return form.substring(0, 1).repeat(3).startsWith(form);
    }

    private static boolean isAlphanumeric(Token token) {
        return Characters.isLetterOrDigit(token.form().codePointAt(0));
    }
}
