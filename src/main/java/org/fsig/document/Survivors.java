package org.fsig.document;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fsig.automata.Dfa;
import org.fsig.automata.PairTable;
import org.fsig.automata.Recognizer;

/** Narrows each word of a lattice to the readings and boundaries that some parse has. */
public final class Survivors {
    private Survivors() {}

    /** Where parses differ in their words, those of the first are given. With no parse, no word has a reading. */
    public static List<Word> of(Lattice lattice, SentenceAutomaton parses) {
        BitSet alive = liveArcs(lattice, parses);
        List<Word> words = new ArrayList<>();
        for (int node = Lattice.wordNode(0); node < lattice.end(); ) {
            int first = alive.isEmpty() ? lattice.firstArc(node) : alive.nextSetBit(lattice.firstArc(node));
            int end = lattice.target(first);
            List<Reading> readings = new ArrayList<>();
            for (int arc : liveFrom(lattice, node, alive)) {
                if (lattice.target(arc) == end
                        && lattice.segment(arc) instanceof Segment.OfWord word
                        && word.reading() != null) {
                    readings.add(word.reading());
                }
            }
            List<Boundary> boundaries = liveFrom(lattice, end, alive).stream()
                    .map(arc -> ((Segment.OfBoundary) lattice.segment(arc)).boundary())
                    .filter(Boundary.INNER::contains)
                    .toList();
            Word word = ((Segment.OfWord) lattice.segment(first)).word();
            words.add(word.withAnalysis(readings, boundaries.isEmpty() ? Boundary.INNER : boundaries));
            node = Lattice.wordNode(Lattice.positionOf(end));
        }
        return words;
    }

    private static List<Integer> liveFrom(Lattice lattice, int node, BitSet alive) {
        return IntStream.range(lattice.firstArc(node), lattice.endArc(node))
                .filter(alive::get)
                .boxed()
                .toList();
    }

    /** Walks the two together. Every state of the parses leads to an end, and what it has read fixes the node. */
    private static BitSet liveArcs(Lattice lattice, SentenceAutomaton parses) {
        Map<List<Symbol>, Integer> numbers = new HashMap<>();
        parses.labels().forEach(symbols -> numbers.put(symbols, numbers.size()));
        int[] labels = IntStream.range(0, lattice.arcCount())
                .map(arc -> numbers.getOrDefault(lattice.segment(arc).symbols(), -1))
                .toArray();
        Dfa dfa = parses.paths().dfa();
        var alive = new BitSet();
        var pairs = new PairTable();
        pairs.intern(0, Recognizer.START);
        for (int pair = 0; pair < pairs.size(); pair++) {
            for (int arc = lattice.firstArc(pairs.left(pair)); arc < lattice.endArc(pairs.left(pair)); arc++) {
                int next = dfa.step(pairs.right(pair), labels[arc]);
                if (next != Recognizer.NO_STATE) {
                    alive.set(arc);
                    pairs.intern(lattice.target(arc), next);
                }
            }
        }
        return alive;
    }
}
