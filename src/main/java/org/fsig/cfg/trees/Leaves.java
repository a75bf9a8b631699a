package org.fsig.cfg.trees;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.ArrayList;
import java.util.List;
import org.fsig.automata.Semiring;
import org.fsig.automata.WeightedMachine;

/**
 * A sentence as the strings of terminals that it may be. Each has one terminal for each word.
 *
 * @param words the words that get a leaf
 * @param strings deterministic, so that no tree is found twice, and without empty arcs
 */
public record Leaves(List<String> words, WeightedMachine strings) {
    /** Looks the words up in the grammar. */
    public static Leaves of(List<String> sentence, TreeGrammar grammar) {
        List<String> words = grammar.withLeaves(sentence);
        return new Leaves(words, new WeightedMachine() {
            @Override
            public List<Arc> arcs(int state) {
                List<Arc> arcs = new ArrayList<>();
                if (state < words.size()) {
                    for (Int2DoubleMap.Entry leaf :
                            grammar.leavesOf(words.get(state)).int2DoubleEntrySet()) {
                        arcs.add(new Arc(leaf.getIntKey(), leaf.getDoubleValue(), state + 1));
                    }
                }
                return arcs;
            }

            @Override
            public double finalCost(int state) {
                return state == words.size() ? 0 : Semiring.NO_PATH;
            }
        });
    }
}
