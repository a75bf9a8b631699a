package org.fsig.cfg.trees;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Production;
import org.fsig.cfg.Reduction;

/**
 * A left-corner filter: it says which symbols can start with the next word, so that most subautomata are never entered.
 */
final class Lookahead {
    private final BitSet nullable;

    /** For each symbol, the left sides of the rules that may begin with it. */
    private final List<IntList> parents = new ArrayList<>();

    Lookahead(Cfg grammar) {
        nullable = Reduction.nullable(grammar);
        while (parents.size() < grammar.symbolCount()) {
            parents.add(new IntArrayList());
        }
        for (Production rule : grammar.productions()) {
            for (int i = 0; i < rule.length() && (i == 0 || nullable.get(rule.symbol(i - 1))); i++) {
                parents.get(rule.symbol(i)).add(rule.left());
            }
        }
    }

    /** The symbols that derive the empty string, or one that begins with any of the terminals. */
    BitSet before(IntCollection terminals) {
        var found = new BitSet();
        var pending = new IntArrayList(terminals);
        while (!pending.isEmpty()) {
            int symbol = pending.popInt();
            if (!found.get(symbol)) {
                found.set(symbol);
                pending.addAll(parents.get(symbol));
            }
        }
        found.or(nullable);
        return found;
    }
}
