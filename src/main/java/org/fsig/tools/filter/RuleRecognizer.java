package org.fsig.tools.filter;

import static org.fsig.automata.Semiring.NO_PATH;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMaps;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.automata.Recognizer;
import org.fsig.automata.TupleTable;
import org.fsig.cfg.constraints.ChoiceTable;
import org.fsig.cfg.constraints.RuleStepper;
import org.fsig.cfg.constraints.RuleTuples;
import org.fsig.document.Boundary;
import org.fsig.document.Word;
import org.fsig.rules.RuleSet;
import org.fsig.tools.filter.lattice.PathCosts;
import org.fsig.tools.filter.lattice.WordLattice;

/**
 * Reads the arcs of a word lattice, and accepts the paths that have a reading which the rules accept. It is the subset
 * construction over {@link RuleTuples}, made as far as it is run.
 *
 * <p>Plausibility depends on context, and an arc has many. Its word gets the readings that it has in the cheapest path
 * through that arc.
 */
final class RuleRecognizer implements Recognizer {
    /** The number of words on each side that are analysed with a word. */
    private static final int CONTEXT = 12;

    private final Readings readings;
    private final float allowance;
    private final WordLattice lattice;
    private final PathCosts costs;
    private final Budget budget;
    private final ChoiceTable choices;
    private final RuleTuples rules;
    private final IntList sentenceEnd;
    private final Int2ObjectMap<Slots> slotsOfArcs = new Int2ObjectOpenHashMap<>();

    /** The states. Each tuple holds the sorted states of the rules, and then 1 if it is final or else 0. */
    private final TupleTable states = new TupleTable();

    RuleRecognizer(RuleSet grammar, Readings readings, float allowance, WordLattice lattice, Budget budget) {
        this.readings = readings;
        this.allowance = allowance;
        this.lattice = lattice;
        this.budget = budget;
        costs = new PathCosts(lattice);
        choices = new ChoiceTable(grammar);
        rules = new RuleTuples(RuleStepper.of(grammar, choices));
        sentenceEnd = choices.slotOf(List.of(Boundary.SENTENCE));
        Int2DoubleMap start = Int2DoubleMaps.singleton(START, 0);
        intern(rules.advance(start, List.of(sentenceEnd), budget).keySet(), canEnd(start));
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
        Int2DoubleMap before = new Int2DoubleOpenHashMap(tuple.toIntArray(), new double[tuple.size()]);
        Slots slots = slotsOfArcs.computeIfAbsent(arc, unused -> analyse(arc));
        Int2DoubleMap after = rules.advance(before, slots.word(), budget);
        IntSet next = rules.advance(after, List.of(slots.boundary()), budget).keySet();
        boolean isFinal = canEnd(after);
        return next.isEmpty() && !isFinal ? NO_STATE : intern(next, isFinal);
    }

    private boolean canEnd(Int2DoubleMap reached) {
        return reached.keySet()
                .intStream()
                .anyMatch(state -> rules.finalCost(state, sentenceEnd.getInt(0), budget) != NO_PATH);
    }

    private int intern(IntSet members, boolean isFinal) {
        var tuple = new IntArrayList(members);
        tuple.sort(null);
        tuple.add(isFinal ? 1 : 0);
        budget.hold(states.footprint() + rules.footprint());
        return states.intern(tuple);
    }

    private Slots analyse(int arc) {
        List<String> words = new ArrayList<>(costs.wordsBefore(arc, CONTEXT));
        int index = words.size();
        words.addAll(lattice.words(IntList.of(arc)));
        words.addAll(costs.wordsAfter(arc, CONTEXT));
        budget.spend((long) RuleCheck.STEPS_PER_WORD * words.size());
        Readings.Parts split = readings.split(words);
        List<Word> parts = readings.analyse(split.sentence().words(), allowance)
                .subList(split.positions().getInt(index), split.positions().getInt(index + 1));
        return new Slots(
                choices.slotsOf(parts, budget),
                choices.slotOf(parts.get(parts.size() - 1).boundaries()));
    }

    /** The {@linkplain ChoiceTable slots} of a word, and that of the boundary after it. */
    private record Slots(List<IntList> word, IntList boundary) {}
}
