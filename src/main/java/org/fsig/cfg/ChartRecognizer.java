package org.fsig.cfg;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.automata.PairTable;

/**
 * Earley's recogniser, for any grammar: cubic in the length of the sentence at worst. The dot moves over a nullable
 * symbol as soon as that is predicted, so empty constituents need no completion. It may be shared among threads.
 */
public final class ChartRecognizer {
    private final Cfg grammar;
    private final DottedRules items;
    private final Predictions predictions;
    private final BitSet nullable;

    public ChartRecognizer(Cfg grammar) {
        this.grammar = grammar;
        items = new DottedRules(grammar);
        predictions = new Predictions(grammar, items);
        nullable = Reduction.nullable(grammar);
    }

    /** Whether the grammar derives these terminals. {@link Cfg#NO_SYMBOL} stands for an unknown word. */
    public boolean accepts(int[] sentence, Budget budget) {
        List<Column> chart = new ArrayList<>(List.of(new Column()));
        chart.get(0).waiting.put(grammar.start(), new IntArrayList());
        predict(grammar.start(), sentence, chart);
        long held = 0;
        for (int word : sentence) {
            Column last = close(sentence, chart, budget);
            var scanned = new Column();
            last.advance(word, scanned);
            chart.add(scanned);
            held += last.entries.footprint();
            budget.hold(held);
        }
        PairTable entries = close(sentence, chart, budget).entries;
        for (int entry = 0; entry < entries.size(); entry++) {
            int item = entries.left(entry);
            if (entries.right(entry) == 0
                    && items.next(item) == Cfg.NO_SYMBOL
                    && items.production(item).left() == grammar.start()) {
                return true;
            }
        }
        return false;
    }

    /** Predicts and completes in the last column, and returns it. */
    private Column close(int[] sentence, List<Column> chart, Budget budget) {
        int position = chart.size() - 1;
        Column column = chart.get(position);
        for (int entry = 0; entry < column.entries.size(); entry++) {
            int item = column.entries.left(entry);
            int origin = column.entries.right(entry);
            int next = items.next(item);
            budget.spend(1);
            if (next != Cfg.NO_SYMBOL) {
                if (!column.waiting.containsKey(next)) {
                    column.waiting.put(next, new IntArrayList());
                    predict(next, sentence, chart);
                }
                column.waiting.get(next).add(entry);
                if (nullable.get(next)) {
                    column.entries.intern(item + 1, origin);
                }
            } else if (origin < position) {
                budget.spend(chart.get(origin).advance(items.production(item).left(), column));
            }
        }
        return column;
    }

    private void predict(int symbol, int[] sentence, List<Column> chart) {
        int position = chart.size() - 1;
        predictions.forEach(
                symbol, sentence, position, item -> chart.get(position).entries.intern(item, position));
    }

    private static final class Column {
        /** Pairs of an item and the position at which its rule began. */
        final PairTable entries = new PairTable();

        /** The entries by the symbol after their dot. */
        final Int2ObjectMap<IntList> waiting = new Int2ObjectOpenHashMap<>();

        /** Moves the entries that wait for the symbol into a later column, and says how many there were. */
        int advance(int symbol, Column later) {
            IntList moving = waiting.getOrDefault(symbol, IntList.of());
            for (int entry : moving) {
                later.entries.intern(entries.left(entry) + 1, entries.right(entry));
            }
            return moving.size();
        }
    }
}
