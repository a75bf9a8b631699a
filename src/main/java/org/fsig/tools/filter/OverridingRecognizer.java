package org.fsig.tools.filter;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.fsig.automata.PairTable;
import org.fsig.automata.Recognizer;
import org.fsig.tools.filter.lattice.WordLattice;

/** Accepts what another machine accepts, except for a few given word strings, on which a predicate decides. */
final class OverridingRecognizer implements Recognizer {
    private final WordLattice lattice;
    private final Recognizer machine;
    private final Predicate<List<String>> judge;

    /** The strings as a trie, whose root is {@link #START}. */
    private final Map<Branch, Integer> trie = new HashMap<>();

    private final Map<Integer, List<String>> stringsByNode = new HashMap<>();
    private final Map<Integer, Boolean> verdicts = new HashMap<>();

    /** Pairs of a node of the trie and a state of the machine. Either may be {@link #NO_STATE}. */
    private final PairTable states = new PairTable();

    OverridingRecognizer(
            WordLattice lattice, Recognizer machine, List<List<String>> strings, Predicate<List<String>> judge) {
        this.lattice = lattice;
        this.machine = machine;
        this.judge = judge;
        for (List<String> string : strings) {
            int node = START;
            for (String word : string) {
                node = trie.computeIfAbsent(new Branch(node, word), unused -> trie.size() + 1);
            }
            stringsByNode.put(node, string);
        }
        states.intern(START, START);
    }

    @Override
    public int step(int state, int arc) {
        String word = lattice.arc(arc).word();
        int node =
                word == null ? states.left(state) : trie.getOrDefault(new Branch(states.left(state), word), NO_STATE);
        int next = states.right(state) == NO_STATE ? NO_STATE : machine.step(states.right(state), arc);
        return node == NO_STATE && next == NO_STATE ? NO_STATE : states.intern(node, next);
    }

    @Override
    public boolean isFinal(int state) {
        List<String> string = stringsByNode.get(states.left(state));
        if (string != null) {
            return verdicts.computeIfAbsent(states.left(state), unused -> judge.test(string));
        }
        return states.right(state) != NO_STATE && machine.isFinal(states.right(state));
    }

    private record Branch(int node, String word) {}
}
