package org.fsig.training.induction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;

/** The rules that wrong parses break clearly more often than the right ones, with the errors that each would meet. */
final class RuleCandidates {
    /** A rule must meet so many errors. */
    static final int MIN_ERRORS = 5;

    /** The least {@linkplain Candidate#score score} that is unlikely to be chance among so many candidates. */
    static final double MIN_SCORE = 2.4;

    /** A rule must be broken this many times as often in the parses that were found as in the right ones. */
    private static final double MIN_RATIO = 1.12;

    /** The share of its score that a rule keeps if it is slow to apply. */
    private static final double DISTANT = 0.8;

    private static final double SMOOTHING = 4;

    private final List<Outcome> outcomes;
    private final Long2ObjectOpenHashMap<Candidate> candidates = new Long2ObjectOpenHashMap<>();

    /** A sentence's parse, the right one, the words where they differ, and the number of its first word in the text. */
    record Outcome(TraitPath found, TraitPath right, BitSet errors, int start) {}

    /** A rule, how often the parses break it, and the numbers of the wrong words at which they do. */
    static final class Candidate {
        final long key;
        final IntArrayList errors = new IntArrayList(0);
        int found;
        int right;

        Candidate(long key) {
            this.key = key;
        }

        /** By how many standard deviations it is broken too often, if so many of its errors are dealt with. */
        double score(double mended) {
            double score = (found - mended - right) / Math.sqrt(found + right + SMOOTHING);
            return TraitPath.shapeOf(key).isDistant() ? DISTANT * score : score;
        }
    }

    private RuleCandidates(List<Outcome> outcomes) {
        this.outcomes = outcomes;
    }

    /** The candidates, in the order of their keys. */
    static List<Candidate> in(List<Outcome> outcomes) {
        var all = new RuleCandidates(outcomes);
        all.collect();
        all.count();
        all.addRequirements();
        all.candidates.values().removeIf(rule -> rule.score(0) < MIN_SCORE || rule.found < MIN_RATIO * rule.right);
        all.findErrors();
        return all.candidates.values().stream()
                .sorted(Comparator.comparingLong(rule -> rule.key))
                .toList();
    }

    /** Takes what errors often break, and from the right parses what a requirement could be made of. */
    private void collect() {
        var breaches = new Long2IntOpenHashMap();
        for (Outcome outcome : outcomes) {
            outcome.found.forEachBreach(outcome.errors, (key, word) -> breaches.addTo(key, 1));
            outcome.right.forEachBreach(outcome.errors, (key, word) -> {
                if (TraitPath.shapeOf(key) == RuleShape.NEXT || TraitPath.shapeOf(key) == RuleShape.ALONE) {
                    breaches.addTo(key, 1);
                }
            });
        }
        for (Long2IntMap.Entry entry : breaches.long2IntEntrySet()) {
            if (entry.getIntValue() >= MIN_ERRORS) {
                candidates.put(entry.getLongKey(), new Candidate(entry.getLongKey()));
            }
        }
    }

    private void count() {
        for (Outcome outcome : outcomes) {
            var everyWord = new BitSet();
            everyWord.set(0, outcome.right.length());
            visit(outcome.found, everyWord, (rule, word) -> rule.found++);
            visit(outcome.right, everyWord, (rule, word) -> rule.right++);
        }
    }

    /** A word breaks a requirement wherever it stands, except in the pair that the requirement asks for. */
    private void addRequirements() {
        for (Candidate pair : List.copyOf(candidates.values())) {
            if (TraitPath.shapeOf(pair.key) == RuleShape.NEXT && pair.right - pair.found >= MIN_ERRORS) {
                addRequirement(RuleShape.NEEDS_NEXT, pair, TraitPath.traitOf(pair.key, 0));
                addRequirement(RuleShape.NEEDS_PREVIOUS, pair, TraitPath.traitOf(pair.key, 1));
            }
        }
    }

    private void addRequirement(RuleShape shape, Candidate pair, int centre) {
        Candidate alone = candidates.get(TraitPath.key(RuleShape.ALONE, centre, 0, 0));
        if (alone != null && pair.right - pair.found >= (alone.found - alone.right) / 2) {
            long key = TraitPath.key(shape, TraitPath.traitOf(pair.key, 0), TraitPath.traitOf(pair.key, 1), 0);
            var requirement = new Candidate(key);
            requirement.found = alone.found - pair.found;
            requirement.right = alone.right - pair.right;
            candidates.put(key, requirement);
        }
    }

    private void findErrors() {
        Map<Integer, List<Candidate>> requirements = candidates.values().stream()
                .filter(rule -> looksAhead(rule) || TraitPath.shapeOf(rule.key) == RuleShape.NEEDS_PREVIOUS)
                .collect(Collectors.groupingBy(rule -> TraitPath.traitOf(rule.key, looksAhead(rule) ? 0 : 1)));
        for (Outcome outcome : outcomes) {
            visit(outcome.found, outcome.errors, (rule, word) -> rule.errors.add(outcome.start + word));
            for (int word : outcome.errors.stream().toArray()) {
                for (int trait : outcome.found.traitsOf(word)) {
                    requirements.getOrDefault(trait, List.of()).stream()
                            .filter(rule -> !isMet(rule, outcome.found, word))
                            .forEach(rule -> rule.errors.add(outcome.start + word));
                }
            }
        }
    }

    private static boolean looksAhead(Candidate rule) {
        return TraitPath.shapeOf(rule.key) == RuleShape.NEEDS_NEXT;
    }

    private static boolean isMet(Candidate requirement, TraitPath path, int word) {
        return looksAhead(requirement)
                ? path.pairHas(word, word + 1, TraitPath.traitOf(requirement.key, 1))
                : path.pairHas(word - 1, word - 1, TraitPath.traitOf(requirement.key, 0));
    }

    private void visit(TraitPath path, BitSet marked, ObjIntConsumer<Candidate> action) {
        path.forEachBreach(marked, (key, word) -> {
            Candidate rule = candidates.get(key);
            if (rule != null) {
                action.accept(rule, word);
            }
        });
    }
}
