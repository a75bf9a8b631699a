package org.fsig.tools.explain;

import static org.fsig.automata.Recognizer.NO_STATE;
import static org.fsig.automata.Recognizer.START;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.fsig.automata.Budget;
import org.fsig.automata.Recognizer;
import org.fsig.automata.SymbolClasses;
import org.fsig.document.Boundary;
import org.fsig.document.Segment;
import org.fsig.document.Symbol;
import org.fsig.rules.Rule;
import org.fsig.rules.TextTests;

/**
 * A rule, and the words at which it rejects a reading.
 *
 * @param times how often the reading pays the rule's cost: at most once, unless the rule has {@code %cost each}
 */
public record Failure(Rule rule, List<Choice> words, long times) {
    /** The limit on the occurrences whose words are looked for. */
    private static final int MAX_OCCURRENCES = 50;

    /** Finds the words to blame for each time that the path breaks the rule. There are none if it keeps the rule. */
    public static Failure of(Rule rule, List<Segment> path) {
        SymbolClasses<Symbol> classes = rule.classes();
        Recognizer dfa = rule.recognizer(Budget.unlimited());
        var tests = new TextTests(classes);
        int[][] labels =
                path.stream().map(segment -> tests.labelsOf(segment.symbols())).toArray(int[][]::new);
        long times = timesBroken(rule, path);
        Set<Choice> words = new TreeSet<>(Comparator.comparingInt(Choice::number));
        for (int i = 0; i < Math.min(times, MAX_OCCURRENCES) && pointOfFailure(dfa, labels) >= 0; i++) {
            BitSet blamed = blame(rule, dfa, labels.clone());
            words.addAll(wordsAt(path, blamed));
            // With its first part blanked out, this occurrence no longer hides the next.
            int first = blamed.nextSetBit(0);
            labels[first] = blank(first, labels, classes);
        }
        return new Failure(rule, List.copyOf(words), times);
    }

    static long timesBroken(Rule rule, List<Segment> path) {
        return rule.violations(symbolsOf(path));
    }

    private static int[] blank(int segment, int[][] labels, SymbolClasses<Symbol> classes) {
        return segment % 2 == 0
                ? new int[] {classes.classOf(Boundary.SAME_CLAUSE.symbol())}
                : new int[labels[segment].length];
    }

    /**
     * Finds the segments to blame for the first failure. Each word in turn is blanked out, and each boundary made
     * plain, and stays so if the rule still fails at the same point. Those that remain are to blame. If nothing is
     * left, as when the rule misses a word, the blame falls on the point of failure.
     */
    private static BitSet blame(Rule rule, Recognizer dfa, int[][] labels) {
        int point = pointOfFailure(dfa, labels);
        var suspects = new BitSet();
        // A grammar needs every word, so blanking would blame them all.
        if (rule.isFullyExpanded()) {
            suspects.set(1, Math.min(point + 1, labels.length - 1));
        }
        for (int before = -1; before != suspects.cardinality(); ) {
            before = suspects.cardinality();
            for (int i : suspects.stream().toArray()) {
                int[] own = labels[i];
                labels[i] = blank(i, labels, rule.classes());
                if (Arrays.equals(own, labels[i]) || pointOfFailure(dfa, labels) == point) {
                    suspects.clear(i);
                } else {
                    labels[i] = own;
                }
            }
        }
        if (suspects.isEmpty()) {
            suspects.set(Math.min(point % 2 == 0 ? Math.max(point - 1, 1) : point, labels.length - 2));
        }
        return suspects;
    }

    public static List<Rule> rejecting(List<Rule> rules, List<Segment> path) {
        List<Symbol> symbols = symbolsOf(path);
        return rules.stream().filter(rule -> !rule.accepts(symbols)).toList();
    }

    /** The cost to a path of breaking these soft rules. */
    static double softCost(List<Rule> rules, List<Segment> path) {
        List<Symbol> symbols = symbolsOf(path);
        return rules.stream()
                .mapToDouble(rule -> rule.cost() * rule.violations(symbols))
                .sum();
    }

    private static List<Symbol> symbolsOf(List<Segment> path) {
        return path.stream().flatMap(segment -> segment.symbols().stream()).toList();
    }

    /** The index of the segment at which the automaton stops; their count if it ends unsatisfied; -1 if it accepts. */
    private static int pointOfFailure(Recognizer dfa, int[][] labels) {
        int state = START;
        for (int i = 0; i < labels.length; i++) {
            for (int label : labels[i]) {
                state = dfa.step(state, label);
                if (state == NO_STATE) {
                    return i;
                }
            }
        }
        return dfa.isFinal(state) ? -1 : labels.length;
    }

    /** The words to show for some segments. A lone boundary is shown by the adjacent word of its clause. */
    private static List<Choice> wordsAt(List<Segment> path, BitSet segments) {
        boolean anyWord = segments.stream().anyMatch(i -> i % 2 == 1);
        var closing = new Segment.OfBoundary(Boundary.CLOSE_EMBEDDED);
        return segments.stream()
                .filter(i -> !anyWord || i % 2 == 1)
                .map(i -> !anyWord && (path.get(i).equals(closing) || i > segments.nextSetBit(0)) ? i / 2 - 1 : i / 2)
                .distinct()
                .mapToObj(Choice.along(path)::get)
                .toList();
    }
}
