package org.fsig.cg3.sets;

import java.util.Locale;

/** {@code "word"i}: a tag that matches in any case. */
final class CaselessTag extends TagTest {
    final String folded;

    CaselessTag(String text) {
        super(text, false);
        folded = fold(text);
    }

    /** Folds a text's case by way of upper case, which gives full case folding: ß equals ss. */
    static String fold(String text) {
        return text.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }

    @Override
    boolean accepts(String tag) {
        return folded.equals(fold(tag));
    }
}
