package org.fsig.cfg.unification;

import static org.fsig.cfg.unification.PackedForest.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.stream.Stream;
import org.fsig.automata.Budget;
import org.fsig.automata.Numbering;

/**
 * Parses one sentence bottom-up. A <em>passive</em> edge is a structure over some words, and an <em>active</em> one is
 * a rule with its first daughters and their bindings. Equal edges are packed into one.
 */
final class Chart {
    private static final int PASSIVE = -1;

    final PackedForest forest = new PackedForest();

    /** The passive edges so far that span the sentence and meet a root condition. */
    final IntArrayList roots = new IntArrayList();

    private final ParsingRules rules;
    private final List<String> words;
    private final Budget budget;
    private final Numbering<Edge> edges = new Numbering<>();

    /** The edges that have been combined, by the position where they meet: the start or the end. */
    private final List<IntArrayList> passiveFrom;

    private final List<IntArrayList> activeTo;
    private int combined;
    private long steps;

    /** The words are {@linkplain ParsingRules#key keys}. */
    Chart(ParsingRules rules, List<String> words, Budget budget) {
        this.rules = rules;
        this.words = words;
        this.budget = budget;
        passiveFrom =
                Stream.generate(IntArrayList::new).limit(words.size() + 1L).toList();
        activeTo = Stream.generate(IntArrayList::new).limit(words.size() + 1L).toList();
        for (int start = 0; start <= words.size(); start++) {
            for (int rule : rules.withoutDaughters(words, start)) {
                advance(new Edge(rule, 0, start, start, ParsingRules.NO_BINDINGS), NONE, NONE);
            }
        }
    }

    /** Combines edges until there is a root, and returns false if there is none. */
    boolean findRoot() {
        combineUntil(1);
        return !roots.isEmpty();
    }

    /** Builds all remaining edges. */
    void finish() {
        combineUntil(Integer.MAX_VALUE);
    }

    private void combineUntil(int rootCount) {
        for (; combined < edges.size() && roots.size() < rootCount; combined++) {
            Edge edge = edges.get(combined);
            if (edge.rule == PASSIVE) {
                combinePassive(edge);
            } else if (edge.daughters < rules.arity(edge.rule)) {
                activeTo.get(edge.end).add(combined);
                passiveFrom.get(edge.end).forEach(passive -> combine(combined, passive));
            }
        }
    }

    private void combinePassive(Edge edge) {
        if (edge.start == 0 && edge.end == words.size() && rules.isRoot(edge.value)) {
            roots.add(combined);
        }
        passiveFrom.get(edge.start).add(combined);
        activeTo.get(edge.start).forEach(active -> combine(active, combined));
        IntList starts = rules.startedBy(edge.value);
        for (int i = 0; i < starts.size(); i += 2) {
            int rule = starts.getInt(i);
            int start = edge.start - rules.words(rule, 0).size();
            if (start >= 0 && skipWords(rule, 0, start) != NONE) {
                advance(new Edge(rule, 1, start, edge.end, starts.getInt(i + 1)), NONE, combined);
            }
        }
    }

    private void combine(int active, int passive) {
        budget.spend(1);
        Edge left = edges.get(active);
        Edge right = edges.get(passive);
        int bindings = rules.extend(left.rule, left.daughters, left.value, right.value);
        if (bindings != NONE) {
            advance(new Edge(left.rule, left.daughters + 1, left.start, right.end, bindings), active, passive);
        }
    }

    /** Takes the words that the rule has next, and makes its mother if that was the last daughter. */
    private void advance(Edge edge, int before, int daughter) {
        int end = skipWords(edge.rule, edge.daughters, edge.end);
        if (end == NONE) {
            return;
        }
        int known = edges.size();
        int active = NONE;
        if (daughter != NONE) {
            var moved = new Edge(edge.rule, edge.daughters, edge.start, end, edge.value);
            active = add(moved, edge.rule, edge.daughters - 1, before, daughter);
        }
        if (edge.daughters == rules.arity(edge.rule) && (active == NONE || active == known)) {
            var mother = new Edge(PASSIVE, 0, edge.start, end, rules.complete(edge.rule, edge.value));
            add(mother, edge.rule, edge.daughters, active, NONE);
        }
    }

    private int skipWords(int rule, int daughters, int from) {
        List<String> wanted = rules.words(rule, daughters);
        int to = from + wanted.size();
        return wanted.isEmpty()
                        || (to <= words.size() && words.subList(from, to).equals(wanted))
                ? to
                : NONE;
    }

    private int add(Edge edge, int rule, int index, int before, int daughter) {
        int number = edges.intern(edge);
        forest.add(new PackedForest.Step(number, rule, index, before, daughter));
        budget.hold(PackedForest.STEP_SIZE * (++steps + edges.size()));
        return number;
    }

    /** The value is the number of the structure if the edge is passive, and else that of the bindings. */
    private record Edge(int rule, int daughters, int start, int end, int value) {}
}
