package org.fsig.cfg.trees;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Production;

/**
 * The punctuation of a grammar: the marks, and the preterminals that are mostly marks. Removing it saves a level of
 * nesting, because a final full stop otherwise takes the right spine and pushes everything before it one level down.
 */
final class PunctuationSymbols {
    /** Matches punctuation marks. Unlike Unicode, it leaves out signs such as % and &amp;, which treebanks tag. */
    private static final Pattern MARKS =
            Pattern.compile("[\\p{Pd}\\p{Ps}\\p{Pe}\\p{Pi}\\p{Pf}.,;:!?'\"`…¡¿。、，；：！？،؛؟।]+|-[LR][RCS]B-");

    private final Cfg grammar;
    private final BitSet symbols = new BitSet();
    private final Set<String> taggedWords = new HashSet<>();

    PunctuationSymbols(Cfg grammar) {
        this.grammar = grammar;
        for (int symbol = 0; symbol < grammar.symbolCount(); symbol++) {
            List<Production> rules = grammar.productionsOf(symbol);
            if (grammar.isTerminal(symbol)) {
                symbols.set(symbol, isMark(grammar.name(symbol)));
            } else if (TreeGrammar.isPreterminal(grammar, symbol) && isMostlyMarks(rules)) {
                symbols.set(symbol);
                rules.forEach(rule -> taggedWords.add(grammar.name(rule.symbol(0))));
            }
        }
    }

    static boolean isMark(String word) {
        return MARKS.matcher(word).matches();
    }

    private boolean isMostlyMarks(List<Production> rules) {
        double lead = rules.stream()
                .mapToDouble(rule -> isMark(grammar.name(rule.symbol(0))) ? rule.probability() : -rule.probability())
                .sum();
        return lead > 0;
    }

    /** The words of the punctuation preterminals, whether or not they are marks. */
    Set<String> taggedWords() {
        return taggedWords;
    }

    /** The grammar without punctuation. A rule is dropped if it becomes X → X, or would make a preterminal empty. */
    Cfg remove() {
        var preterminals = new BitSet();
        for (int symbol = 0; symbol < grammar.symbolCount(); symbol++) {
            preterminals.set(symbol, TreeGrammar.isPreterminal(grammar, symbol));
        }
        Cfg.Builder builder = grammar.withSameSymbols();
        for (Production rule : grammar.productions()) {
            var right = new IntArrayList(rule.right());
            boolean shortened = right.removeIf(symbols::get);
            if (!shortened || !(preterminals.get(rule.left()) || right.equals(IntArrayList.of(rule.left())))) {
                builder.add(new Production(rule.left(), right, rule.probability(), rule.line()));
            }
        }
        return builder.build(grammar.start());
    }
}
