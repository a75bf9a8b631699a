package org.fsig.cfg.trees;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.fsig.automata.PairTable;

/**
 * An automaton for each part of an {@link EncodingGrammar}, made when it is first asked for. It is the trie of the
 * part's rules, but the last item of each rule has the rule's cost and leads to one common end state. Not thread-safe.
 */
final class Subautomata {
    /** The item on the one arc of a rule that has no items. */
    static final int NOTHING = Integer.MAX_VALUE;

    final EncodingGrammar grammar;

    private final Int2IntMap starts = new Int2IntOpenHashMap();
    private final List<List<Arc>> arcs = new ArrayList<>();
    private final IntArrayList owners = new IntArrayList();

    Subautomata(EncodingGrammar grammar) {
        this.grammar = grammar;
    }

    int start(int part) {
        return starts.computeIfAbsent(part, this::build);
    }

    /** Whether a state ends its part. A part's end state is numbered just before its start state. */
    boolean isEnd(int state) {
        return start(partOf(state)) == state + 1;
    }

    int partOf(int state) {
        return owners.getInt(state);
    }

    List<Arc> arcs(int state) {
        return arcs.get(state);
    }

    private int build(int part) {
        int end = addState(part);
        int start = addState(part);
        var prefixes = new PairTable();
        for (EncodingGrammar.Body body : grammar.rulesOf(part)) {
            IntList items = body.items().isEmpty() ? IntList.of(NOTHING) : body.items();
            int state = start;
            for (int item : items.subList(0, items.size() - 1)) {
                int next = start + 1 + prefixes.intern(state, item);
                if (next == arcs.size()) {
                    arcs(state).add(new Arc(item, 0, addState(part)));
                }
                state = next;
            }
            arcs(state).add(new Arc(items.getInt(items.size() - 1), body.cost(), end));
        }
        return start;
    }

    private int addState(int part) {
        arcs.add(new ArrayList<>(1));
        owners.add(part);
        return arcs.size() - 1;
    }

    record Arc(int item, double cost, int target) {}
}
