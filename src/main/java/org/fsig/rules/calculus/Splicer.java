package org.fsig.rules.calculus;

import static org.fsig.automata.Recognizer.NO_STATE;
import static org.fsig.automata.Recognizer.START;
import static org.fsig.rules.calculus.Frame.AT_EDGE;
import static org.fsig.rules.calculus.Frame.IN_WORD;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.Minimizer;
import org.fsig.automata.TupleTable;

/**
 * Concatenates framed automata, by a subset construction that looks one symbol ahead and one behind. Where one part
 * ends and the next starts, their marks are not read but checked against the symbols on either side of the joint.
 * Exponential at worst; the budget counts every arc that is followed.
 */
final class Splicer {
    /** The side of a test, before which no part can end. */
    private static final int NO_JOINT = 2;

    private static final int END = 1;

    private final Frame frame;
    private final Budget budget;
    private final Dfa[] parts;
    private final boolean repeats;

    /** The states of all parts are numbered in a row, as threads. This holds the first thread of each part. */
    private final int[] offsets;

    private final int[] partOf;

    /** For each thread, a bit for each mark on which its part can end. */
    private final byte[] endings;

    /** For each label, the mark that it makes on the right of a joint before it, or {@link #NO_JOINT}. */
    private final int[] sides;

    /** The thread that accepts whatever follows, and so makes all others needless; or {@code NO_STATE}. */
    private final int absorbing;

    /** The states of the result. After the start and the end, each is its sorted threads and the mark on its left. */
    private final TupleTable subsets = new TupleTable();

    /** The threads that each label leads to from the current subset, and the labels that have any. */
    private final IntArrayList[] moves;

    private final IntArrayList labels = new IntArrayList();

    /** A part has been entered at the current joint if its element equals {@link #joint}. */
    private final long[] entered;

    private long joint;

    private Splicer(Frame frame, List<Dfa> parts, boolean repeats, Budget budget) {
        this.frame = frame;
        this.budget = budget;
        this.parts = parts.toArray(new Dfa[0]);
        this.repeats = repeats;
        offsets = new int[parts.size() + 1];
        for (int part = 0; part < parts.size(); part++) {
            offsets[part + 1] = offsets[part] + parts.get(part).stateCount();
            budget.hold(2L * offsets[part + 1]);
        }
        partOf = new int[offsets[parts.size()]];
        endings = new byte[partOf.length];
        for (int part = 0; part < parts.size(); part++) {
            for (int state = START + 1; state < parts.get(part).stateCount(); state++) {
                partOf[offsets[part] + state] = part;
                for (int side = AT_EDGE; side <= IN_WORD; side++) {
                    if (parts.get(part).step(state, frame.marks[side]) != NO_STATE) {
                        endings[offsets[part] + state] |= (byte) (1 << side);
                    }
                }
            }
        }
        sides = new int[frame.roles.length];
        Arrays.setAll(sides, label -> switch (frame.roles[label]) {
            case BOUNDARY -> AT_EDGE;
            case WORD_SYMBOL -> IN_WORD;
            case MARKER -> label - frame.marker(AT_EDGE);
            case TEST, CASELESS_TEST -> NO_JOINT;
            case MARK -> -1;
        });
        moves = new IntArrayList[sides.length];
        Arrays.setAll(moves, label -> new IntArrayList());
        entered = new long[parts.size()];
        absorbing = findAbsorbing();
    }

    /** The minimal automaton of one or more parts in a row. */
    static Dfa sequence(Frame frame, List<Dfa> parts, Budget budget) {
        return new Splicer(frame, parts, false, budget).build();
    }

    /** The minimal automaton of one or more copies of a part. */
    static Dfa plus(Frame frame, Dfa part, Budget budget) {
        return new Splicer(frame, List.of(part), true, budget).build();
    }

