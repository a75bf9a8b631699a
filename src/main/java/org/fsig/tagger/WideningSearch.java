package org.fsig.tagger;

import java.util.ArrayList;
import java.util.List;
import org.fsig.document.Lattice;
import org.fsig.parse.search.BestFirstParser;
import org.fsig.parse.search.BestFirstParser.Cheapest;
import org.fsig.parse.search.Parse;
import org.fsig.parse.search.Searcher;
import org.fsig.rules.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best parses among all readings of a sentence, while searching only the likely ones where that is enough.
 *
 * <p>Rules only add to a cost. So if a lattice has every choice that costs at most m more than the best for its word,
 * any path outside it costs over m more than the cheapest path under no rules. If the parses that were found cost at
 * most m more than that path, they are the best of all. If not, their excess is a margin that is sure to suffice, and
 * one further search settles it.
 */
final class WideningSearch {
    /** The margins that are tried in turn while there are too few parses to tell how wide a lattice must be. */
    private static final List<Float> MARGINS = List.of(6f, 10f, 16f, Float.POSITIVE_INFINITY);

    /** The allowance for the rounding of costs, which are floats. */
    private static final float ROUNDING = 1e-3f;

    private final BestFirstParser parser;
    private final Candidates candidates;
    private final int wanted;
    private final float beyond;

    /** The lattice of the result also holds every parse that costs up to {@code beyond} more than the last one. */
    WideningSearch(BestFirstParser parser, Candidates candidates, int wanted, float beyond) {
        this.parser = parser;
        this.candidates = candidates;
        this.wanted = wanted;
        this.beyond = beyond;
    }

    /** Parses in order of cost, and the lattice that they run through. */
    record Found(Lattice lattice, List<Parse> parses) {
        /** The best parse of a lattice that needs no widening. */
        static Found in(Lattice lattice, Searcher parser) {
            return new Found(lattice, parser.parse(lattice, 1));
        }

        Parse best() {
            return parses.get(0);
        }

        private Found unproven() {
            return new Found(lattice, parses.stream().map(Parse::unproven).toList());
        }
    }

    /**
     * The wanted parses of each sentence in order of cost. There are fewer if the rules and the weights leave fewer.
     * Each stage takes all sentences in turn, so that its code and its tables stay in the processor's cache.
     */
    static List<List<Parse>> parsesOfEach(BestFirstParser parser, List<Candidates> batch, int wanted) {
        boolean[] isChecked = new boolean[batch.size()];
        List<Cheapest> paths = new ArrayList<>(batch.size());
        for (int i = 0; i < batch.size(); i++) {
            Candidates candidates = batch.get(i);
            isChecked[i] = wanted == 1
                    && candidates.areWeighted()
                    && candidates.sentence().alternatives().isEmpty();
            if (isChecked[i]) {
                paths.add(candidates.cheapestPath());
            }
        }
        List<Parse> checked = parser.check(paths);
        List<List<Parse>> parses = new ArrayList<>(batch.size());
        for (int i = 0, next = 0; i < batch.size(); i++) {
            var search = new WideningSearch(parser, batch.get(i), wanted, 0);
            if (isChecked[i]) {
                parses.add(search.improve(checked.get(next), paths.get(next++).cost()));
            } else {
                parses.add(search.widen().parses());
            }
        }
        return parses;
    }

    /** The best parse, given the cheapest path under no rules and the cost of its arcs. */
    private List<Parse> improve(Parse first, double costOfArcs) {
        if (first.proven()) {
            return List.of(first);
        }
        // No choice can be worth more than the rules that this path breaks.
        double excess = first.cost() - costOfArcs;
        if (first.dropped().isEmpty() && excess < MARGINS.get(0) + ROUNDING) {
            List<Parse> parses = parser.parseAfter(first, candidates.within((float) excess + ROUNDING));
            if (!parses.isEmpty()) {
                return parses;
            }
        }
        return widen(first).parses();
    }

    /** The wanted parses, with their lattice. */
    Found widen() {
        return widen(null);
    }

    private Found widen(@Nullable Parse first) {
        for (int attempt = 0; ; attempt++) {
            float margin = candidates.areWeighted() ? MARGINS.get(attempt) + beyond : Float.POSITIVE_INFINITY;
            Lattice lattice = candidates.within(margin + ROUNDING);
            if (Float.isInfinite(margin)) {
                return new Found(lattice, parser.parse(lattice, wanted));
            }
            var found = new Found(
                    lattice,
                    first == null ? parser.parseDroppingNothing(lattice, wanted) : parser.parseAfter(first, lattice));
            if (found.parses().size() == wanted) {
                return confirm(found, margin);
            }
        }
    }

    private Found confirm(Found narrow, float margin) {
        Parse last = narrow.parses().get(wanted - 1);
        double excess = wanted == 1 && last.applied().isEmpty()
                ? 0
                : last.cost() - narrow.lattice().leastCost();
        float needed = (float) excess + beyond;
        if (!last.proven()) {
            // No lattice can give a proof now. A wider one is worth its time only if one rule outweighs the margin.
            needed = (float) narrow.best().broken().stream()
                    .mapToDouble(Rule::cost)
                    .max()
                    .orElse(0);
        }
        if (needed <= margin + ROUNDING / 2) {
            return narrow;
        }
        Lattice lattice = candidates.within(needed + ROUNDING);
        var wide = new Found(lattice, parser.parseAgain(lattice, wanted, last));
        if (wide.parses().isEmpty() || wide.best().cost() > narrow.best().cost() + ROUNDING) {
            return narrow.unproven();
        }
        return last.proven() ? wide : wide.unproven();
    }
}
