package org.fsig.training.induction;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fsig.parse.search.staged.StagedParser;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;
import org.fsig.training.fitting.Exercise;
import org.fsig.training.induction.RuleCandidates.Candidate;

/**
 * Proposes rules for the errors that a grammar leaves on a treebank. It takes the most significant {@linkplain
 * RuleCandidates candidate} again and again, and discounts the errors that earlier choices meet, so that one mistake
 * does not get a rule in each of its guises.
 */
public final class ErrorInducer {
    /** A wrong parse counts if it comes this close to the right one for each of its mistakes. */
    private static final double NEAR_MISS = 0.5;

    /** The share of the errors that a rule meets which it is taken to mend. */
    private static final double MENDED = 0.6;

    /** A rule costs this fraction of its log odds, since several new ones often meet one error. */
    private static final double SHARE_OF_THE_ODDS = 0.5;

    private final WordTraits traits;
    private final Set<String> labels = new HashSet<>();
    private final Set<String> claims = new HashSet<>();

    private ErrorInducer(List<Exercise> exercises, RuleSet grammar) {
        traits = new WordTraits(exercises.stream().map(Exercise::gold).toList());
        for (Rule rule : grammar.rules()) {
            labels.add(rule.name());
            claims.add(rule.comment().replaceFirst(" Broken .*", ""));
        }
    }

    /** The source of at most so many rules that the grammar lacks, each with its evidence. */
    public static String rulesFor(List<Exercise> exercises, RuleSet grammar, int most, long cacheBytes) {
        var inducer = new ErrorInducer(exercises, grammar);
        var parser = new StagedParser(grammar, 0, cacheBytes);
        List<RuleCandidates.Outcome> outcomes = new ArrayList<>();
        int start = 0;
        for (Exercise exercise : exercises) {
            Exercise.Attempt attempt = exercise.attempt(parser, NEAR_MISS);
            var found = new TraitPath(attempt.found(), inducer.traits);
            var right = new TraitPath(attempt.right(), inducer.traits);
            outcomes.add(new RuleCandidates.Outcome(found, right, found.differencesFrom(right), start));
            start += right.length();
        }
        // Rules about the same words stand together, which also makes them faster to apply.
        return inducer.choose(RuleCandidates.in(outcomes), most).stream()
                .sorted(Comparator.comparing((Candidate rule) -> TraitPath.shapeOf(rule.key))
                        .thenComparing(inducer::claimOf))
                .map(inducer::sourceOf)
                .collect(Collectors.joining());
    }

    /** A score only falls, so it is brought up to date when its candidate comes first. */
    private List<Candidate> choose(List<Candidate> candidates, int most) {
        record Rated(Candidate rule, double score) {}
        var queue = new PriorityQueue<Rated>(
                Comparator.comparingDouble((Rated rated) -> -rated.score).thenComparingLong(rated -> rated.rule.key));
        candidates.stream()
                .filter(rule -> !claims.contains(claimOf(rule)))
                .forEach(rule -> queue.add(new Rated(rule, rule.score(0))));
        var mended = new Int2DoubleOpenHashMap();
        List<Candidate> chosen = new ArrayList<>();
        while (chosen.size() < most && !queue.isEmpty()) {
            Rated first = queue.remove();
            Candidate rule = first.rule;
            double score =
                    rule.score(rule.errors.intStream().mapToDouble(mended::get).sum());
            if (score >= first.score) {
                chosen.add(rule);
                double share = MENDED * Math.min(1, (rule.found - rule.right) / (double) rule.errors.size());
                rule.errors.forEach((int word) -> mended.addTo(word, share * (1 - mended.get(word))));
            } else if (score >= RuleCandidates.MIN_SCORE) {
                queue.add(new Rated(rule, score));
            }
        }
        return chosen;
    }

    private List<String> patternsOf(Candidate rule) {
        return IntStream.range(0, 3)
                .mapToObj(word -> traits.patternOf(TraitPath.traitOf(rule.key, word)))
                .toList();
    }

    private String claimOf(Candidate rule) {
        return TraitPath.shapeOf(rule.key).claim(patternsOf(rule));
    }

    private String sourceOf(Candidate rule) {
        RuleShape shape = TraitPath.shapeOf(rule.key);
        String stem = shape.label(patternsOf(rule));
        String label = stem;
        for (int number = 2; !labels.add(label); number++) {
            label = stem + "-" + number;
        }
        return String.format(
                Locale.ROOT,
                "\n# %s Broken %d times by the parses, and %d by the treebank.\n%s: %s %%cost %.2f each ;\n",
                claimOf(rule),
                rule.found,
                rule.right,
                label,
                shape.expression(patternsOf(rule)),
                SHARE_OF_THE_ODDS * Math.log((rule.found + 2.0) / (rule.right + 2.0)));
    }
}
