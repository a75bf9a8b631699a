package org.fsig.tools.filter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.fsig.automata.AcyclicDfa;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.automata.Dfa;
import org.fsig.automata.Recognizer;
import org.fsig.document.Sentence;
import org.fsig.tools.filter.lattice.BestPaths;
import org.fsig.tools.filter.lattice.WordLattice;

/** Passes what all its checks pass. They are asked in order, so the cheapest should be first. Not thread-safe. */
public record Filter(List<Check> checks) {
    /** The filter that passes everything. */
    public static final Filter NONE = new Filter(List.of());

    /** The number of a lattice's cheapest hypotheses that are judged one by one, exactly as lines are. */
    public static final int JUDGED_IN_FULL = 500;

    /** The steps after which pruning by rules, which is exponential, settles for the cheapest hypotheses. */
    private static final long STEPS_TO_PRUNE_BY_RULES = 100_000_000;

    public Verdict judge(List<String> words, Budget budget) {
        return combine(check -> check.judge(words, budget));
    }

    public Verdict judge(Sentence sentence, Budget budget) {
        return combine(check -> check.judge(sentence, budget));
    }

    private Verdict combine(Function<Check, Verdict> judge) {
        Verdict verdict = Verdict.pass(0);
        for (int i = 0; i < checks.size() && verdict.passes(); i++) {
            verdict = verdict.and(judge.apply(checks.get(i)));
        }
        return verdict;
    }

    /** Whether a grammar has exactly this word as a terminal. */
    public boolean spellsOut(String word) {
        return checks.stream().anyMatch(check -> check.spellsOut(word));
    }

    /** The words that fail any hypothesis, each once. */
    public List<String> unknown(List<String> words) {
        return words.stream().filter(word -> !knows(word)).distinct().toList();
    }

    private boolean knows(String word) {
        return checks.stream().allMatch(check -> check.knows(word));
    }

    /**
     * The paths that pass, as the minimal automaton over the lattice's arcs.
     *
     * @param partial is run if the lattice is too wide for rules, so that only its cheapest hypotheses were judged
     */
    public AcyclicDfa prune(WordLattice lattice, Budget budget, Runnable partial) {
        if (checks.stream().noneMatch(RuleCheck.class::isInstance)) {
            return lattice.paths().intersect(over(lattice, budget), budget);
        }
        try {
            var share = new Budget(Math.max(STEPS_TO_PRUNE_BY_RULES, budget.remaining() / 10));
            AcyclicDfa all = lattice.paths().intersect(over(lattice, share), share);
            budget.spend(share.spent());
            return all;
        } catch (BudgetException e) {
            List<List<String>> passing = cheapest(lattice, JUDGED_IN_FULL, budget).stream()
                    .map(BestPaths.Path::words)
                    .filter(words -> judge(words, budget).passes())
                    .toList();
            partial.run();
            return lattice.paths()
                    .intersect(new OverridingRecognizer(lattice, Dfa.EMPTY, passing, words -> true), budget);
        }
    }

    /** The cheapest hypotheses that pass, the best first. */
    public List<BestPaths.Path> best(WordLattice lattice, int wanted, Budget budget) {
        if (wanted <= JUDGED_IN_FULL && checks.stream().anyMatch(RuleCheck.class::isInstance)) {
            // Usually enough of the cheapest pass, and then no automaton of the rules is needed.
            List<BestPaths.Path> found = rescore(lattice, wanted, 0, false, budget);
            if (found.size() == wanted) {
                return found;
            }
        }
        return BestPaths.find(lattice, over(lattice, budget), wanted, budget);
    }

    /**
     * The best hypotheses by their own cost plus their weighted score, the best first. Only the cheapest by their own
     * cost are looked at: {@link #JUDGED_IN_FULL}, or as many as are wanted.
     *
     * @param keepFailing whether a hypothesis that the rules reject is ranked too
     */
    public List<BestPaths.Path> rescore(
            WordLattice lattice, int wanted, double weight, boolean keepFailing, Budget budget) {
        List<BestPaths.Path> ranked = new ArrayList<>();
        for (BestPaths.Path path : cheapest(lattice, Math.max(wanted, JUDGED_IN_FULL), budget)) {
            // No score is negative, so no later hypothesis can do better than its own cost.
            if (ranked.size() >= wanted && path.cost() >= ranked.get(wanted - 1).cost()) {
                break;
            }
            Verdict verdict = judge(path.words(), budget);
            if (keepFailing || verdict.passes()) {
                ranked.add(new BestPaths.Path(path.words(), path.cost() + weight * Math.max(0, verdict.score())));
                ranked.sort(Comparator.comparingDouble(BestPaths.Path::cost));
            }
        }
        return ranked.subList(0, Math.min(wanted, ranked.size()));
    }

    /** The cheapest hypotheses that might pass. */
    private List<BestPaths.Path> cheapest(WordLattice lattice, int count, Budget budget) {
        Recognizer candidates = Dfa.universal(lattice.arcCount());
        for (Check check : checks) {
            candidates = check.roughlyOver(lattice, candidates, budget);
        }
        return BestPaths.find(lattice, candidates, count, budget);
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
                        && judge(words.subList(from, from + length), budget).passes()) {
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
