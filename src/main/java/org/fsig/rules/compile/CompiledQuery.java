package org.fsig.rules.compile;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.fsig.automata.Language;
import org.fsig.automata.Recognizer;
import org.fsig.automata.lazy.Pairs;
import org.fsig.base.Place;
import org.fsig.document.Symbol;
import org.fsig.rules.Alphabet;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleAutomaton;
import org.fsig.rules.RuleSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the matches of an expression in a reading. As in grep, the leftmost match is taken, and of those the longest.
 * The search goes on after its last word, so no word is in two matches. Safe to share among threads.
 */
public final class CompiledQuery {
    /** The number of symbols from which a failed attempt is remembered. That keeps the search linear. */
    private static final int LONG_FAILURE = 16;

    private final SourceFacts facts;
    private final Alphabet alphabet;
    private final RuleAutomaton automaton;

    // The labels of the marks of WordEdges.
    private final int first;
    private final int notFirst;
    private final int last;
    private final int notLast;

    CompiledQuery(Language<Symbol> marked, SourceFacts facts) {
        this.facts = facts;
        RuleSet single = RuleSet.of(List.of(Rule.of("query", new Place("query"), marked)));
        alphabet = single.alphabet();
        automaton = single.singles().get(0);
        first = alphabet.classOf(WordEdges.FIRST);
        notFirst = alphabet.classOf(WordEdges.NOT_FIRST);
        last = alphabet.classOf(WordEdges.LAST);
        notLast = alphabet.classOf(WordEdges.NOT_LAST);
    }

    public SourceFacts facts() {
        return facts;
    }

    /**
     * The words that a match touches, counted from 0 and without {@code to}. A match of just a boundary has no words,
     * and both numbers are that of the word after it.
     */
    public record Span(int from, int to) {}

    /** Finds the non-empty matches in a reading from {@code @@} to {@code @@}, each of whose words has a symbol. */
    public List<Span> find(List<Symbol> reading) {
        return spans(reading, scan(reading)::longestEnd);
    }

    /** Prepares to match at chosen places of a reading, which is as for {@link #find}. */
    public Scan scan(List<Symbol> reading) {
        return new Scan(reading);
    }

    /** The leftmost longest matches, given the end of the longest match from each start, or else that start. */
    public static List<Span> spans(List<Symbol> reading, IntUnaryOperator longestEnd) {
        int[] wordAt = new int[reading.size()];
        for (int i = 0, boundaries = 0; i < wordAt.length; i++) {
            wordAt[i] = reading.get(i).isBoundary() ? boundaries++ : boundaries - 1;
        }
        List<Span> spans = new ArrayList<>();
        for (int start = 0; start < wordAt.length; ) {
            int end = longestEnd.applyAsInt(start);
            if (end == start) {
                start++;
                continue;
            }
            boolean endsInBoundary = reading.get(end - 1).isBoundary();
            var span = new Span(wordAt[start], wordAt[end - 1] + (endsInBoundary ? 0 : 1));
            boolean hasWords = span.from() < span.to();
            // The boundary after a match may start the next one, but is no match by itself.
            if (hasWords || spans.isEmpty() || spans.get(spans.size() - 1).to() < span.from()) {
                spans.add(span);
            }
            start = hasWords && endsInBoundary ? end - 1 : end;
            while (hasWords && !reading.get(start).isBoundary()) {
                start++;
            }
        }
        return spans;
    }

    /** Runs the query on one reading. A position is the number of symbols before it. Not thread-safe. */
    public final class Scan {
        private final List<Symbol> reading;

        /** The labels of each symbol with its marks, or null until they are needed. */
        private final int[] @Nullable [] units;

        private final IntArrayList labels = new IntArrayList();

        /** Pairs of a position and a state from which no final state lies ahead. */
        private final LongOpenHashSet hopeless = new LongOpenHashSet(0);

        private Scan(List<Symbol> reading) {
            this.reading = reading;
            units = new int[reading.size()][];
        }

        private int step(int state, int position) {
            int[] unit = units[position];
            if (unit == null) {
                Symbol symbol = reading.get(position);
                boolean inWord = !symbol.isBoundary();
                labels.clear();
                labels.add(inWord && reading.get(position - 1).isBoundary() ? first : notFirst);
                alphabet.addLabels(symbol.kind(), symbol.text(), labels);
                labels.add(inWord && reading.get(position + 1).isBoundary() ? last : notLast);
                unit = labels.toIntArray();
                units[position] = unit;
            }
            return automaton.run(state, unit);
        }

        /** Whether the symbols between two positions are a match. */
        public boolean matches(int start, int end) {
            int state = Recognizer.START;
            for (int i = start; i < end && state != Recognizer.NO_STATE; i++) {
                state = step(state, i);
            }
            return state != Recognizer.NO_STATE && automaton.isFinal(state);
        }

        /** Hands over the end of each match from the start, in order, an empty match included. */
        public void forEachEnd(int start, IntConsumer ends) {
            for (int i = start, state = Recognizer.START; state != Recognizer.NO_STATE; i++) {
                if (automaton.isFinal(state)) {
                    ends.accept(i);
                }
                state = i < units.length ? step(state, i) : Recognizer.NO_STATE;
            }
        }

        /** Whether a match starts at the position. The match may be empty. */
        public boolean startsAt(int start) {
            for (int i = start, state = Recognizer.START; state != Recognizer.NO_STATE; i++) {
                if (automaton.isFinal(state)) {
                    return true;
                }
                state = i < units.length ? step(state, i) : Recognizer.NO_STATE;
            }
            return false;
        }

        /** The positions at which a match from any start ends. */
        public BitSet allEnds() {
            var ends = new BitSet();
            var states = new BitSet();
            var next = new BitSet();
            for (int i = 0; i <= units.length; i++) {
                states.set(Recognizer.START);
                for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
                    if (automaton.isFinal(state)) {
                        ends.set(i);
                    }
                    int target = i < units.length ? step(state, i) : Recognizer.NO_STATE;
                    if (target != Recognizer.NO_STATE) {
                        next.set(target);
                    }
                }
                states.clear();
                states.or(next);
                next.clear();
            }
            return ends;
        }

        /** The end of the longest match, or the start if there is none. */
        private int longestEnd(int start) {
            int end = start;
            var sinceMatch = new LongArrayList();
            int state = Recognizer.START;
            for (int i = start; i < units.length; i++) {
                state = step(state, i);
                if (state == Recognizer.NO_STATE || hopeless.contains(Pairs.of(i, state))) {
                    break;
                }
                sinceMatch.add(Pairs.of(i, state));
                if (automaton.isFinal(state)) {
                    end = i + 1;
                    sinceMatch.clear();
                }
            }
            if (sinceMatch.size() >= LONG_FAILURE) {
                hopeless.addAll(sinceMatch);
            }
            return end;
        }
    }
}
