package org.fsig.cfg.trees;

import static org.fsig.automata.Recognizer.START;
import static org.fsig.cfg.trees.Forest.NONE;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.automata.PairTable;
import org.fsig.automata.Semiring;
import org.fsig.automata.WeightedMachine;
import org.fsig.cfg.Cfg;

/**
 * Runs the tree automaton on a sentence. A <em>position</em> is a state of the sentence with one of the {@link
 * TreeTransducer}. A subautomaton is run once from each position at which it is called, and its callers share the run.
 * So the work is cubic in the sentence where the expanded automaton would be exponential in the level.
 */
final class TreeChart {
    private static final int STEPS_PER_EDGE = 4;

    private final TreeAutomaton automaton;
    private final Subautomata parts;
    private final TreeTransducer rewriting;
    private final WeightedMachine sentence;
    private final Budget budget;

    private final Int2ObjectMap<Outlook> outlooks = new Int2ObjectOpenHashMap<>();
    private final PairTable positions = new PairTable();

    /** Pairs of a part and the position at which it is called. */
    private final PairTable runNumbers = new PairTable();

    private final List<Run> runs = new ArrayList<>();

    /** Pairs of a run and a position that it has come to. */
    private final PairTable spans = new PairTable();

    /** The nodes of the forest: pairs of a span and a state of its subautomaton. They are also the agenda. */
    private final PairTable items = new PairTable();

    private final Forest.Builder forest = new Forest.Builder();

    private TreeChart(TreeAutomaton automaton, TreeTransducer rewriting, WeightedMachine sentence, Budget budget) {
        this.automaton = automaton;
        this.sentence = sentence;
        this.budget = budget;
        parts = automaton.parts;
        this.rewriting = rewriting;
    }

    static Forest of(TreeAutomaton automaton, TreeTransducer rewriting, WeightedMachine sentence, Budget budget) {
        return new TreeChart(automaton, rewriting, sentence, budget).run();
    }

    private Forest run() {
        Run top = runOf(EncodingGrammar.SENTENCE, positions.intern(START, START));
        for (int item = 0; item < items.size(); item++) {
            if (parts.isEnd(items.right(item))) {
                finish(item);
            } else {
                advance(item);
            }
            budget.hold(items.footprint() + spans.footprint() + forest.footprint());
        }
        int goal = items.size();
        for (int item : top.finished) {
            double cost = sentence.finalCost(positions.left(positionOf(item)));
            if (cost != Semiring.NO_PATH) {
                forest.addEdge(goal, NONE, item, cost);
            }
        }
        return forest.build(goal, rewriting::output, budget);
    }

    private void advance(int item) {
        int position = positionOf(item);
        Outlook outlook = outlookAt(positions.left(position));
        List<Subautomata.Arc> arcs = parts.arcs(items.right(item));
        budget.spend(arcs.size() + 1L);
        for (Subautomata.Arc arc : arcs) {
            if (EncodingGrammar.isCall(arc.item())) {
                int part = EncodingGrammar.callee(arc.item());
                if (rewriting.moves()
                        || outlook.symbols.get(parts.grammar.part(part).symbol())) {
                    call(runOf(part, position), new Caller(item, arc));
                }
            } else if (arc.item() == Subautomata.NOTHING) {
                extend(item, arc, position, NONE, 0);
            } else {
                int leaf = automaton.encoding().leafOf(arc.item());
                if (rewriting.moves() || leaf == Cfg.NO_SYMBOL || outlook.arcs.containsKey(leaf)) {
                    rewriting.steps(positions.right(position), arc.item()).forEach(step -> read(item, arc, step));
                }
            }
        }
    }

    /** Follows the sentence over the leaves among the labels that the step puts out. */
    private void read(int item, Subautomata.Arc arc, TreeTransducer.Step step) {
        int state = positions.left(positionOf(item));
        double cost = step.cost();
        for (int label : rewriting.output(step.output())) {
            int leaf = automaton.encoding().leafOf(label);
            if (leaf != Cfg.NO_SYMBOL) {
                WeightedMachine.Arc word = outlookAt(state).arcs.get(leaf);
                if (word == null) {
                    return;
                }
                state = word.target();
                cost += word.cost();
            }
        }
        extend(item, arc, positions.intern(state, step.target()), Forest.text(step.output()), cost);
    }

    private void call(Run run, Caller caller) {
        run.callers.add(caller);
        run.finished.forEach(item -> extend(caller.item, caller.arc, positionOf(item), item, 0));
    }

    private void finish(int item) {
        Run run = runs.get(spans.left(items.left(item)));
        run.finished.add(item);
        run.callers.forEach(caller -> extend(caller.item, caller.arc, positionOf(item), item, 0));
    }

    private void extend(int item, Subautomata.Arc arc, int position, int child, double cost) {
        int span = spans.intern(spans.left(items.left(item)), position);
        forest.addEdge(items.intern(span, arc.target()), item, child, arc.cost() + cost);
        budget.spend(STEPS_PER_EDGE);
    }

    private Run runOf(int part, int position) {
        int number = runNumbers.intern(part, position);
        if (number == runs.size()) {
            runs.add(new Run(new ArrayList<>(), new IntArrayList()));
            forest.addEdge(items.intern(spans.intern(number, position), parts.start(part)), NONE, NONE, 0);
        }
        return runs.get(number);
    }

    private int positionOf(int item) {
        return spans.right(items.left(item));
    }

    private Outlook outlookAt(int state) {
        return outlooks.computeIfAbsent(state, unused -> {
            Int2ObjectMap<WeightedMachine.Arc> arcs = new Int2ObjectLinkedOpenHashMap<>();
            sentence.arcs(state).forEach(arc -> arcs.put(arc.label(), arc));
            return new Outlook(arcs, automaton.lookahead.before(arcs.keySet()));
        });
    }

    /** The arcs by terminal that leave a state of the sentence, and the symbols worth trying there. */
    private record Outlook(Int2ObjectMap<WeightedMachine.Arc> arcs, BitSet symbols) {}

    /** The callers that wait for a subautomaton, and the items in which it has completed. */
    private record Run(List<Caller> callers, IntList finished) {}

    private record Caller(int item, Subautomata.Arc arc) {}
}
