package org.fsig.cfg;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntLists;
import java.util.ArrayList;
import java.util.List;

/** Numbers the dotted rules of a grammar from 0, so that moving the dot over a symbol adds one. */
public final class DottedRules {
    private final IntArrayList next = new IntArrayList();
    private final List<Production> productions = new ArrayList<>();
    private final IntArrayList dots = new IntArrayList();
    private final List<IntList> initial = new ArrayList<>();

    public DottedRules(Cfg grammar) {
        for (int symbol = 0; symbol < grammar.symbolCount(); symbol++) {
            var first = new IntArrayList();
            for (Production production : grammar.productionsOf(symbol)) {
                first.add(next.size());
                for (int dot = 0; dot <= production.length(); dot++) {
                    next.add(dot < production.length() ? production.symbol(dot) : Cfg.NO_SYMBOL);
                    productions.add(production);
                    dots.add(dot);
                }
            }
            initial.add(IntLists.unmodifiable(first));
        }
    }

    public int count() {
        return next.size();
    }

    /** For each rule of the symbol, the item with the dot at its beginning. */
    public IntList initial(int symbol) {
        return initial.get(symbol);
    }

    /** The symbol after the dot, or {@link Cfg#NO_SYMBOL} at the end of the rule. */
    public int next(int item) {
        return next.getInt(item);
    }

    /** The number of symbols before the item's dot. */
    public int dot(int item) {
        return dots.getInt(item);
    }

    public Production production(int item) {
        return productions.get(item);
    }
}
