package org.fsig.automata;

import static org.fsig.automata.Recognizer.NO_STATE;
import static org.fsig.automata.Recognizer.START;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Intersects an acyclic automaton with any machine, and minimises in the same pass. The product is walked depth
 * first. When all successors of a pair are done, its arcs are looked up in a register of the states made so far, so
 * that only the minimal result has its arcs stored. Linear in the size of the product.
 */
final class AcyclicProduct {
    private static final int UNSEEN = -2;

    private final Dfa dfa;
    private final Recognizer other;
    private final Budget budget;

    /** Most states meet one state of the other machine only. The first one and its result are kept unhashed. */
    private final int[] firstPartner;

    private final int[] firstResult;
    private final PairTable laterPairs = new PairTable();
    private final IntArrayList laterResults = new IntArrayList();

    /** A finished state is a tuple: 1 if final or else 0, then a label and a finished state for each arc. */
    private final TupleTable register = new TupleTable();

    private AcyclicProduct(Dfa dfa, Recognizer other, Budget budget) {
        this.dfa = dfa;
        this.other = other;
        this.budget = budget;
        firstPartner = new int[dfa.stateCount()];
        firstResult = new int[dfa.stateCount()];
        Arrays.fill(firstPartner, NO_STATE);
    }

    static AcyclicDfa intersect(Dfa acyclic, Recognizer other, Budget budget) {
        var product = new AcyclicProduct(acyclic, other, budget);
        product.walk();
        return new AcyclicDfa(product.reversedRegister());
    }

    private void walk() {
        Frame[] stack = new Frame[dfa.stateCount()];
        int depth = 0;
        enter(stack, depth, START, START);
        while (depth >= 0) {
            Frame frame = stack[depth];
            if (frame.arc == dfa.endArc(frame.state)) {
                int result = finish(frame);
                if (--depth >= 0) {
                    follow(stack[depth], result);
                }
                continue;
            }
            int target = dfa.target(frame.arc);
            int partner = other.step(frame.partner, dfa.label(frame.arc));
            int result = partner == NO_STATE ? NO_STATE : visit(target, partner);
            if (result == UNSEEN) {
                enter(stack, ++depth, target, partner);
            } else {
                follow(frame, result);
            }
        }
    }

    /** The finished state of a pair, NO_STATE if it is dead, or UNSEEN. */
    private int visit(int state, int partner) {
        if (firstPartner[state] == partner) {
            return firstResult[state];
        }
        if (firstPartner[state] == NO_STATE) {
            return UNSEEN;
        }
        int pair = laterPairs.intern(state, partner);
        if (pair == laterResults.size()) {
            laterResults.add(UNSEEN);
        }
        return laterResults.getInt(pair);
    }

    private void enter(Frame[] stack, int depth, int state, int partner) {
        if (stack[depth] == null) {
            stack[depth] = new Frame();
        }
        Frame frame = stack[depth];
        frame.state = state;
        frame.partner = partner;
        frame.pair = firstPartner[state] == NO_STATE ? NO_STATE : laterResults.size() - 1;
        frame.arc = dfa.firstArc(state);
        frame.tuple.clear();
        frame.tuple.add(dfa.isFinal(state) && other.isFinal(partner) ? 1 : 0);
        budget.spend(1L + dfa.endArc(state) - frame.arc);
    }

    private void follow(Frame frame, int result) {
        if (result != NO_STATE) {
            frame.tuple.add(dfa.label(frame.arc));
            frame.tuple.add(result);
        }
        frame.arc++;
    }

    private int finish(Frame frame) {
        boolean dead = frame.tuple.size() == 1 && frame.tuple.getInt(0) == 0;
        int result = dead ? NO_STATE : register.intern(frame.tuple);
        if (frame.pair == NO_STATE) {
            firstPartner[frame.state] = frame.partner;
            firstResult[frame.state] = result;
        } else {
            laterResults.set(frame.pair, result);
        }
        budget.hold(register.footprint() + laterPairs.footprint());
        return result;
    }

    /** States are finished after their successors, and the start state last. */
    private Dfa reversedRegister() {
        int last = register.size() - 1;
        if (last < 0) {
            return Dfa.EMPTY;
        }
        var result = new Dfa.Builder();
        for (int state = last; state >= 0; state--) {
            result.addState(register.get(state, 0) == 1);
            for (int i = 1; i < register.length(state); i += 2) {
                result.addArc(register.get(state, i), last - register.get(state, i + 1));
            }
        }
        return result.build();
    }

    /** A pair of states on the current path, with the next arc to try and the tuple so far. */
    private static final class Frame {
        final IntArrayList tuple = new IntArrayList();
        int state;
        int partner;

        /** Its number among the later pairs, or NO_STATE if it is its state's first. */
        int pair;

        int arc;
    }
}
