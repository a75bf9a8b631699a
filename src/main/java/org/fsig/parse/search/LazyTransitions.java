package org.fsig.parse.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;
import org.fsig.automata.Budget;
import org.fsig.automata.PairTable;
import org.fsig.rules.RuleAutomaton;
import org.fsig.rules.ViolationCounter;

/**
 * Takes the {@link LazyPart} of one rule over a whole word in one step, and remembers the step. Segments are given by
 * their classes in the {@link WordTransitions}. Not thread-safe.
 */
final class LazyTransitions {
    private final RuleAutomaton rule;
    private final WordTransitions words;
    private final ViolationCounter counter;

    /** The steps taken so far: a state, and twice the class plus the number of plain boundaries after it. */
    private final PairTable steps = new PairTable();

    private final IntArrayList targets = new IntArrayList();
    private final IntArrayList violations = new IntArrayList();

    LazyTransitions(RuleAutomaton rule, WordTransitions words) {
        this.rule = rule;
        this.words = words;
        // The search has a budget of its own, and each of its steps makes only a few states here.
        counter = Objects.requireNonNull(rule.rule().lazyPart()).start(Budget.unlimited());
    }

    /** The number of the step over a segment, and then over as many plain boundaries as given: none or one. */
    int step(int from, LabelClass labelClass, int plain) {
        int step = steps.intern(from, 2 * labelClass.number + plain);
        if (step == targets.size()) {
            IntArrayList labels = new IntArrayList(labelClass.labels);
            if (plain > 0) {
                labels.add(words.plainBoundary().labels[0]);
            }
            int state = from;
            int sum = 0;
            for (int label : rule.forLazyPart(labels.toIntArray())) {
                state = counter.step(state, label);
                sum += counter.onEntry(state);
            }
            targets.add(state);
            violations.add(sum);
        }
        return step;
    }

    int target(int step) {
        return targets.getInt(step);
    }

    /** Counts the violations that the step makes certain, which for a sentence's last step is all that remain. */
    int violations(int step, boolean last) {
        return violations.getInt(step) + (last ? counter.atEnd(target(step)) : 0);
    }

    /** The violations in a whole sentence. */
    long count(LabelClass[] classes) {
        long sum = 0;
        int state = ViolationCounter.START;
        for (int i = 0; i < classes.length; i++) {
            int step = step(state, classes[i], 0);
            sum += violations(step, i + 1 == classes.length);
            state = target(step);
        }
        return sum;
    }

    /** The memory held, in ints. */
    long footprint() {
        return counter.footprint() + steps.footprint() + 2L * targets.size();
    }
}
