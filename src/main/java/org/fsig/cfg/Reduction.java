package org.fsig.cfg;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Finds the rules of a grammar that take part in some sentence, in time linear in its size. */
public final class Reduction {
    private final BitSet productive;
    private final BitSet reachable = new BitSet();

    Reduction(Cfg grammar) {
        productive = deriving(grammar, true);
        IntArrayList pending = IntArrayList.of(grammar.start());
        reachable.set(grammar.start());
        while (!pending.isEmpty()) {
            for (Production production : grammar.productionsOf(pending.popInt())) {
                if (isProductive(production)) {
                    reach(production, pending);
                }
            }
        }
    }

    /** The grammar without its useless rules. Every symbol stays, under its number. */
    public static Cfg reduce(Cfg grammar) {
        Cfg.Builder reduced = grammar.withSameSymbols();
        grammar.productions().stream().filter(new Reduction(grammar)::isUseful).forEach(reduced::add);
        return reduced.build(grammar.start());
    }

    /** The nonterminals that derive the empty string. */
    public static BitSet nullable(Cfg grammar) {
        return deriving(grammar, false);
    }

    /** Whether the right side derives any string of terminals. */
    boolean isProductive(Production production) {
        return production.right().intStream().allMatch(productive::get);
    }

    boolean isUseful(Production production) {
        return reachable.get(production.left()) && isProductive(production);
    }

    private void reach(Production production, IntArrayList pending) {
        for (int symbol : production.right()) {
            if (!reachable.get(symbol)) {
                reachable.set(symbol);
                pending.add(symbol);
            }
        }
    }

    /** Finds the symbols that derive some string of terminals or, without {@code withTerminals}, the empty string. */
    private static BitSet deriving(Cfg grammar, boolean withTerminals) {
        List<Production> productions = grammar.productions();
        List<IntArrayList> uses = new ArrayList<>();
        var pending = new IntArrayList();
        for (int symbol = 0; symbol < grammar.symbolCount(); symbol++) {
            uses.add(new IntArrayList());
            if (withTerminals && grammar.isTerminal(symbol)) {
                pending.add(symbol);
            }
        }
        int[] missing = new int[productions.size()];
        for (int rule = 0; rule < missing.length; rule++) {
            missing[rule] = productions.get(rule).length();
            for (int symbol : productions.get(rule).right()) {
                uses.get(symbol).add(rule);
            }
            if (missing[rule] == 0) {
                pending.add(productions.get(rule).left());
            }
        }
        var found = new BitSet();
        while (!pending.isEmpty()) {
            int symbol = pending.popInt();
            if (found.get(symbol)) {
                continue;
            }
            found.set(symbol);
            for (int rule : uses.get(symbol)) {
                if (--missing[rule] == 0) {
                    pending.add(productions.get(rule).left());
                }
            }
        }
        return found;
    }
}
