package org.fsig.filter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fsig.automata.AcyclicDfa;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.Recognizer;
import org.fsig.filter.lattice.BestPaths;
import org.fsig.filter.lattice.WordLattice;

/** Passes what all its checks pass. They are asked in order, so the cheapest should be first. Not thread-safe. */
public record Filter(List<Check> checks) {
    /** Passes everything. */
    public static final Filter NONE = new Filter(List.of());

    /** Why the words fail; nothing if they pass. */
    public Optional<String> objection(List<String> words, Budget budget) {
        for (Check check : checks) {
            Optional<String> objection = check.objection(words, budget);
            if (objection.isPresent()) {
                return objection;
            }
        }
        return Optional.empty();
    }

    /** The words that fail any hypothesis, each once. */
    public List<String> unknown(List<String> words) {
        return words.stream().filter(word -> !knows(word)).distinct().toList();
    }

    private boolean knows(String word) {
        return checks.stream().allMatch(check -> check.knows(word));
    }

    /** The paths that pass, as the minimal automaton over the lattice's arcs. */
    public AcyclicDfa prune(WordLattice lattice, Budget budget) {
        return lattice.paths().intersect(over(lattice, budget), budget);
    }

    /** The cheapest hypotheses that pass, the best first. */
    public List<BestPaths.Path> best(WordLattice lattice, int wanted, Budget budget) {
        return BestPaths.find(lattice, over(lattice, budget), wanted, budget);
    }

    private Recognizer over(WordLattice lattice, Budget budget) {
        Recognizer passing = Dfa.universal(lattice.arcCount());
        for (Check check : checks) {
            passing = check.over(lattice, passing, budget);
        }
        return passing;
    }

    /**
     * Stretches of words that pass, from left to right. The longest is taken first, the earliest among equals, and
     * then the longest that overlaps none that is taken. At worst it judges every stretch.
     */
    public List<Stretch> stretches(List<String> words, Budget budget) {
        // For each word, how many are free from there on: known, and in no stretch yet.
        int[] free = new int[words.size() + 1];
        for (int i = words.size() - 1; i >= 0; i--) {
            free[i] = knows(words.get(i)) ? free[i + 1] + 1 : 0;
        }
        List<Stretch> found = new ArrayList<>();
        for (int length = words.size(); length > 0; length--) {
            budget.spend(words.size());
            for (int from = 0; from + length <= words.size(); from++) {
                if (free[from] >= length
                        && objection(words.subList(from, from + length), budget).isEmpty()) {
                    found.add(new Stretch(from, from + length));
                    for (int i = from + length - 1; i >= 0 && free[i] > 0; i--) {
                        free[i] = Math.max(0, from - i);
                    }
                }
            }
        }
        found.sort(Comparator.comparingInt(Stretch::from));
        return found;
    }

    /** The words from one index up to another. */
    public record Stretch(int from, int to) {}
}
