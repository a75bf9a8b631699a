package org.fsig.cfg.trees;

import static org.fsig.automata.Nfa.EPSILON;

import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMaps;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fsig.automata.AcyclicDfa;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.Minimizer;
import org.fsig.automata.Semiring;
import org.fsig.automata.WeightedDeterminizer;
import org.fsig.automata.WeightedMachine;
import org.fsig.document.Lattice;
import org.fsig.document.Segment;
import org.fsig.document.SentenceAutomaton;
import org.fsig.document.Symbol;
import org.fsig.parse.exact.ExactParser;
import org.fsig.parse.exact.Strategy;
import org.fsig.rules.RuleSet;

/**
 * Makes {@link Leaves} of the readings of a sentence that a constraint grammar accepts. A reading may be the leaf that
 * one of its tags names, or one that the grammar has for its form, unless that leaf's category is another tag.
 *
 * @param tagSet all tags that a reading can have
 * @param weighted whether leaves are the tagger's: any preterminal that a tag names, at the cost of the reading.
 *     Otherwise readings only rule leaves out, and costs are the grammar's
 */
public record TaggedLeaves(TreeGrammar grammar, Set<String> tagSet, boolean weighted) {
    /** Finds the leaves that the hard rules allow. The lattice must have the words in one tokenisation. */
    public Leaves of(List<String> words, Lattice lattice, RuleSet rules, Budget budget) {
        List<Int2DoubleMap> leavesByArc = new ArrayList<>();
        List<List<Symbol>> symbols = new ArrayList<>();
        var usable = new Dfa.Builder();
        for (int node = 0; node <= lattice.end(); node++) {
            usable.addState(node == lattice.end());
            for (int arc = lattice.firstArc(node); arc < lattice.endArc(node); arc++) {
                symbols.add(lattice.segment(arc).symbols());
                leavesByArc.add(leaves(lattice.segment(arc), weighted ? lattice.cost(arc) : 0));
                if (!leavesByArc.get(arc).isEmpty()) {
                    usable.addArc(arc, lattice.target(arc));
                }
            }
        }
        var readings = new SentenceAutomaton(
                AcyclicDfa.of(Minimizer.minimize(usable.build(), budget)).orElseThrow(), symbols);
        Dfa parses = new ExactParser(rules, Strategy.AUTO)
                .parse(readings, budget)
                .parses()
                .paths()
                .dfa();
        return new Leaves(
                grammar.withLeaves(words),
                new WeightedDeterminizer(new Projection(parses, leavesByArc), Semiring.TROPICAL, budget));
    }

    /** The leaves that a segment may be, with their costs. A segment with no leaf is read as the empty string. */
    private Int2DoubleMap leaves(Segment segment, double cost) {
        if (!(segment instanceof Segment.OfWord word)
                || grammar.ignores(word.word().form())) {
            return Int2DoubleMaps.singleton(EPSILON, cost);
        }
        List<String> tags = tags(segment);
        Int2DoubleMap leaves = new Int2DoubleLinkedOpenHashMap();
        for (Int2DoubleMap.Entry leaf : grammar.leavesOf(word.word().form()).int2DoubleEntrySet()) {
            String category = grammar.category(leaf.getIntKey());
            if (!tagSet.contains(category) || tags.contains(category)) {
                leaves.put(leaf.getIntKey(), cost + leaf.getDoubleValue());
            }
        }
        for (String tag : tags) {
            grammar.leavesOf(tag)
                    .int2DoubleEntrySet()
                    .forEach(leaf -> leaves.put(leaf.getIntKey(), cost + leaf.getDoubleValue()));
            if (weighted) {
                grammar.preterminal(tag).ifPresent(leaf -> leaves.put(leaf, cost));
            }
        }
        return leaves;
    }

    private static List<String> tags(Segment segment) {
        return segment.symbols().stream()
                .filter(symbol -> symbol.kind() == Symbol.Kind.TAG)
                .map(Symbol::text)
                .toList();
    }

    /** The parses, with each arc of the lattice replaced by its leaves. */
    private record Projection(Dfa parses, List<Int2DoubleMap> leavesByArc) implements WeightedMachine {
        @Override
        public List<Arc> arcs(int state) {
            List<Arc> arcs = new ArrayList<>();
            for (int arc = parses.firstArc(state); arc < parses.endArc(state); arc++) {
                for (Int2DoubleMap.Entry leaf :
                        leavesByArc.get(parses.label(arc)).int2DoubleEntrySet()) {
                    arcs.add(new Arc(leaf.getIntKey(), leaf.getDoubleValue(), parses.target(arc)));
                }
            }
            return arcs;
        }

        @Override
        public double finalCost(int state) {
            return parses.isFinal(state) ? 0 : Semiring.NO_PATH;
        }
    }
}
