package org.fsig.cfg.constraints;

import static org.fsig.automata.Recognizer.START;
import static org.fsig.automata.Semiring.NO_PATH;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.stream.IntStream;
import org.fsig.automata.Budget;
import org.fsig.automata.PairTable;
import org.fsig.automata.Recognizer;
import org.fsig.automata.lazy.Pairs;
import org.fsig.rules.LazyPart;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleAutomaton;
import org.fsig.rules.RuleSet;
import org.fsig.rules.ViolationCounter;
import org.jspecify.annotations.Nullable;

/** Runs one rule over {@linkplain ChoiceTable choices}, and counts how often it is broken. Not thread-safe. */
public final class RuleStepper {
    /** The state of the rule's automaton once it has rejected, and that violation has been counted. */
    private static final int BROKEN = Recognizer.NO_STATE;

    private final int number;
    private final RuleAutomaton automaton;
    private final ChoiceTable choices;
    private final @Nullable ViolationCounter counter;

    /** The states of a rule that has a counter: pairs of the automaton's state and the counter's. */
    private final PairTable states = new PairTable();

    private RuleStepper(int number, RuleAutomaton automaton, ChoiceTable choices) {
        this.number = number;
        this.automaton = automaton;
        this.choices = choices;
        LazyPart lazyPart = automaton.rule().lazyPart();
        // The caller charges for each step, and holds the footprint.
        counter = lazyPart == null ? null : lazyPart.start(Budget.unlimited());
        states.intern(START, ViolationCounter.START);
    }

    /** A stepper for each rule that binds or costs something. The table must be of the same rules. */
    public static List<RuleStepper> of(RuleSet rules, ChoiceTable choices) {
        return IntStream.range(0, rules.singles().size())
                .mapToObj(number -> new RuleStepper(number, rules.singles().get(number), choices))
                .filter(stepper -> stepper.price() > 0)
                .toList();
    }

    Rule rule() {
        return automaton.rule();
    }

    /** The cost of a violation, which is infinite for a hard or strict rule. */
    double price() {
        return rule().strict() ? NO_PATH : rule().cost();
    }

    /** The cost of so many violations. A count near its cap is that of a wrong guess, which no path may rest on. */
    double costOf(int violations) {
        return violations == 0 ? 0 : violations > ViolationCounter.MAX_COUNT / 2 ? NO_PATH : violations * price();
    }

    /** The {@linkplain ViolationCounter#guesses guesses} for a state, each as {@link #step} gives a move. */
    long[] guesses(int state) {
        ViolationCounter counting = counter;
        return counting == null
                ? new long[0]
                : counting.guesses(states.right(state))
                        .intStream()
                        .mapToLong(guess -> Pairs.of(states.intern(states.left(state), guess), counting.onEntry(guess)))
                        .toArray();
    }

    /** The next state and the violations that became certain, as one of {@link Pairs}. */
    long step(int state, int choice) {
        int[] labels = choices.labelsOf(choice, number);
        int from = counter == null ? state : states.left(state);
        int to = from == BROKEN ? BROKEN : automaton.run(from, labels);
        int violations = to == BROKEN && from != BROKEN ? 1 : 0;
        if (counter == null) {
            return Pairs.of(to, violations);
        }
        int counted = states.right(state);
        for (int label : automaton.forLazyPart(labels)) {
            counted = counter.step(counted, label);
            violations = Math.min(ViolationCounter.MAX_COUNT, violations + counter.onEntry(counted));
        }
        return Pairs.of(states.intern(to, counted), violations);
    }

    /** The violations that are added if the reading ends in the state. */
    int atEnd(int state) {
        int own = counter == null ? state : states.left(state);
        return (own == BROKEN || automaton.isFinal(own) ? 0 : 1)
                + (counter == null ? 0 : counter.atEnd(states.right(state)));
    }

    /** Whether the choices break the rule, as a whole reading or else as the beginning of one. */
    boolean isBrokenBy(IntList path, boolean isWhole) {
        int state = START;
        for (int i = 0; i < path.size(); i++) {
            long move = step(state, path.getInt(i));
            if (Pairs.second(move) > 0) {
                return true;
            }
            state = Pairs.first(move);
        }
        return isWhole && atEnd(state) > 0;
    }

    long footprint() {
        return counter == null ? 0 : counter.footprint() + states.footprint();
    }
}
