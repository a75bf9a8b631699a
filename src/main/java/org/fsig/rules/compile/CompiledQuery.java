package org.fsig.rules.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fsig.automata.Language;
import org.fsig.base.Place;
import org.fsig.document.Symbol;
import org.fsig.rules.Alphabet;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleAutomaton;
import org.fsig.rules.RuleSet;
import org.fsig.rules.calculus.Framed;

/**
 * Finds the matches of an expression in a reading. As in grep, the leftmost match is taken, and of those the longest.
 * The search goes on after its last word, so no word is in two matches. Safe to share among threads.
 */
public final class CompiledQuery {
    private final SourceFacts facts;
    private final Alphabet alphabet;

    /** The automata of each {@link Target}. */
    private final List<TargetSearch.Automata> automata = new ArrayList<>();

    /** The labels of the marks for a boundary and for a symbol of a word. */
    private final int edge;

    private final int inside;

    private final boolean namesFunction;

    /**
     * A way to match, as three framed languages: all of the reading before the match, the match, and what must come
     * right after it.
     */
    record Target(Language<Symbol> before, Language<Symbol> centre, Language<Symbol> after) {}

    CompiledQuery(List<Target> targets, SourceFacts facts) {
        this.facts = facts;
        RuleSet all = RuleSet.of(targets.stream()
                .flatMap(target -> Stream.of(target.before, target.centre, target.after))
                .map(language -> Rule.of("query", new Place("query"), language))
                .toList());
        alphabet = all.alphabet();
        for (int i = 0; i < targets.size(); i++) {
            List<RuleAutomaton> three = all.singles().subList(3 * i, 3 * i + 3);
            automata.add(new TargetSearch.Automata(
                    targets.get(i).before.equals(Framed.ANYTHING) ? null : three.get(0),
                    three.get(1),
                    targets.get(i).after.equals(Framed.EMPTY_STRING) ? null : three.get(2)));
        }
        edge = alphabet.classOf(Framed.MARKS.get(0));
        inside = alphabet.classOf(Framed.MARKS.get(1));
        namesFunction = all.rules().stream()
                .map(rule -> rule.language().classes())
                .flatMap(classes -> IntStream.range(0, classes.count()).mapToObj(classes::members))
                .flatMap(List::stream)
                .anyMatch(symbol ->
                        symbol.kind() == Symbol.Kind.TAG && symbol.text().startsWith("@") && !symbol.isBoundary());
    }

    /** Whether the expression has a function tag in it. */
    public boolean namesFunction() {
        return namesFunction;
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
        private final List<TargetSearch> searches = new ArrayList<>();

        private Scan(List<Symbol> reading) {
            var labels = new FramedReading(reading, alphabet, edge, inside);
            for (TargetSearch.Automata target : automata) {
                searches.add(new TargetSearch(target, labels));
            }
        }

        /** Whether the symbols between two positions are a match. */
        public boolean matches(int start, int end) {
            for (TargetSearch search : searches) {
                if (search.endsBetween(start, end, end)) {
                    return true;
                }
            }
            return false;
        }

        /** Hands over the end of each match from the start, in order, an empty match included. */
        public void forEachEnd(int start, IntConsumer ends) {
            var all = new BitSet();
            for (TargetSearch search : searches) {
                search.addLengths(start, all);
            }
            for (int length = all.nextSetBit(0); length >= 0; length = all.nextSetBit(length + 1)) {
                ends.accept(start + length);
            }
        }

        /** Whether a match starts at the position. The match may be empty. */
        public boolean startsAt(int start) {
            for (TargetSearch search : searches) {
                if (search.endsBetween(start, start, Integer.MAX_VALUE)) {
                    return true;
                }
            }
            return false;
        }

        /** The positions at which a match from any start ends. */
        public BitSet allEnds() {
            var ends = new BitSet();
            for (TargetSearch search : searches) {
                search.addAllEnds(ends);
            }
            return ends;
        }

        /** The end of the longest match, or the start if there is none. */
        private int longestEnd(int start) {
            int end = start;
            for (TargetSearch search : searches) {
                end = Math.max(end, search.longestEnd(start));
            }
            return end;
        }
    }
}