    private int findAbsorbing() {
        Dfa last = parts[parts.length - 1];
        for (int state = START + 1; state < last.stateCount(); state++) {
            int loops = 0;
            for (int arc = last.firstArc(state); arc < last.endArc(state); arc++) {
                loops += last.target(arc) == state ? 1 : 0;
            }
            int thread = offsets[parts.length - 1] + state;
            if (loops == frame.classes.count() - 2 && endings[thread] == 3) {
                return thread;
            }
        }
        return NO_STATE;
    }

    private Dfa build() {
        subsets.intern(IntArrayList.of());
        subsets.intern(IntArrayList.of(NO_STATE));
        var result = new Dfa.Builder().addState(false);
        for (int side = AT_EDGE; side <= IN_WORD; side++) {
            int first = parts[0].step(START, frame.marks[side]);
            if (first != NO_STATE) {
                result.addArc(frame.marks[side], subsets.intern(IntArrayList.of(first, side)));
            }
        }
        result.addState(true);
        for (int subset = END + 1; subset < subsets.size(); subset++) {
            expand(subset, result.addState(false));
            budget.hold(subsets.footprint() + result.footprint());
        }
        return Minimizer.minimize(result.build(), budget);
    }

    private void expand(int subset, Dfa.Builder result) {
        int threads = subsets.length(subset) - 1;
        int left = subsets.get(subset, threads);
        for (int i = 0; i < threads; i++) {
            follow(subsets.get(subset, i), 1 << AT_EDGE | 1 << IN_WORD | 1 << NO_JOINT);
        }
        for (int right = AT_EDGE; right <= IN_WORD; right++) {
            joint++;
            boolean accepts = false;
            for (int i = 0; i < threads; i++) {
                accepts |= crossJoints(subsets.get(subset, i), left, right);
            }
            if (accepts) {
                labels.add(frame.marks[right]);
            }
        }
        Arrays.sort(labels.elements(), 0, labels.size());
        for (int i = 0; i < labels.size(); i++) {
            int label = labels.getInt(i);
            boolean isSymbol = label < frame.classes.count() && sides[label] != NO_JOINT;
            result.addArc(label, sides[label] < 0 ? END : take(moves[label], isSymbol ? sides[label] : left));
        }
        labels.clear();
    }

    /** Goes on from a thread into the parts that can start here, and says whether the last part can end here. */
    private boolean crossJoints(int from, int left, int right) {
        boolean accepts = false;
        for (int thread = from; (endings[thread] & 1 << right) != 0; ) {
            int part = (partOf[thread] + 1) % parts.length;
            accepts |= part == 0;
            int first = parts[part].step(START, frame.marks[left]);
            if ((part == 0 && !repeats) || entered[part] == joint || first == NO_STATE) {
                break;
            }
            entered[part] = joint;
            thread = offsets[part] + first;
            follow(thread, 1 << right);
        }
        return accepts;
    }

    /** Adds the moves of a thread on the labels whose sides have their bits in the mask. */
    private void follow(int thread, int mask) {
        int offset = offsets[partOf[thread]];
        Dfa part = parts[partOf[thread]];
        int first = part.firstArc(thread - offset);
        int end = part.endArc(thread - offset);
        for (int arc = first; arc < end; arc++) {
            int label = part.label(arc);
            if (sides[label] >= 0 && (mask & 1 << sides[label]) != 0) {
                if (moves[label].isEmpty()) {
                    labels.add(label);
                }
                moves[label].add(offset + part.target(arc));
            }
        }
        budget.spend(1L + end - first);
    }

    /** Numbers the subset of the threads, and empties the list. */
    private int take(IntArrayList threads, int left) {
        int[] sorted = threads.elements();
        Arrays.sort(sorted, 0, threads.size());
        int count = 0;
        for (int i = 0; i < threads.size(); i++) {
            if (sorted[i] == absorbing) {
                sorted[0] = absorbing;
                count = 1;
                break;
            } else if (count == 0 || sorted[i] != sorted[count - 1]) {
                sorted[count++] = sorted[i];
            }
        }
        threads.size(count);
        threads.add(left);
        int number = subsets.intern(threads);
        threads.clear();
        return number;
    }
}
