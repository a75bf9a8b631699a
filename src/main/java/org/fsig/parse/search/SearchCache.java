package org.fsig.parse.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fsig.rules.Occurrences;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;

/** The tables that searches under one set of rules keep from sentence to sentence. Not thread-safe. */
final class SearchCache {
    final WordTransitions transitions;
    final RuleHeuristics heuristics;
    SearchMemory memory = new SearchMemory();
    private final PathCheck check;

    /** The numbers of the rules whose lazy parts can reject what their automata accept. */
    private final int[] unexpandedRules;

    /** Each rule's lazy part by the rule's number, made on demand. */
    private final Map<Integer, LazyTransitions> lazyParts = new HashMap<>();

    SearchCache(RuleSet rules) {
        transitions = new WordTransitions(rules);
        check = new PathCheck(rules, transitions);
        heuristics = new RuleHeuristics(transitions);
        unexpandedRules = IntStream.range(0, rules.rules().size())
                .filter(rule -> !rules.rules().get(rule).isFullyExpanded())
                .toArray();
    }

    LazyTransitions lazyPartOf(int rule) {
        return lazyParts.computeIfAbsent(rule, unused -> new LazyTransitions(transitions.rule(rule), transitions));
    }

    /** The numbers of the rules that reject a path. */
    BitSet brokenBy(LabelClass[] path) {
        return withLazyParts(check.rejecting(path), path);
    }

    /** The same for each path. Paths are faster together than alone. */
    BitSet[] brokenByEach(LabelClass[][] paths) {
        BitSet[] broken = check.rejecting(paths);
        for (int i = 0; i < paths.length; i++) {
            withLazyParts(broken[i], paths[i]);
        }
        return broken;
    }

    private BitSet withLazyParts(BitSet broken, LabelClass[] path) {
        for (int rule : unexpandedRules) {
            broken.set(rule, broken.get(rule) || lazyPartOf(rule).count(path) > 0);
        }
        return broken;
    }

    /** Adds the costs of the soft rules that a path breaks to the cost of its arcs. */
    double withRuleCosts(double costOfArcs, LabelClass[] path, BitSet broken) {
        double cost = costOfArcs;
        for (int number = broken.nextSetBit(0); number >= 0; number = broken.nextSetBit(number + 1)) {
            Rule rule = transitions.rule(number).rule();
            long further =
                    rule.lazyPart() instanceof Occurrences ? lazyPartOf(number).count(path) : 0;
            cost += rule.isHard() ? 0 : (1 + further) * (double) rule.cost();
        }
        return cost;
    }

    List<Rule> rulesIn(BitSet numbers) {
        List<Rule> rules = new ArrayList<>();
        for (int rule = numbers.nextSetBit(0); rule >= 0; rule = numbers.nextSetBit(rule + 1)) {
            rules.add(transitions.rule(rule).rule());
        }
        return rules;
    }

    /**
     * Shrinks the cache if it is over the capacity. Classes, moves and states that were given out before then mean
     * nothing. Moves are few and slow to make, so they are kept unless they take half of the room.
     */
    void shrinkTo(long capacityInBytes) {
        memory = memory.isLarge() ? new SearchMemory() : memory;
        if (sizeInBytes() > capacityInBytes) {
            if (2 * Integer.BYTES * transitions.footprintOfMoves() > capacityInBytes) {
                transitions.forgetMoves();
            }
            transitions.forgetClasses();
            check.forget();
            heuristics.release();
            lazyParts.clear();
        }
    }

    long sizeInBytes() {
        long ints = transitions.footprintOfClasses() + transitions.footprintOfMoves() + heuristics.footprint();
        ints += check.footprint();
        for (LazyTransitions part : lazyParts.values()) {
            ints += part.footprint();
        }
        return Integer.BYTES * ints;
    }
}
