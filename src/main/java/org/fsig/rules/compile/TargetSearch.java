package org.fsig.rules.compile;

import static org.fsig.automata.Recognizer.NO_STATE;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.BitSet;
import org.fsig.automata.lazy.Pairs;
import org.fsig.rules.RuleAutomaton;
import org.jspecify.annotations.Nullable;

/** The search for one {@link CompiledQuery.Target} in one reading. Not thread-safe. */
final class TargetSearch {
    /** The number of symbols from which a failed attempt is remembered. That keeps the search linear. */
    private static final int LONG_FAILURE = 16;

    /** The automata of a target. A context is null if it always holds. */
    record Automata(
            @Nullable RuleAutomaton before,
            RuleAutomaton centre,
            @Nullable RuleAutomaton after) {}

    private final Automata target;
    private final RuleAutomaton centre;
    private final FramedReading reading;

    private final BitSet leftContexts = new BitSet(0);
    private final BitSet triedEnds = new BitSet(0);
    private final BitSet rightContexts = new BitSet(0);

    /** Pairs of a position and a state from which no match is reached. */
    private final LongOpenHashSet hopeless = new LongOpenHashSet(0);

    TargetSearch(Automata target, FramedReading reading) {
        this.target = target;
        this.reading = reading;
        centre = target.centre;
        RuleAutomaton before = target.before;
        if (before != null) {
            for (int at = 0, state = reading.enter(before, 0); state != NO_STATE; at++) {
                leftContexts.set(at, reading.canEnd(before, state, at));
                state = reading.step(before, state, at);
            }
        }
    }

    /** Whether a match from the start ends at a position from {@code first} to {@code last}. */
    boolean endsBetween(int start, int first, int last) {
        for (int at = start, state = enter(start); state != NO_STATE; at++) {
            if (at >= first && endsAt(state, at)) {
                return true;
            }
            state = at < last ? reading.step(centre, state, at) : NO_STATE;
        }
        return false;
    }

    /** Adds the length of each match from the start. */
    void addLengths(int start, BitSet lengths) {
        for (int at = start, state = enter(start); state != NO_STATE; at++) {
            if (endsAt(state, at)) {
                lengths.set(at - start);
            }
            state = reading.step(centre, state, at);
        }
    }

    /** Adds the positions at which a match from any start ends. */
    void addAllEnds(BitSet ends) {
        var states = new BitSet();
        var next = new BitSet();
        for (int at = 0; at <= reading.size(); at++) {
            addState(states, enter(at));
            for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
                if (endsAt(state, at)) {
                    ends.set(at);
                }
                addState(next, reading.step(centre, state, at));
            }
            states.clear();
            states.or(next);
            next.clear();
        }
    }

    private static void addState(BitSet states, int state) {
        if (state != NO_STATE) {
            states.set(state);
        }
    }

    /** The end of the longest match, or the start if there is none. */
    int longestEnd(int start) {
        int end = start;
        var sinceMatch = new LongArrayList();
        for (int at = start, state = enter(start); state != NO_STATE; at++) {
            state = reading.step(centre, state, at);
            if (state == NO_STATE || hopeless.contains(Pairs.of(at, state))) {
                break;
            }
            sinceMatch.add(Pairs.of(at, state));
            if (endsAt(state, at + 1)) {
                end = at + 1;
                sinceMatch.clear();
            }
        }
        if (sinceMatch.size() >= LONG_FAILURE) {
            hopeless.addAll(sinceMatch);
        }
        return end;
    }

    private int enter(int start) {
        return target.before == null || leftContexts.get(start) ? reading.enter(centre, start) : NO_STATE;
    }

    private boolean endsAt(int state, int position) {
        return reading.canEnd(centre, state, position) && hasRightContext(position);
    }

    private boolean hasRightContext(int end) {
        RuleAutomaton after = target.after;
        if (after != null && !triedEnds.get(end)) {
            triedEnds.set(end);
            int state = reading.enter(after, end);
            for (int at = end; state != NO_STATE && !reading.canEnd(after, state, at); at++) {
                state = reading.step(after, state, at);
            }
            rightContexts.set(end, state != NO_STATE);
        }
        return after == null || rightContexts.get(end);
    }
}
