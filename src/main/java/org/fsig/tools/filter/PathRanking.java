package org.fsig.tools.filter;

import static org.fsig.automata.Semiring.NO_PATH;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.fsig.automata.Budget;
import org.fsig.automata.Recognizer;
import org.fsig.tools.filter.lattice.BestPaths;
import org.fsig.tools.filter.lattice.BestPaths.Path;
import org.fsig.tools.filter.lattice.WordLattice;

/** Ranks the paths of a lattice by their own costs plus a surcharge, which it computes for the cheapest first. */
final class PathRanking {
    private static final int GROWTH = 4;

    private final WordLattice lattice;
    private final int wanted;
    private final ToDoubleFunction<List<String>> surcharge;
    private final Set<List<String>> seen = new HashSet<>();
    private final List<Path> ranked = new ArrayList<>();

    /** A surcharge is never negative. An infinite one drops its hypothesis. */
    PathRanking(WordLattice lattice, int wanted, ToDoubleFunction<List<String>> surcharge) {
        this.lattice = lattice;
        this.wanted = wanted;
        this.surcharge = surcharge;
    }

    /**
     * The best hypotheses that a machine accepts, the best first.
     *
     * @param machines makes the machine for each search, since computing a surcharge may invalidate it
     * @param window the number of the cheapest hypotheses that are looked at
     * @param enough while fewer hypotheses than this are left, the window is widened
     */
    List<Path> best(Supplier<Recognizer> machines, int window, int enough, Budget budget) {
        for (int count = window; ; count = (int) Math.min(Integer.MAX_VALUE, (long) GROWTH * count)) {
            List<Path> cheapest = BestPaths.find(lattice, machines.get(), count, budget);
            cheapest.stream().takeWhile(this::mayWin).forEachOrdered(this::add);
            if (ranked.size() >= enough || cheapest.size() < count) {
                return ranked.subList(0, Math.min(wanted, ranked.size()));
            }
        }
    }

    private boolean mayWin(Path path) {
        return ranked.size() < wanted || path.cost() < ranked.get(wanted - 1).cost();
    }

    private void add(Path path) {
        double cost = seen.add(path.words()) ? path.cost() + surcharge.applyAsDouble(path.words()) : NO_PATH;
        if (cost != NO_PATH) {
            int index = ranked.size();
            while (index > 0 && ranked.get(index - 1).cost() > cost) {
                index--;
            }
            ranked.add(index, new Path(path.words(), cost));
        }
    }
}
