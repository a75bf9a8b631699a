package org.fsig.automata;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Minimises in O(m log n) for m arcs and n states, whatever the size of the alphabet, by refining a partition of the
 * states and one of the arcs against each other (Valmari and Lehtinen 2008).
 */
public final class Minimizer {
    private static final int DEAD = 0;
    private static final int LIVE = 1;
    private static final int FINAL = 2;

    private final Dfa dfa;
    private final int[] sources;
    private final Buckets incoming;

    private Minimizer(Dfa dfa) {
        this.dfa = dfa;
        sources = new int[dfa.arcCount()];
        int[] targets = new int[dfa.arcCount()];
        for (int state = 0; state < dfa.stateCount(); state++) {
            Arrays.fill(sources, dfa.firstArc(state), dfa.endArc(state), state);
        }
        Arrays.setAll(targets, dfa::target);
        incoming = Buckets.of(targets, dfa.stateCount());
    }

    /** The minimal automaton, with no dead or unreachable state, numbered breadth first. */
    public static Dfa minimize(Dfa dfa, Budget budget) {
        return new Minimizer(dfa).run(budget);
    }

    private Dfa run(Budget budget) {
        int[] kinds = stateKinds();
        if (kinds[Recognizer.START] == DEAD) {
            return Dfa.EMPTY;
        }
        var states = new Partition(kinds, FINAL + 1);
        Partition arcs = liveArcsByLabel(kinds);
        int stateBlock = 0;
        for (int arcBlock = 0; arcBlock < arcs.blockCount(); arcBlock++) {
            if (kinds[dfa.target(arcs.element(arcs.first(arcBlock)))] != DEAD) {
                budget.spend(arcs.end(arcBlock) - arcs.first(arcBlock));
                for (int i = arcs.first(arcBlock); i < arcs.end(arcBlock); i++) {
                    states.mark(sources[arcs.element(i)]);
                }
                states.split();
            }
            for (; stateBlock < states.blockCount(); stateBlock++) {
                for (int i = states.first(stateBlock); i < states.end(stateBlock); i++) {
                    markIncoming(states.element(i), arcs);
                }
                arcs.split();
            }
        }
        return quotient(states, kinds);
    }

    private void markIncoming(int state, Partition arcs) {
        for (int i = incoming.starts[state]; i < incoming.starts[state + 1]; i++) {
            arcs.mark(incoming.items[i]);
        }
    }

    private int[] stateKinds() {
        int[] kinds = new int[dfa.stateCount()];
        var pending = new IntArrayList();
        for (int state = 0; state < kinds.length; state++) {
            if (dfa.isFinal(state)) {
                kinds[state] = FINAL;
                pending.add(state);
            }
        }
        while (!pending.isEmpty()) {
            int state = pending.popInt();
            for (int i = incoming.starts[state]; i < incoming.starts[state + 1]; i++) {
                int source = sources[incoming.items[i]];
                if (kinds[source] == DEAD) {
                    kinds[source] = LIVE;
                    pending.add(source);
                }
            }
        }
        return kinds;
    }

    /** Arcs into dead states count as missing, and share one block that splits nothing. */
    private Partition liveArcsByLabel(int[] kinds) {
        int[] keys = new int[dfa.arcCount()];
        int highest = 0;
        for (int arc = 0; arc < keys.length; arc++) {
            keys[arc] = kinds[dfa.target(arc)] == DEAD ? 0 : dfa.label(arc) + 1;
            highest = Math.max(highest, keys[arc]);
        }
        return new Partition(keys, highest + 1);
    }

    private Dfa quotient(Partition states, int[] kinds) {
        int[] numbers = new int[states.blockCount()];
        Arrays.fill(numbers, Recognizer.NO_STATE);
        numbers[states.blockOf(Recognizer.START)] = Recognizer.START;
        IntArrayList representatives = IntArrayList.of(Recognizer.START);
        var result = new Dfa.Builder();
        for (int next = 0; next < representatives.size(); next++) {
            int state = representatives.getInt(next);
            result.addState(dfa.isFinal(state));
            for (int arc = dfa.firstArc(state); arc < dfa.endArc(state); arc++) {
                int target = dfa.target(arc);
                if (kinds[target] == DEAD) {
                    continue;
                }
                int block = states.blockOf(target);
                if (numbers[block] == Recognizer.NO_STATE) {
                    numbers[block] = representatives.size();
                    representatives.add(target);
                }
                result.addArc(dfa.label(arc), numbers[block]);
            }
        }
        return result.build();
    }
}
