package org.fsig;

import org.fsig.cfg.loading.MethodChoice;
import org.fsig.cfg.loading.MethodName;

/**
 * A way to turn a context-free grammar into an automaton. All are exact on a grammar that is not self-embedding. A
 * greater parameter gives a closer and larger automaton. Start with {@code rtn(1)}.
 */
public final class ApproximationMethod {
    final MethodChoice choice;

    private ApproximationMethod(MethodChoice choice) {
        this.choice = choice;
    }

    private static ApproximationMethod of(MethodName name) {
        return new ApproximationMethod(new MethodChoice(name));
    }

    private static ApproximationMethod of(MethodName name, int number, String meaning) {
        ApiErrors.requireAtLeast(name.min(), number, meaning);
        return new ApproximationMethod(new MethodChoice(name, number));
    }

    /** {@return the method that refuses a self-embedding grammar} */
    public static ApproximationMethod exact() {
        return of(MethodName.EXACT);
    }

    /**
     * {@return a superset, by a transition network that remembers its last calls}
     *
     * @param depth one more than the number of calls that it remembers, at least 1
     */
    public static ApproximationMethod rtn(int depth) {
        return of(MethodName.RTN, depth, "depth");
    }

    /** {@return a superset in which the parts of every rule are visited in order} */
    public static ApproximationMethod calculus() {
        return of(MethodName.CALCULUS);
    }

    /** {@return a superset, by LR(0) stacks that are cut back where a state repeats} */
    public static ApproximationMethod pereiraWright() {
        return of(MethodName.PEREIRA_WRIGHT);
    }

    /**
     * {@return a superset, by the tops of LR(0) stacks}
     *
     * @param depth the number of states that are kept of a stack, at least 1
     */
    public static ApproximationMethod lr(int depth) {
        return of(MethodName.LR, depth, "depth");
    }

    /**
     * {@return a superset, by the runs of symbols that can occur}
     *
     * @param length the length of the runs, at least 1
     */
    public static ApproximationMethod ngram(int length) {
        return of(MethodName.NGRAM, length, "length");
    }

    /** {@return a subset that forbids just self-embedding} */
    public static ApproximationMethod subsetSpine() {
        return of(MethodName.SUBSET_SPINE);
    }

    /**
     * {@return a subset that allows some self-embedding}
     *
     * @param depth the number of rules along a spine, 0 or more, that may be neither left- nor right-recursive
     */
    public static ApproximationMethod subset(int depth) {
        return of(MethodName.SUBSET, depth, "depth");
    }

    /**
     * {@return a subset, by a left-corner parser with a bounded stack}
     *
     * @param depth the height of the stack, at least 1
     */
    public static ApproximationMethod leftCorner(int depth) {
        return of(MethodName.LEFT_CORNER, depth, "depth");
    }

    /**
     * {@return this method, below some levels of self-embedding that are kept exact}
     *
     * @param levels the number of exact levels, 0 or more
     */
    public ApproximationMethod unfolding(int levels) {
        ApiErrors.requireAtLeast(0, levels, "number of levels");
        return new ApproximationMethod(
                new MethodChoice(choice.name(), choice.number(), choice.strict(), choice.unfold() + levels));
    }
}
