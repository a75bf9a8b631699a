package org.fsig.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fsig.document.Symbol;

/**
 * Lets a form or a lemma in a rule match either apostrophe. A lone {@code ’} matches only itself, since it is also a
 * closing quotation mark.
 */
public final class Apostrophes {
    public static final char STRAIGHT = '\'';
    public static final char CURLY = '’';

    private Apostrophes() {}

    /** The symbols that a rule means by this one. */
    public static Set<Symbol> spellingsOf(Symbol symbol) {
        String text = inRule(symbol.text());
        if (symbol.kind() == Symbol.Kind.TAG || text.indexOf(STRAIGHT) < 0) {
            return Set.of(symbol);
        }
        return new HashSet<>(List.of(
                symbol, new Symbol(symbol.kind(), text), new Symbol(symbol.kind(), text.replace(STRAIGHT, CURLY))));
    }

    /** A rule's text in the spelling that is compared. */
    static String inRule(String text) {
        return text.length() == 1 ? text : straightened(text);
    }

    static String straightened(String text) {
        return text.replace(CURLY, STRAIGHT);
    }
}
