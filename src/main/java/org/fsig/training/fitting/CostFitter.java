package org.fsig.training.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.fsig.parse.search.staged.StagedParser;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;

/**
 * Learns the costs of soft rules by a structured perceptron with a margin. A rule that a wrong parse breaks more often
 * than the right one becomes dearer, and the other way round. Steps shrink as in AdaGrad (Duchi and others 2011), costs
 * stay at 0 or above, and the result is an average over the later steps. It is deterministic.
 */
public final class CostFitter {
    /** The right parse should win by this much for each mistake of a rival. */
    private static final double MARGIN = 1;

    private static final double RATE = 0.35;

    /** Damps a rule's first steps, as if it had already taken so many. */
    private static final double PRIOR_STEPS = 2;

    private final StagedParser parser;
    private final BitSet fixed;
    private final double[] costs;
    private final double[] squares;
    private final double[] sums;
    private long summed;

    /** Starts from the costs that the grammar has. Hard rules, and those that are not to be learnt, keep theirs. */
    public CostFitter(RuleSet grammar, Predicate<Rule> isLearnt, long cacheBytes) {
        parser = new StagedParser(grammar, 0, cacheBytes);
        costs = grammar.rules().stream().mapToDouble(Rule::cost).toArray();
        squares = new double[costs.length];
        sums = new double[costs.length];
        fixed = new BitSet();
        for (int number = 0; number < costs.length; number++) {
            Rule rule = grammar.rules().get(number);
            fixed.set(number, rule.isHard() || !isLearnt.test(rule));
        }
    }

    /** A cost for each rule of the grammar, after so many passes over the exercises. */
    public double[] fit(List<Exercise> exercises, int epochs, Consumer<String> messages) {
        List<Exercise> order = new ArrayList<>(exercises);
        long words = order.stream()
                .mapToLong(exercise -> exercise.gold().words().size())
                .sum();
        long unaveraged = (long) epochs * order.size() / 2;
        var random = new Random(1);
        for (int epoch = 1; epoch <= epochs; epoch++) {
            Collections.shuffle(order, random);
            double loss = 0;
            for (Exercise exercise : order) {
                loss += learnFrom(exercise);
                if (unaveraged-- <= 0) {
                    Arrays.setAll(sums, rule -> sums[rule] + costs[rule]);
                    summed++;
                }
            }
            messages.accept(
                    String.format(Locale.ROOT, "epoch %d of %d: loss %.4f a word", epoch, epochs, loss / words));
        }
        return Arrays.stream(sums).map(sum -> sum / summed).toArray();
    }

    private double learnFrom(Exercise exercise) {
        Exercise.Attempt attempt = exercise.attempt(parser.withCosts(costs), MARGIN);
        if (attempt.loss() > 0) {
            int[] found = parser.violations(attempt.found());
            int[] right = parser.violations(attempt.right());
            if (isViolation(attempt, found, right)) {
                update(found, right);
            }
        }
        return attempt.loss();
    }

    /**
     * Whether the costs are to blame for a wrong parse. If the right one wins by the margin, the beam only missed it,
     * and learning from that would raise costs without end (Huang and others 2012).
     */
    private boolean isViolation(Exercise.Attempt attempt, int[] found, int[] right) {
        double lead = attempt.extraWeight();
        for (int rule = 0; rule < costs.length; rule++) {
            if (Double.isFinite(costs[rule])) {
                lead += costs[rule] * (found[rule] - right[rule]);
            } else if (found[rule] > 0 || right[rule] > 0) {
                return false;
            }
        }
        return lead < MARGIN * attempt.loss();
    }

    private void update(int[] found, int[] right) {
        for (int rule = 0; rule < costs.length; rule++) {
            double excess = found[rule] - right[rule];
            if (excess != 0 && !fixed.get(rule)) {
                squares[rule] += excess * excess;
                costs[rule] = Math.max(0, costs[rule] + RATE * excess / Math.sqrt(PRIOR_STEPS + squares[rule]));
            }
        }
    }
}
