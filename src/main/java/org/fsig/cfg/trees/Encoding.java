package org.fsig.cfg.trees;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fsig.cfg.Cfg;

/**
 * The symbols in which the trees of one grammar are written, as labels from 0 up. A tree is its left spine from the
 * leaf upwards, its root, and then the right spine of each further child downwards, with {@code ^} between them. What
 * hangs off a spine is a leaf in braces, or a tree of its own in angle brackets.
 */
public final class Encoding {
    static final int OPEN = 0;
    static final int CLOSE = 1;
    static final int NEXT = 2;

    /** The leaf of an empty rule. */
    static final int EMPTY = 3;

    /** The label that follows a whole tree. It is never shown. */
    static final int END = 4;

    private static final List<String> MARKS = List.of("<", ">", "^", "[]", "");
    private static final int FORMS = 3;

    private final TreeGrammar source;
    private final Cfg grammar;
    private final Set<String> categories = new HashSet<>(Set.of(""));

    Encoding(TreeGrammar source) {
        this.source = source;
        grammar = source.grammar();
        for (int symbol = 0; symbol < grammar.symbolCount(); symbol++) {
            if (!source.isWord(symbol)) {
                categories.add(grammar.name(symbol));
            }
        }
    }

    static int onSpine(int symbol) {
        return MARKS.size() + FORMS * symbol;
    }

    static int offSpine(int symbol) {
        return onSpine(symbol) + 1;
    }

    static int asRoot(int symbol) {
        return onSpine(symbol) + 2;
    }

    /** The grammar symbol that a label stands for, or {@link Cfg#NO_SYMBOL} for a mark. */
    static int symbolOf(int label) {
        return label < MARKS.size() ? Cfg.NO_SYMBOL : (label - MARKS.size()) / FORMS;
    }

    /** The terminal that the label stands for, or {@link Cfg#NO_SYMBOL}. */
    int leafOf(int label) {
        int symbol = symbolOf(label);
        return symbol != Cfg.NO_SYMBOL && grammar.isTerminal(symbol) ? symbol : Cfg.NO_SYMBOL;
    }

    int labelCount() {
        return onSpine(grammar.symbolCount());
    }

    /** The name of a label. A word is quoted if a category has the same name. */
    public String name(int label) {
        int symbol = symbolOf(label);
        if (symbol == Cfg.NO_SYMBOL) {
            return MARKS.get(label);
        }
        String name = grammar.name(symbol);
        String text = source.isWord(symbol) && categories.contains(name) ? "'" + name + "'" : name;
        return label == onSpine(symbol)
                ? "[" + text + "]"
                : label == offSpine(symbol) ? "{" + text + "}" : "(" + text + ")";
    }

    public String spell(IntList tree) {
        return tree.intStream().mapToObj(this::name).collect(Collectors.joining());
    }
}
