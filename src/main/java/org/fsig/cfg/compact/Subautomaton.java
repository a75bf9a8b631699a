package org.fsig.cfg.compact;

import java.util.stream.IntStream;
import org.fsig.automata.Nfa;
import org.fsig.cfg.Component;

/** The automaton that stands for a nonterminal of a component. */
record Subautomaton(int symbol, Component component, Nfa nfa) {
    /** The symbols on the automaton's arcs, with repeats. */
    IntStream labels() {
        return IntStream.range(0, nfa.arcCount()).map(nfa::label).filter(label -> label != Nfa.EPSILON);
    }
}
