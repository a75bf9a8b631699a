package org.fsig.cfg.unification;

import static org.fsig.cfg.unification.PackedForest.NONE;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.cfg.unification.PackedForest.Step;

/**
 * Replays the derivations of a {@link Chart} with nothing cut. An edge may then stand for exponentially many
 * structures, and almost always the first of them will do. So each edge keeps only a few, and their number is doubled
 * only while no root is found and some edge is full.
 */
final class Replay {
    private static final IntList NOTHING_BOUND = IntList.of(ParsingRules.NO_BINDINGS);

    private final ParsingRules uncut;
    private final Budget budget;
    private final IntArrayList roots;
    private final List<Step> steps;
    private final Int2ObjectMap<Values> values = new Int2ObjectOpenHashMap<>();

    /** For each step, how many values of its active edge and of its daughter have all been tried together. */
    private final int[] triedBefore;

    private final int[] triedDaughters;
    private int width = 1;
    private boolean overflowed;

    Replay(Chart chart, ParsingRules uncut, Budget budget) {
        this.uncut = uncut;
        this.budget = budget;
        roots = chart.roots;
        steps = chart.forest.below(roots);
        triedBefore = new int[steps.size()];
        triedDaughters = new int[steps.size()];
    }

    /** Whether some derivation holds. It gives up where an edge would need more structures than the most. */
    boolean succeeds(int maxWidth) {
        while (true) {
            boolean grown = false;
            overflowed = false;
            for (int step = 0; step < steps.size(); step++) {
                grown |= replay(step);
            }
            if (roots.intStream().anyMatch(root -> valuesOf(root).intStream().anyMatch(uncut::isRoot))) {
                return true;
            }
            if (!grown) {
                if (!overflowed || width >= maxWidth) {
                    return false;
                }
                width *= 2;
            }
        }
    }

    /** Tries the new combinations of a step, and says whether its edge has gained a structure. */
    private boolean replay(int number) {
        budget.spend(1);
        Step step = steps.get(number);
        Values results = values.computeIfAbsent(step.edge(), unused -> new Values());
        int known = results.list.size();
        IntList befores = valuesOf(step.before());
        IntList daughters = valuesOf(step.daughter());
        for (int i = 0; i < befores.size(); i++) {
            for (int j = i < triedBefore[number] ? triedDaughters[number] : 0; j < daughters.size(); j++) {
                if (results.list.size() == width) {
                    overflowed = true;
                    return results.list.size() > known;
                }
                budget.spend(1);
                results.add(
                        step.daughter() == NONE
                                ? uncut.complete(step.rule(), befores.getInt(i))
                                : uncut.extend(step.rule(), step.index(), befores.getInt(i), daughters.getInt(j)));
            }
        }
        triedBefore[number] = befores.size();
        triedDaughters[number] = daughters.size();
        return results.list.size() > known;
    }

    private IntList valuesOf(int edge) {
        return edge == NONE ? NOTHING_BOUND : values.computeIfAbsent(edge, unused -> new Values()).list;
    }

    /** The structures or bindings of one edge. */
    private static final class Values {
        final IntList list = new IntArrayList(1);
        private final IntOpenHashSet known = new IntOpenHashSet(1);

        void add(int value) {
            if (value != NONE && known.add(value)) {
                list.add(value);
            }
        }
    }
}
