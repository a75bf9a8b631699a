package org.fsig.document;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.fsig.automata.AcyclicDfa;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.Language;
import org.fsig.automata.Nfa;
import org.fsig.automata.SymbolClasses;

/**
 * A finite set of readings, as a minimal automaton. Different paths spell different readings.
 *
 * @param labels the symbols that each label stands for: a whole word, or a single symbol
 */
public record SentenceAutomaton(AcyclicDfa paths, List<List<Symbol>> labels) {
    /** The readings of a lattice, without their costs. */
    public static SentenceAutomaton of(Lattice lattice, Budget budget) {
        Map<List<Symbol>, Integer> labels = new LinkedHashMap<>();
        var nfa = new Nfa.Builder();
        nfa.ensureState(lattice.end());
        nfa.setFinal(lattice.end());
        for (int node = 0; node < lattice.end(); node++) {
            for (int arc = lattice.firstArc(node); arc < lattice.endArc(node); arc++) {
                int label = labels.computeIfAbsent(lattice.segment(arc).symbols(), unused -> labels.size());
                nfa.addArc(node, label, lattice.target(arc));
            }
        }
        AcyclicDfa paths = AcyclicDfa.of(nfa.build().toMinimalDfa(budget)).orElseThrow();
        return new SentenceAutomaton(paths, List.copyOf(labels.keySet()));
    }

    /** The strings of a language; empty if there are infinitely many. */
    public static Optional<SentenceAutomaton> of(Language<Symbol> language, Budget budget) {
        Dfa dfa = language.dfa();
        Map<Symbol, Integer> labels = new LinkedHashMap<>();
        var nfa = new Nfa.Builder();
        nfa.ensureState(dfa.stateCount() - 1);
        for (int state = 0; state < dfa.stateCount(); state++) {
            if (dfa.isFinal(state)) {
                nfa.setFinal(state);
            }
            for (int arc = dfa.firstArc(state); arc < dfa.endArc(state); arc++) {
                if (dfa.label(arc) == SymbolClasses.OTHER) {
                    return Optional.empty();
                }
                for (Symbol symbol : language.classes().members(dfa.label(arc))) {
                    nfa.addArc(state, labels.computeIfAbsent(symbol, unused -> labels.size()), dfa.target(arc));
                }
            }
        }
        List<List<Symbol>> symbols = labels.keySet().stream().map(List::of).toList();
        return AcyclicDfa.of(nfa.build().toMinimalDfa(budget)).map(paths -> new SentenceAutomaton(paths, symbols));
    }

    /** The readings with these labels. */
    public static SentenceAutomaton of(List<List<List<Symbol>>> paths, Budget budget) {
        Map<List<Symbol>, Integer> labels = new LinkedHashMap<>();
        var nfa = new Nfa.Builder();
        nfa.ensureState(1);
        nfa.setFinal(1);
        for (List<List<Symbol>> path : paths) {
            var numbers = new IntArrayList();
            path.forEach(label -> numbers.add((int) labels.computeIfAbsent(label, unused -> labels.size())));
            nfa.addPath(0, numbers, 1);
        }
        return new SentenceAutomaton(
                AcyclicDfa.of(nfa.build().toMinimalDfa(budget)).orElseThrow(), List.copyOf(labels.keySet()));
    }

    /** The readings with other symbols for each label. Those that become equal are one. */
    public SentenceAutomaton mapped(UnaryOperator<List<Symbol>> replacement, Budget budget) {
        Map<List<Symbol>, Integer> others = new LinkedHashMap<>();
        int[] numbers = labels.stream()
                .map(replacement)
                .mapToInt(
                        label -> label.isEmpty() ? Nfa.EPSILON : others.computeIfAbsent(label, unused -> others.size()))
                .toArray();
        Dfa dfa = Nfa.of(paths.dfa()).relabel(label -> numbers[label]).toMinimalDfa(budget);
        return new SentenceAutomaton(AcyclicDfa.of(dfa).orElseThrow(), List.copyOf(others.keySet()));
    }

    public BigInteger count() {
        return paths.count();
    }

    /** The number of readings can be astronomical, so check the {@link #count} first. */
    public void forEachReading(Consumer<List<Symbol>> action) {
        paths.forEachString(path -> {
            List<Symbol> reading = new ArrayList<>();
            for (int label : path) {
                reading.addAll(labels.get(label));
            }
            action.accept(reading);
        });
    }

    /** An automaton of the same readings, with one symbol on each arc. */
    public SentenceAutomaton spelledOut(Budget budget) {
        Map<Symbol, Integer> numbers = new LinkedHashMap<>();
        Dfa dfa = paths.dfa();
        var nfa = new Nfa.Builder();
        nfa.ensureState(dfa.stateCount() - 1);
        for (int state = 0; state < dfa.stateCount(); state++) {
            if (dfa.isFinal(state)) {
                nfa.setFinal(state);
            }
            for (int arc = dfa.firstArc(state); arc < dfa.endArc(state); arc++) {
                var path = new IntArrayList();
                for (Symbol symbol : labels.get(dfa.label(arc))) {
                    path.add((int) numbers.computeIfAbsent(symbol, unused -> numbers.size()));
                }
                nfa.addPath(state, path, dfa.target(arc));
            }
            budget.hold(nfa.footprint());
        }
        return new SentenceAutomaton(
                AcyclicDfa.of(nfa.build().toMinimalDfa(budget)).orElseThrow(),
                numbers.keySet().stream().map(List::of).toList());
    }
}
