package org.fsig.automata;

/** Accepts what two machines both accept. Its states are made as they are reached, so it is not thread-safe. */
public final class Intersection implements Recognizer {
    private final Recognizer left;
    private final Recognizer right;
    private final PairTable pairs = new PairTable();

    /** Intersects two machines. The right one is run only where the left one goes on, so pass the costlier second. */
    public Intersection(Recognizer left, Recognizer right) {
        this.left = left;
        this.right = right;
        pairs.intern(START, START);
    }

    @Override
    public int step(int state, int label) {
        int first = left.step(leftState(state), label);
        int second = first == NO_STATE ? NO_STATE : right.step(rightState(state), label);
        return second == NO_STATE ? NO_STATE : pairs.intern(first, second);
    }

    @Override
    public boolean isFinal(int state) {
        return left.isFinal(leftState(state)) && right.isFinal(rightState(state));
    }

    public int leftState(int state) {
        return pairs.left(state);
    }

    public int rightState(int state) {
        return pairs.right(state);
    }
}
