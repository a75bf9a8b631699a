package org.fsig.cfg.trees;

import static org.fsig.automata.Recognizer.NO_STATE;
import static org.fsig.automata.Recognizer.START;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.automata.Numbering;
import org.fsig.automata.PairTable;
import org.fsig.automata.Semiring;

/**
 * Applies at most one movement to a tree, and then all constraints. It is a transducer over the {@link Encoding} whose
 * states are made on demand. It accepts by having a step on {@link Encoding#END}.
 */
final class TreeTransducer {
    private static final int NO_MOVEMENT = -1;
    private static final int UNDECIDED = -2;

    private final List<Movement> movements;
    private final List<TreeRule> constraints;
    private final Budget budget;

    private final Numbering<State> states = new Numbering<>();
    private final Numbering<IntList> outputs = new Numbering<>();
    private final PairTable asked = new PairTable();
    private final List<List<Step>> answers = new ArrayList<>();

    TreeTransducer(List<Movement> movements, List<TreeRule> constraints, Budget budget) {
        this.movements = movements;
        this.constraints = constraints;
        this.budget = budget;
        int[] starts = constraints.stream().mapToInt(unused -> START).toArray();
        states.intern(new State(movements.isEmpty() ? NO_MOVEMENT : UNDECIDED, Movement.BEGINNING, IntList.of(starts)));
    }

    /** Whether the leaves that come out may differ from those that go in. */
    boolean moves() {
        return !movements.isEmpty();
    }

    IntList output(int number) {
        return outputs.get(number);
    }

    List<Step> steps(int state, int label) {
        int question = asked.intern(state, label);
        if (question == answers.size()) {
            answers.add(answer(states.get(state), label));
            budget.hold(4 * asked.footprint() + (long) states.size() * constraints.size());
        }
        return answers.get(question);
    }

    private List<Step> answer(State from, int label) {
        List<Step> steps = new ArrayList<>(1);
        boolean last = label == Encoding.END;
        if (from.movement < 0) {
            constrain(
                    from,
                    NO_MOVEMENT,
                    new Movement.Way(from.progress, last ? IntList.of() : IntList.of(label)),
                    last,
                    steps);
        }
        for (int movement = 0; movement < movements.size(); movement++) {
            if (from.movement == movement || from.movement == UNDECIDED) {
                for (Movement.Way way : movements.get(movement).read(from.progress, label, budget)) {
                    constrain(from, movement, way, last, steps);
                }
            }
        }
        return steps;
    }

    /**
     * Runs the constraints over the output. A soft constraint that has failed stays in its failed state, and its cost
     * is added at the end.
     */
    private void constrain(State from, int movement, Movement.Way way, boolean last, List<Step> steps) {
        var next = new IntArrayList();
        double broken = 0;
        for (TreeRule rule : constraints) {
            int state = from.constraints.getInt(next.size());
            for (int label : way.output()) {
                state = state == NO_STATE ? NO_STATE : rule.dfa().step(state, rule.classOf(label));
            }
            broken += state == NO_STATE || (last && !rule.dfa().isFinal(state)) ? rule.cost() : 0;
            next.add(state);
        }
        budget.spend(constraints.size());
        if (broken != Semiring.NO_PATH) {
            double fee = movement == NO_MOVEMENT ? 0 : movements.get(movement).cost();
            int target = states.intern(new State(movement, way.target(), next));
            steps.add(new Step(target, outputs.intern(way.output()), last ? broken + fee : 0));
        }
    }

    /** A transition. Its output is a number to pass to {@link #output}. */
    record Step(int target, int output, double cost) {}

    private record State(int movement, Movement.State progress, IntList constraints) {}
}
