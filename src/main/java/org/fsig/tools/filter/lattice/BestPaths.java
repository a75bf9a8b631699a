package org.fsig.tools.filter.lattice;

import static org.fsig.automata.Recognizer.NO_STATE;
import static org.fsig.automata.Recognizer.START;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.PairTable;
import org.fsig.automata.Recognizer;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest paths of a lattice that a machine accepts, no two with the same words. It is A* over their product,
 * guided by the lattice's own costs, so the machine runs only on paths that could still be among the best.
 */
public final class BestPaths {
    private static final int INTS_PER_VISIT = 48;

    /** The budget steps charged for taking an arc from the queue, which is slower than following one. */
    private static final int STEPS_PER_ARC = 20;

    /** The queue's order. Ties go to the longer path, so that a lattice without scores is searched depth first. */
    private static final Comparator<Step> ORDER = Comparator.comparingDouble(Step::bound)
            .thenComparingInt(step -> -step.depth())
            .thenComparingInt(Step::arc);

    private final WordLattice lattice;
    private final Dfa graph;
    private final PathCosts costs;
    private final Recognizer machine;
    private final int wanted;
    private final Budget budget;
    private final Queue<Step> queue = new PriorityQueue<>(ORDER);
    private final Map<String, Integer> vocabulary = new HashMap<>();

    /** The word strings so far, as a trie: each is its prefix and its last word. */
    private final PairTable strings = new PairTable();

    /** The states of the product, and how many distinct word strings have been expanded from each. */
    private final PairTable product = new PairTable();

    private final IntArrayList departures = new IntArrayList();

    /** Pairs of a product state and a string. */
    private final PairTable visited = new PairTable();

    private BestPaths(WordLattice lattice, Recognizer machine, int wanted, Budget budget) {
        this.lattice = lattice;
        this.machine = machine;
        this.wanted = wanted;
        this.budget = budget;
        graph = lattice.paths().dfa();
        costs = new PathCosts(lattice);
    }

    /** Finds the wanted number of paths, the best first. The machine's labels are the lattice's arcs. */
    public static List<Path> find(WordLattice lattice, Recognizer machine, int wanted, Budget budget) {
        return new BestPaths(lattice, machine, wanted, budget).search();
    }

    private List<Path> search() {
        List<Path> found = new ArrayList<>();
        var sentences = new PairTable();
        Visit visit = new Visit(null, START, START, strings.intern(NO_STATE, NO_STATE));
        while (visit != null) {
            if (graph.isFinal(visit.node())) {
                if (machine.isFinal(visit.state()) && sentences.intern(visit.string(), 0) == found.size()) {
                    found.add(pathTo(visit));
                }
            } else if (mayLeave(visit)) {
                offer(visit, 0);
            }
            visit = found.size() < wanted ? nextVisit() : null;
        }
        return found;
    }

    private boolean mayLeave(Visit visit) {
        int pair = product.intern(visit.node(), visit.state());
        departures.size(product.size());
        int known = visited.size();
        if (departures.getInt(pair) == wanted || visited.intern(pair, visit.string()) < known) {
            return false;
        }
        departures.set(pair, departures.getInt(pair) + 1);
        return true;
    }

    /** Queues a node's arc of the given rank. Arcs are queued one by one, best first, since most are never needed. */
    private void offer(Visit visit, int rank) {
        int[] arcs = costs.arcsInOrder(visit.node());
        if (rank < arcs.length) {
            int depth = visit.step() == null ? 0 : visit.step().depth() + 1;
            double cost = visit.cost() + lattice.arc(graph.label(arcs[rank])).cost();
            queue.add(new Step(visit, arcs[rank], rank, depth, cost, cost + costs.remaining(graph.target(arcs[rank]))));
        }
    }

    /** Finds the next state to expand. The machine reads an arc only when it reaches the front of the queue. */
    private @Nullable Visit nextVisit() {
        for (Step step = queue.poll(); step != null; step = queue.poll()) {
            offer(step.from(), step.rank() + 1);
            budget.spend(STEPS_PER_ARC);
            budget.hold(INTS_PER_VISIT * (long) visited.size() + strings.footprint());
            int label = graph.label(step.arc());
            int state = machine.step(step.from().state(), label);
            if (state != NO_STATE) {
                String word = lattice.arc(label).word();
                int string = step.from().string();
                if (word != null) {
                    string = strings.intern(string, vocabulary.computeIfAbsent(word, unused -> vocabulary.size()));
                }
                return new Visit(step, graph.target(step.arc()), state, string);
            }
        }
        return null;
    }

    private Path pathTo(Visit end) {
        var labels = new IntArrayList();
        for (Step step = end.step(); step != null; step = step.from().step()) {
            labels.add(graph.label(step.arc()));
        }
        Collections.reverse(labels);
        return new Path(lattice.words(labels), end.cost());
    }

    /** A hypothesis, with the cost of its cheapest path. */
    public record Path(List<String> words, double cost) {}

    /** An arc that waits to be read. No whole path through it costs less than the bound. */
    private record Step(Visit from, int arc, int rank, int depth, double cost, double bound) {}

    private record Visit(@Nullable Step step, int node, int state, int string) {
        double cost() {
            return step == null ? 0 : step.cost();
        }
    }
}
