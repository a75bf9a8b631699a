package org.fsig.parse.search;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.fsig.rules.RuleSet;

/** The tables that searches under one set of rules keep from sentence to sentence. Not thread-safe. */
final class SearchCache {
    final WordTransitions transitions;
    final PathCheck check;
    final RuleHeuristics heuristics;

    /** The numbers of the rules whose lazy parts can reject what their automata accept. */
    final int[] unexpandedRules;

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

    /**
     * Shrinks the cache if it is over the capacity. Classes, moves and states that were given out before then mean
     * nothing. Moves are few and slow to make, so they are kept unless they take half of the room.
     */
    void shrinkTo(long capacityInBytes) {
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
        for (LazyTransitions part : lazyParts.values()) {
            ints += part.footprint();
        }
        return Integer.BYTES * ints;
    }
}
