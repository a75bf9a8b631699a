package org.fsig.tools.filter;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fsig.automata.Budget;
import org.fsig.automata.Recognizer;
import org.fsig.automata.TupleTable;
import org.fsig.document.Boundary;
import org.fsig.document.Lattice;
import org.fsig.rules.RuleSet;
import org.fsig.tools.filter.lattice.PathCosts;
import org.fsig.tools.filter.lattice.WordLattice;

/**
 * Reads the arcs of a word lattice, and accepts the paths that have a reading which the rules accept. It is the subset
 * construction over a {@link RuleStates}, made as far as it is run.
 *
 * <p>Plausibility depends on context, and an arc has many. Its word gets the readings that it has in the cheapest path
 * through that arc.
 */
final class RuleRecognizer implements Recognizer {
    /** The number of words on each side that are analysed with a word. */
    private static final int CONTEXT = 12;

    private final Function<List<String>, Readings.Analysis> readings;
    private final WordLattice lattice;
    private final PathCosts costs;
    private final Budget budget;
    private final RuleStates rules;
    private final int sentenceEnd;
    private final Int2ObjectMap<List<Part>> partsOfArcs = new Int2ObjectOpenHashMap<>();

    /** The states. Each tuple holds the sorted states of the rules, and then 1 if it is final or else 0. */
    private final TupleTable states = new TupleTable();

    RuleRecognizer(
            RuleSet grammar, Function<List<String>, Readings.Analysis> readings, WordLattice lattice, Budget budget) {
        this.readings = readings;
        this.lattice = lattice;
        this.budget = budget;
        costs = new PathCosts(lattice);
        rules = new RuleStates(grammar, budget);
        sentenceEnd = rules.label(List.of(Boundary.SENTENCE.symbol()));
        IntSet opened = advance(IntSet.of(START), IntSet.of(sentenceEnd));
        intern(opened, opened.intStream().anyMatch(rules::isFinal));
    }

    @Override
    public boolean isFinal(int state) {
        return states.get(state, states.length(state) - 1) == 1;
    }

    @Override
    public int step(int state, int arc) {
        if (lattice.arc(arc).word() == null) {
            return state;
        }
        IntArrayList tuple = states.tuple(state);
        tuple.popInt();
        IntSet before = new IntOpenHashSet(tuple);
        IntSet after = before;
        for (Part part : partsOfArcs.computeIfAbsent(arc, unused -> analyse(arc))) {
            after = advance(before, part.readings());
            before = advance(after, part.boundaries());
        }
        boolean isFinal = advance(after, IntSet.of(sentenceEnd)).intStream().anyMatch(rules::isFinal);
        return before.isEmpty() && !isFinal ? NO_STATE : intern(before, isFinal);
    }

    private IntSet advance(IntSet from, IntSet labels) {
        IntSet reached = new IntOpenHashSet();
        for (int state : from) {
            for (int label : labels) {
                reached.add(rules.step(state, label));
            }
        }
        reached.remove(NO_STATE);
        return reached;
    }

    private int intern(IntSet members, boolean isFinal) {
        var tuple = new IntArrayList(members);
        tuple.sort(null);
        tuple.add(isFinal ? 1 : 0);
        budget.hold(states.footprint() + rules.footprint());
        return states.intern(tuple);
    }

    private List<Part> analyse(int arc) {
        List<String> words = new ArrayList<>(costs.wordsBefore(arc, CONTEXT));
        int index = words.size();
        words.addAll(lattice.words(IntList.of(arc)));
        words.addAll(costs.wordsAfter(arc, CONTEXT));
        budget.spend((long) RuleCheck.STEPS_PER_WORD * words.size());
        Readings.Analysis analysis = readings.apply(words);
        List<Part> parts = new ArrayList<>();
        int end = analysis.positions().getInt(index + 1);
        for (int position = analysis.positions().getInt(index); position < end; position++) {
            IntSet boundaries = labelsFrom(analysis.lattice(), Lattice.boundaryNode(position + 1));
            if (position + 1 == analysis.lattice().wordCount()) {
                // The word ends its own context, and other paths may go on from it in any way.
                boundaries.clear();
                Boundary.INNER.forEach(boundary -> boundaries.add(rules.label(List.of(boundary.symbol()))));
            }
            parts.add(new Part(labelsFrom(analysis.lattice(), Lattice.wordNode(position)), boundaries));
        }
        return parts;
    }

    private IntSet labelsFrom(Lattice analysed, int node) {
        IntSet labels = new IntOpenHashSet();
        for (int arc = analysed.firstArc(node); arc < analysed.endArc(node); arc++) {
            labels.add(rules.label(analysed.segment(arc).symbols()));
        }
        return labels;
    }

    /** A word as the rules see it, with the boundaries that may follow. A contraction has several. */
    private record Part(IntSet readings, IntSet boundaries) {}
}
