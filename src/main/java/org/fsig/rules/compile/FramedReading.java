package org.fsig.rules.compile;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.fsig.automata.Recognizer;
import org.fsig.document.Symbol;
import org.fsig.rules.Alphabet;
import org.fsig.rules.RuleAutomaton;
import org.jspecify.annotations.Nullable;

/**
 * A reading as the automata of framed languages read it. A word is turned into labels when it is first read. A position
 * is the number of symbols before it. Not thread-safe.
 */
final class FramedReading {
    private final List<Symbol> symbols;
    private final Alphabet alphabet;
    private final int edge;
    private final int inside;

    /** The labels of each symbol, or null until they are needed. */
    private final int[] @Nullable [] units;

    private final IntArrayList labels = new IntArrayList();

    /** Takes a reading from {@code @@} to {@code @@}, and the labels of the two marks. */
    FramedReading(List<Symbol> symbols, Alphabet alphabet, int edge, int inside) {
        this.symbols = symbols;
        this.alphabet = alphabet;
        this.edge = edge;
        this.inside = inside;
        units = new int[symbols.size()][];
    }

    int size() {
        return units.length;
    }

    /** The state in which an automaton starts to read at a position. */
    int enter(RuleAutomaton automaton, int position) {
        return automaton.step(Recognizer.START, inWord(position - 1) ? inside : edge);
    }

    boolean canEnd(RuleAutomaton automaton, int state, int position) {
        return automaton.step(state, inWord(position) ? inside : edge) != Recognizer.NO_STATE;
    }

    /** The state after the symbol at a position; {@code NO_STATE} if there is none, or the reading has ended. */
    int step(RuleAutomaton automaton, int state, int position) {
        if (position == units.length) {
            return Recognizer.NO_STATE;
        }
        if (units[position] == null) {
            spellAround(position);
        }
        return automaton.run(state, Objects.requireNonNull(units[position]));
    }

    private boolean inWord(int index) {
        return index >= 0 && index < units.length && !symbols.get(index).isBoundary();
    }

    /** Finds the labels of the boundary or the whole word at an index. */
    private void spellAround(int index) {
        int at = index;
        while (inWord(at) && inWord(at - 1)) {
            at--;
        }
        labels.clear();
        for (boolean more = true; more; at++) {
            int from = labels.size();
            alphabet.addLabels(symbols.get(at).kind(), symbols.get(at).text(), labels);
            more = inWord(at) && inWord(at + 1);
            if (inWord(at) && !more) {
                alphabet.endWord(labels, 0);
            }
            units[at] = Arrays.copyOfRange(labels.elements(), from, labels.size());
        }
    }
}
