package org.fsig.cfg.approximation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.fsig.automata.Budget;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Production;

/** The FIRST_k set of a language: the prefixes of its strings, up to a fixed length. It only grows. */
final class Prefixes {
    private static final int INTS_PER_ENTRY = 40;

    private final int limit;

    /** For each prefix shorter than the limit, the terminals that can come next. */
    private final Map<IntList, BitSet> next = new HashMap<>();

    /** The strings of the language that are shorter than the limit. */
    private final Set<IntList> whole = new HashSet<>();

    /** The prefixes of the empty language. */
    Prefixes(int limit) {
        this.limit = limit;
    }

    /** The prefixes of each symbol of a reduced grammar, after each right side is rearranged by the given function. */
    static List<Prefixes> ofSymbols(Cfg grammar, UnaryOperator<IntList> arrange, int limit, Budget budget) {
        List<Prefixes> symbols = new ArrayList<>();
        for (int symbol = 0; symbol < grammar.symbolCount(); symbol++) {
            symbols.add(grammar.isTerminal(symbol) ? ofTerminal(symbol, limit) : new Prefixes(limit));
        }
        boolean grew = true;
        while (grew) {
            grew = false;
            for (Production rule : grammar.productions()) {
                grew |= symbols.get(rule.left()).addSequence(arrange.apply(rule.right()), symbols, budget);
            }
            budget.hold(symbols.stream().mapToLong(Prefixes::footprint).sum());
        }
        return symbols;
    }

    private static Prefixes ofTerminal(int terminal, int limit) {
        var prefixes = new Prefixes(limit);
        var only = new BitSet();
        only.set(terminal);
        prefixes.next.put(IntList.of(), only);
        if (limit > 1) {
            prefixes.whole.add(IntList.of(terminal));
        }
        return prefixes;
    }

    /** Adds the strings that a sequence of symbols derives, and says whether anything was new. */
    boolean addSequence(IntList sequence, List<Prefixes> symbols, Budget budget) {
        boolean grew = false;
        Set<IntList> heads = Set.of(IntList.of());
        for (int symbol : sequence) {
            Prefixes tails = symbols.get(symbol);
            Set<IntList> longer = new HashSet<>();
            for (IntList head : heads) {
                grew |= addAfter(head, tails);
                tails.whole.stream()
                        .filter(tail -> head.size() + tail.size() < limit)
                        .forEach(tail -> longer.add(join(head, tail)));
                budget.spend(tails.footprint() / INTS_PER_ENTRY);
                budget.hold(footprint() + (long) INTS_PER_ENTRY * longer.size());
            }
            heads = longer;
        }
        return whole.addAll(heads) || grew;
    }

    private boolean addAfter(IntList head, Prefixes tails) {
        boolean grew = false;
        for (Map.Entry<IntList, BitSet> tail : List.copyOf(tails.next.entrySet())) {
            if (head.size() + tail.getKey().size() < limit) {
                BitSet terminals = next.computeIfAbsent(join(head, tail.getKey()), unused -> new BitSet());
                int before = terminals.cardinality();
                terminals.or(tail.getValue());
                grew |= terminals.cardinality() > before;
            }
        }
        return grew;
    }

    private static IntList join(IntList head, IntList tail) {
        var joined = new IntArrayList(head);
        joined.addAll(tail);
        return joined;
    }

    /** Adds the terminals that can come after a prefix, which is shorter than the limit, to a set. */
    void addNext(IntList prefix, BitSet terminals) {
        BitSet found = next.get(prefix);
        if (found != null) {
            terminals.or(found);
        }
    }

    /** Whether a string of the language begins with the prefix, which is no longer than the limit. */
    boolean contains(IntList prefix) {
        if (prefix.isEmpty()) {
            return true;
        }
        int last = prefix.size() - 1;
        BitSet found = next.get(new IntArrayList(prefix.subList(0, last)));
        return found != null && found.get(prefix.getInt(last));
    }

    private long footprint() {
        return (long) INTS_PER_ENTRY * (next.size() + whole.size());
    }
}
