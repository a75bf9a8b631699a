package org.fsig.cfg;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.function.IntConsumer;
import org.fsig.automata.lazy.Pairs;

/** The rules that an Earley parser predicts before a word, so that a long list of words costs it nothing. Immutable. */
final class Predictions {
    /** The initial items by their rule's left side and its first terminal, if it starts with one. */
    private final Long2ObjectMap<IntList> items = new Long2ObjectOpenHashMap<>();

    Predictions(Cfg grammar, DottedRules rules) {
        for (int symbol = 0; symbol < grammar.symbolCount(); symbol++) {
            for (int item : rules.initial(symbol)) {
                int first = rules.next(item);
                int word = first != Cfg.NO_SYMBOL && grammar.isTerminal(first) ? first : Cfg.NO_SYMBOL;
                items.computeIfAbsent(key(symbol, word), unused -> new IntArrayList())
                        .add(item);
            }
        }
    }

    /** Hands over the initial item of each rule of the symbol that may match at a position of the sentence. */
    void forEach(int symbol, int[] sentence, int position, IntConsumer action) {
        items.getOrDefault(key(symbol, Cfg.NO_SYMBOL), IntList.of()).forEach(action);
        if (position < sentence.length && sentence[position] != Cfg.NO_SYMBOL) {
            items.getOrDefault(key(symbol, sentence[position]), IntList.of()).forEach(action);
        }
    }

    private static long key(int symbol, int word) {
        return Pairs.of(symbol, word + 1);
    }
}
