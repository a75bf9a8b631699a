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

    /** Just having a rule takes about this part of the time that applying it in a search does. */
    private static final double UPKEEP = 0.005;

    /** A rule that a penalty pushes below this is held up only by noise. */
    private static final double MIN_COST_UNDER_PENALTY = 0.3;

    /** The passes in which a penalty chooses the rules. */
    private static final int CHOOSING_EPOCHS = 2;

    private final List<Rule> rules;
    private final StagedParser parser;
    private final BitSet fixed = new BitSet();
    private final Random random = new Random(1);
    private final double[] costs;
    private final double[] squares;

    /** Starts from the costs that the grammar has. Hard rules, and those that are not to be learnt, keep theirs. */
    public CostFitter(RuleSet grammar, Predicate<Rule> isLearnt, long cacheBytes) {
        rules = grammar.rules();
        parser = new StagedParser(grammar, 0, cacheBytes);
        costs = rules.stream().mapToDouble(Rule::cost).toArray();
        squares = new double[costs.length];
        for (int number = 0; number < costs.length; number++) {
            fixed.set(number, rules.get(number).isHard() || !isLearnt.test(rules.get(number)));
        }
    }

    /**
     * Fixes at 0 the cost of each rule that is not worth its time. It fits with an L1 penalty, which a rule pays for
     * each word of the sentences whose search must apply it. The other costs come out too low, so {@link #fit} is next.
     *
     * @param penalty the mistakes that a rule must prevent for each thousand of those words
     */
    public void choose(List<Exercise> exercises, double penalty, Consumer<String> messages) {
        train(exercises, CHOOSING_EPOCHS, penalty / 1000, message -> messages.accept("choosing rules, " + message));
        for (int rule = fixed.nextClearBit(0); rule < costs.length; rule = fixed.nextClearBit(rule + 1)) {
            if (costs[rule] < MIN_COST_UNDER_PENALTY) {
                costs[rule] = 0;
                fixed.set(rule);
            }
        }
    }

    /** A cost for each rule of the grammar, after so many passes over the exercises. */
    public double[] fit(List<Exercise> exercises, int epochs, Consumer<String> messages) {
        train(exercises, epochs, 0, messages);
        return costs.clone();
    }

    private void train(List<Exercise> exercises, int epochs, double penalty, Consumer<String> messages) {
        List<Exercise> order = new ArrayList<>(exercises);
        long words = order.stream()
                .mapToLong(exercise -> exercise.gold().words().size())
                .sum();
        long unaveraged = (long) epochs * order.size() / 2;
        double[] sums = new double[costs.length];
        long summed = 0;
        Arrays.fill(squares, 0);
        for (int epoch = 1; epoch <= epochs; epoch++) {
            Collections.shuffle(order, random);
            double loss = 0;
            for (Exercise exercise : order) {
                loss += learnFrom(exercise, penalty);
                if (unaveraged-- <= 0) {
                    Arrays.setAll(sums, rule -> sums[rule] + costs[rule]);
                    summed++;
                }
            }
            messages.accept(
                    String.format(Locale.ROOT, "epoch %d of %d: loss %.4f a word", epoch, epochs, loss / words));
        }
        for (int rule = fixed.nextClearBit(0); rule < costs.length; rule = fixed.nextClearBit(rule + 1)) {
            costs[rule] = sums[rule] / summed;
        }
    }

    private double learnFrom(Exercise exercise, double penalty) {
        Exercise.Attempt attempt = exercise.attempt(parser.withCosts(costs), MARGIN);
        if (attempt.loss() > 0) {
            int[] found = parser.violations(attempt.found());
            int[] right = parser.violations(attempt.right());
            if (isViolation(attempt, found, right)) {
                update(found, right);
            }
        }
        if (penalty > 0) {
            penalise(attempt.applied(), penalty * exercise.gold().words().size());
        }
        return attempt.loss();
    }

    /** A strict rule has no upkeep to pay, since it stays in the grammar anyway. */
    private void penalise(BitSet applied, double penalty) {
        for (int rule = fixed.nextClearBit(0); rule < costs.length; rule = fixed.nextClearBit(rule + 1)) {
            step(
                    rule,
                    -penalty * ((applied.get(rule) ? 1 : 0) + (rules.get(rule).strict() ? 0 : UPKEEP)));
        }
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
                step(rule, excess);
            }
        }
    }

    private void step(int rule, double gradient) {
        costs[rule] = Math.max(0, costs[rule] + RATE * gradient / Math.sqrt(PRIOR_STEPS + squares[rule]));
    }
}
