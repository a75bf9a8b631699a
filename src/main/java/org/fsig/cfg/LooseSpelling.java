package org.fsig.cfg;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Ignores capitals, and the punctuation at the ends of words. Marks within a word stay, since they tell <i>we'll</i>
 * from <i>well</i>. So do those that are spoken, such as {@code #} and {@code %}, and the sign or point of a number.
 */
public final class LooseSpelling {
    private static final Pattern MARK = Pattern.compile("[\\p{P}&&[^#%&*@/\\\\]]");
    private static final Pattern NUMBER = Pattern.compile("-?[.,]?\\d");

    private LooseSpelling() {}

    /** A word without the punctuation at its ends. It is empty if there is nothing else. */
    public static String strip(String word) {
        Matcher mark = MARK.matcher(word);
        Matcher number = NUMBER.matcher(word);
        int from = 0;
        int to = word.length();
        while (from < to
                && mark.region(from, to).lookingAt()
                && !number.region(from, to).lookingAt()) {
            from = mark.end();
        }
        while (from < to && mark.region(word.offsetByCodePoints(to, -1), to).matches()) {
            to = mark.start();
        }
        return word.substring(from, to);
    }

    /** A word as a {@linkplain #loosen loose} grammar spells it, or else in lower case. It is empty for punctuation. */
    public static String respell(String word, @Nullable Cfg loose) {
        String bare = strip(word);
        int terminal = loose == null || bare.isEmpty() ? Cfg.NO_SYMBOL : loose.terminal(bare);
        return loose == null
                        || terminal == Cfg.NO_SYMBOL
                        || loose.name(terminal).equals(Cfg.OTHER_WORD)
                ? bare.toLowerCase(Locale.ROOT)
                : loose.name(terminal);
    }

    /** The grammar with caseless terminals, and no punctuation. */
    public static Cfg loosen(Cfg grammar) {
        return loosen(grammar, false);
    }

    /** The loose grammar whose tags are the terminals as they were written. */
    public static TaggedGrammar withSpellings(Cfg grammar) {
        return new TaggedGrammar(loosen(grammar, true));
    }

    private static Cfg loosen(Cfg grammar, boolean tagsSpellings) {
        var loose = new Cfg.Builder();
        loose.ignoreCase();
        // Of several spellings the first is kept, so those in lower case go first.
        grammar.usedTerminals()
                .mapToObj(terminal -> strip(grammar.name(terminal)))
                .filter(bare -> !bare.isEmpty() && bare.equals(bare.toLowerCase(Locale.ROOT)))
                .forEach(loose::terminal);
        List<IntList> replacements = new ArrayList<>();
        for (int symbol = 0; symbol < grammar.symbolCount(); symbol++) {
            String name = grammar.name(symbol);
            var replacement = new IntArrayList();
            if (!grammar.isTerminal(symbol)) {
                replacement.add(loose.addSymbol(name, false));
            } else if (!strip(name).isEmpty()) {
                replacement.add(loose.terminal(strip(name)));
            }
            if (tagsSpellings && grammar.isTerminal(symbol)) {
                replacement.add(TaggedGrammar.addTag(loose, name));
            }
            replacements.add(replacement);
        }
        for (Production rule : grammar.productions()) {
            var right = new IntArrayList();
            rule.right().forEach((int symbol) -> right.addAll(replacements.get(symbol)));
            loose.add(new Production(replacements.get(rule.left()).getInt(0), right, rule.probability(), rule.line()));
        }
        return loose.build(replacements.get(grammar.start()).getInt(0));
    }
}
