package org.fsig.cfg.export;

import java.io.IOException;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fsig.automata.Dfa;
import org.fsig.automata.WeightedAutomaton;
import org.fsig.automata.WeightedMachine;
import org.fsig.automata.text.AttWriter;
import org.fsig.automata.text.WeightedAttWriter;
import org.fsig.base.Place;

/**
 * Writes an automaton over a grammar's words as AT&amp;T text. Nothing is written unless every word can be.
 *
 * @param names gives the word of each label
 */
public record AttExport(Place file, IntFunction<String> names, AttLabels labels) {
    public void write(Dfa dfa, Appendable out) throws IOException {
        AttWriter.write(dfa, spelling(IntStream.range(0, dfa.arcCount()).map(dfa::label)), out);
    }

    public void write(WeightedAutomaton automaton, Appendable out) throws IOException {
        IntStream used = IntStream.range(0, automaton.stateCount())
                .flatMap(state -> automaton.arcs(state).stream().mapToInt(WeightedMachine.Arc::label));
        WeightedAttWriter.write(automaton, spelling(used), out);
    }

    private IntFunction<String> spelling(IntStream used) {
        UnaryOperator<String> spelling =
                labels.spell(file, used.distinct().mapToObj(names).toList());
        return label -> spelling.apply(names.apply(label));
    }
}
