package org.fsig.tools.filter;

import static org.fsig.automata.Semiring.NO_PATH;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.fsig.automata.AcyclicDfa;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.automata.Dfa;
import org.fsig.automata.Recognizer;
import org.fsig.cfg.constraints.WholeWords;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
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

    /** The most parts of running text that are joined into one terminal. */
    private static final int MAX_PARTS = 16;

    public Verdict judge(List<String> words, Budget budget) {
        return combine(check -> check.judge(words, budget));
    }

    public Verdict judge(Sentence sentence, Budget budget) {
        List<String> words = wordsOf(sentence);
        return combine(check -> check.judge(sentence, words, budget));
    }

    /** The words of running text as a grammar sees them: parts that touch are one word if that is a terminal. */
    public List<String> wordsOf(Sentence sentence) {
        List<Word> parts = sentence.words();
        List<String> words = new ArrayList<>();
        for (int from = 0, to; from < parts.size(); from = to) {
            to = from + 1;
            while (to < Math.min(parts.size(), from + MAX_PARTS)
                    && parts.get(to - 1).after().space().isEmpty()) {
                to++;
            }
            while (to > from + 1 && !spellsOut(WholeWords.textOf(parts.subList(from, to)))) {
                to--;
            }
            words.add(to == from + 1 ? parts.get(from).form() : WholeWords.textOf(parts.subList(from, to)));
        }
        return words;
    }

    /** The tags of a speech grammar along the best derivation of the words. */
    public List<String> tagsOf(List<String> words, Budget budget) {
        return checks.stream()
                .flatMap(check -> check.tagsOf(words, budget).stream())
                .toList();
    }

    /** The lengths of the beginnings of the words that the automaton accepts. The filter must have a grammar. */
    BitSet possibleLengths(List<String> words, Budget budget) {
        return checks.stream()
                .flatMap(check -> check.possibleLengths(words, budget).stream())
                .findFirst()
                .orElseThrow();
    }

    private boolean hasRules() {
        return checks.stream().anyMatch(Check::hasRules);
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

    /** Whether some hypothesis with this word may pass. */
    public boolean knows(String word) {
        return checks.stream().allMatch(check -> check.knows(word));
    }

    /**
     * The paths that pass, as the minimal automaton over the lattice's arcs. They are not parsed, so a grammar's
     * approximation decides.
     *
     * @param partial is run if the lattice is too wide for rules, so that only its cheapest hypotheses were judged
     */
    public AcyclicDfa prune(WordLattice lattice, Budget budget, Runnable partial) {
        if (!hasRules()) {
            return lattice.paths().intersect(over(lattice, budget), budget);
        }
        try {
            var share = new Budget(Math.max(STEPS_TO_PRUNE_BY_RULES, budget.remaining() / 10));
            AcyclicDfa all = lattice.paths().intersect(over(lattice, share), share);
            budget.spend(share.spent());
            return all;
        } catch (BudgetException e) {
            List<List<String>> passing =
                    BestPaths.find(lattice, roughlyOver(lattice, budget), JUDGED_IN_FULL, budget).stream()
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
        if (wanted <= JUDGED_IN_FULL && hasRules()) {
            // Usually enough of the cheapest pass, and then no automaton of the rules is needed.
            List<BestPaths.Path> found = new PathRanking(
                            lattice, wanted, words -> judge(words, budget).passes() ? 0 : NO_PATH)
                    .best(() -> roughlyOver(lattice, budget), JUDGED_IN_FULL, 0, budget);
            if (found.size() == wanted) {
                return found;
            }
        }
        return new PathRanking(
                        lattice,
                        wanted,
                        words -> checks.stream().allMatch(check -> check.confirms(words, budget)) ? 0 : NO_PATH)
                .best(() -> over(lattice, budget), wanted, wanted, budget);
    }

    /**
     * The best hypotheses by their own cost plus their weighted score, the best first. Soft and strict rules drop none.
     * Only the cheapest by their own cost are looked at: {@link #JUDGED_IN_FULL}, or as many as are wanted, or as many
     * as it takes to find one.
     *
     * @param keepFailing whether a hypothesis that a hard rule forbids is ranked too
     */
    public List<BestPaths.Path> rescore(
            WordLattice lattice, int wanted, double weight, boolean keepFailing, Budget budget) {
        List<BestPaths.Path> ranked = List.of();
        for (boolean lastResort : new boolean[] {false, true}) {
            if (ranked.isEmpty()) {
                ranked = new PathRanking(lattice, wanted, words -> {
                            double score =
                                    keepFailing ? judge(words, budget).score() : rankingCost(words, lastResort, budget);
                            return score == NO_PATH ? NO_PATH : weight * Math.max(0, score);
                        })
                        .best(() -> roughlyOver(lattice, budget), Math.max(wanted, JUDGED_IN_FULL), 1, budget);
            }
        }
        return ranked;
    }

    private double rankingCost(List<String> words, boolean lastResort, Budget budget) {
        double cost = 0;
        for (int i = 0; i < checks.size() && cost != NO_PATH; i++) {
            cost += checks.get(i).rankingCost(words, lastResort, budget);
        }
        return cost;
    }

    private Recognizer roughlyOver(WordLattice lattice, Budget budget) {
        Recognizer candidates = Dfa.universal(lattice.arcCount());
        for (Check check : checks) {
            candidates = check.roughlyOver(lattice, candidates, budget);
        }
        return candidates;
    }

    private Recognizer over(WordLattice lattice, Budget budget) {
        Recognizer passing = Dfa.universal(lattice.arcCount());
        for (Check check : checks) {
            passing = check.over(lattice, passing, budget);
        }
        return passing;
    }
}
