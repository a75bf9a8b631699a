package org.fsig.cfg.constraints;

import static org.fsig.automata.Recognizer.NO_STATE;
import static org.fsig.automata.Recognizer.START;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fsig.automata.Budget;
import org.fsig.automata.lazy.TrimmableDfa;
import org.fsig.cfg.Cfg;

/** Says which words may follow the beginning of a sentence. Not thread-safe. */
public final class NextWords {
    private final Cfg grammar;
    private final TrimmableDfa dfa;

    /** The terminals in the order of their names. */
    private final int[] sorted;

    public NextWords(Cfg grammar, TrimmableDfa dfa) {
        this.grammar = grammar;
        this.dfa = dfa;
        sorted = IntStream.range(0, grammar.symbolCount())
                .filter(grammar::isTerminal)
                .toArray();
        IntArrays.quickSort(sorted, (left, right) -> grammar.name(left).compareTo(grammar.name(right)));
    }

    /** The automaton keeps its states between calls, so only the last word of a growing prefix takes any time. */
    public Continuation after(List<String> prefix, Budget budget) {
        dfa.restart(budget);
        int state = dfa.run(START, grammar.terminals(prefix));
        if (state == NO_STATE) {
            return new Continuation(List.of(), false);
        }
        BitSet live = dfa.liveLabels(state);
        return new Continuation(
                Arrays.stream(sorted).filter(live::get).mapToObj(grammar::name).toList(), dfa.isFinal(state));
    }

    /**
     * How a sentence may go on.
     *
     * @param words sorted. Each leads on to some whole sentence
     */
    public record Continuation(List<String> words, boolean canEnd) {
        /** Whether no sentence has the prefix. */
        public boolean isDead() {
            return words.isEmpty() && !canEnd;
        }
    }
}
