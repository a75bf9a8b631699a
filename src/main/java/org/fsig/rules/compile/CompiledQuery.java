package org.fsig.rules.compile;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import org.fsig.automata.Language;
import org.fsig.automata.Recognizer;
import org.fsig.automata.lazy.Pairs;
import org.fsig.base.Place;
import org.fsig.document.Symbol;
import org.fsig.rules.Alphabet;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleAutomaton;
import org.fsig.rules.RuleSet;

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
        int[][] units = new int[reading.size()][];
        int[] wordAt = new int[reading.size()];
        var labels = new IntArrayList();
        for (int i = 0, boundaries = 0; i < units.length; i++) {
            Symbol symbol = reading.get(i);
            boolean inWord = !symbol.isBoundary();
            wordAt[i] = inWord ? boundaries - 1 : boundaries++;
            labels.clear();
            labels.add(inWord && reading.get(i - 1).isBoundary() ? first : notFirst);
            alphabet.addLabels(symbol.kind(), symbol.text(), labels);
            labels.add(inWord && reading.get(i + 1).isBoundary() ? last : notLast);
            units[i] = labels.toIntArray();
        }
        List<Span> spans = new ArrayList<>();
        var hopeless = new LongOpenHashSet();
        for (int start = 0; start < units.length; ) {
            int end = longestMatch(units, start, hopeless);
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

    /** The end of the longest match, or the start if none. No final state follows a hopeless position and state. */
    private int longestMatch(int[][] units, int start, LongOpenHashSet hopeless) {
        int end = start;
        var sinceMatch = new LongArrayList();
        int state = Recognizer.START;
        for (int i = start; i < units.length; i++) {
            state = automaton.run(state, units[i]);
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
