package org.fsig.parse.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * One search by constraint relaxation (Tromble and Eisner 2006): it takes the best path under no rules, adds only the
 * rules which that path breaks, hard ones first, and searches again until no new rule is broken. A round that does not
 * end soon starts over with {@link RuleHeuristics}. Once the budget is spent, each round is a beam search.
 */
final class Relaxation {
    private static final int BEAM_WIDTH = 12;

    /** Heuristics are costly, so a round first tries this many arcs per node and wanted path without them. */
    private static final int PATIENCE = 2;

    /**
     * The rounds that a sentence needs grow with its length. To stay linear, the search of one with more words than
     * this ends after {@link #BEAM_ROUNDS} rounds of beam search, if only soft rules are newly broken.
     */
    private static final int SHORT_SENTENCE_WORDS = 20;

    private static final int BEAM_ROUNDS = 3;
    private static final double ROUNDING = 1e-4;

    private final SearchSpace space;
    private final int wanted;
    private final BitSet ignored;
    private final long budget;
    private final BitSet applied = new BitSet();
    private long steps;
    private int beamRounds;

    /** Whether rules were applied from the start. Such a sentence is hard, so it gets heuristics at once. */
    private boolean resumed;

    /** The least excess so far of a path that drops no rule, if one parse is wanted. It bounds useful slack. */
    private double leastExcess = Double.POSITIVE_INFINITY;

    // The cheapest path under no rules and the rules that it breaks, if given. A search often comes back to it.
    private int[] checkedPath = {};
    private BitSet brokenByChecked = new BitSet();

    Relaxation(SearchSpace space, int wanted, BitSet ignored, long budget) {
        this.space = space;
        this.wanted = wanted;
        this.ignored = ignored;
        this.budget = budget;
    }

    /** Returns the parses, or none if there is no path or a hard rule would have to be dropped and may not be. */
    List<Parse> run(boolean mayDrop) {
        while (space.hasPath()) {
            List<int[]> paths = applied.isEmpty() && wanted == 1 ? List.of(space.cheapestPath()) : search();
            List<BitSet> broken = new ArrayList<>();
            var added = new BitSet();
            for (int[] path : paths) {
                BitSet rules =
                        Arrays.equals(path, checkedPath) ? (BitSet) brokenByChecked.clone() : space.brokenBy(path);
                rules.andNot(ignored);
                added.or(rules);
                broken.add(rules);
            }
            if (!mayDrop && hardAmong(broken.get(0)).intersects(applied)) {
                break;
            }
            if (wanted == 1
                    && !broken.get(0).isEmpty()
                    && hardAmong(broken.get(0)).isEmpty()) {
                leastExcess = Math.min(leastExcess, space.excessOf(paths.get(0), broken.get(0)));
            }
            boolean anyHard = apply(added);
            boolean enough = beamRounds >= BEAM_ROUNDS && space.lattice.wordCount() > SHORT_SENTENCE_WORDS;
            if (added.isEmpty() || (enough && !anyHard)) {
                List<Parse> parses = new ArrayList<>();
                for (int[] path : paths) {
                    parses.add(space.describe(path, broken.get(parses.size()), applied, beamRounds == 0));
                }
                return beamRounds == 0 ? parses : ranked(parses);
            }
        }
        return List.of();
    }

    /** Cuts the set down to the rules that are new and not free, and applies them. Returns whether any is hard. */
    private boolean apply(BitSet broken) {
        broken.andNot(applied);
        broken.andNot(space.transitions.freeRules());
        BitSet hard = hardAmong(broken);
        applied.or(hard.isEmpty() ? broken : hard);
        return !hard.isEmpty();
    }

    /** Skips the first round of a search for one parse, given the rules that the cheapest path breaks and its cost. */
    void startAfter(BitSet broken, double cost) {
        checkedPath = space.cheapestPath();
        brokenByChecked = (BitSet) broken.clone();
        if (!apply(broken)) {
            leastExcess = cost - space.remaining(0);
        }
    }

    /** A beam finds paths in any order, and rules that were never applied add to their costs afterwards. */
    private static List<Parse> ranked(List<Parse> parses) {
        int fewest =
                parses.stream().mapToInt(parse -> parse.dropped().size()).min().orElse(0);
        return parses.stream()
                .filter(parse -> parse.dropped().size() == fewest)
                .sorted(Comparator.comparingDouble(Parse::cost))
                .toList();
    }

    /** Takes these rules into account from the first round. The cost is that of a known path that drops none. */
    void resume(BitSet rules, double cost) {
        if (wanted == 1) {
            leastExcess = cost - space.remaining(0);
        }
        applied.or(rules);
        resumed = !rules.isEmpty();
    }

    /** The numbers of the rules that the search has had to take into account. */
    BitSet applied() {
        return applied;
    }

    long steps() {
        return steps;
    }

    private BitSet hardAmong(BitSet rules) {
        var hard = (BitSet) rules.clone();
        hard.and(space.transitions.hardRules());
        return hard;
    }

    private List<int[]> search() {
        if (!space.hasHeuristics() && !resumed) {
            var plain = new AStar(space, applied, wanted);
            long patience = (long) PATIENCE * wanted * space.lattice.end() * (1 + applied.cardinality());
            boolean done = plain.runUpTo(Math.min(patience, budget - steps));
            steps += plain.steps();
            if (done) {
                return plain.paths();
            }
        }
        space.addHeuristics(applied, leastExcess + ROUNDING);
        var search = new AStar(space, applied, wanted);
        if (!search.runUpTo(budget - steps)) {
            search.finishAsBeam(BEAM_WIDTH);
            beamRounds++;
        }
        steps += search.steps();
        return search.paths();
    }
}
