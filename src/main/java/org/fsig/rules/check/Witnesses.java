package org.fsig.rules.check;

import static org.fsig.automata.Recognizer.NO_STATE;
import static org.fsig.automata.Recognizer.START;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.Language;
import org.fsig.document.Symbol;
import org.fsig.rules.Rule;
import org.fsig.rules.TextTests;
import org.fsig.rules.compile.RuleCompiler;

/**
 * The shortest readings that a rule accepts and rejects. A reading is any string {@code @@ word boundary ... word @@}
 * in which each word has at least one symbol; what a rule makes of other strings does not matter. There
 * are none for a grammar that is expanded on demand.
 *
 * @param accepted an accepted reading, if possible with the symbols that make the rule active
 */
public record Witnesses(Optional<List<Symbol>> accepted, Optional<List<Symbol>> rejected) {
    /** The stand-in for any symbol that the rule does not name. No rule can name an empty tag. */
    private static final Symbol ANY_OTHER = Symbol.tag("");

    public static final Language<Symbol> READINGS = compile("@@ [. - []] [[@ | @/ | @< | @>] [. - []]]* @@ ;");

    /** The strings that do not end within a word. */
    private static final Language<Symbol> OUTSIDE_WORDS = compile("(?* [@@ | @ | @/ | @< | @>]) ;");

    private static Language<Symbol> compile(String rule) {
        return RuleCompiler.INTERNAL.compile(rule, Path.of("readings")).get(0).language();
    }

    public static Witnesses of(Rule rule, Budget budget) {
        if (!rule.isFullyExpanded()) {
            return new Witnesses(Optional.empty(), Optional.empty());
        }
        Language<Symbol> readings =
                readingsFor(rule.language(), budget).subtract(withStrayTests(rule.language(), budget), budget);
        Language<Symbol> accepted = readings.intersect(rule.language(), budget);
        Language<Symbol> active = accepted;
        for (List<Symbol> set : rule.activation().sets()) {
            if (!set.isEmpty()) {
                Language<Symbol> any =
                        Language.union(set.stream().map(Language::symbol).toList(), budget);
                active = active.intersect(any.containing(budget), budget);
            }
        }
        return new Witnesses(
                shortest(active).or(() -> shortest(accepted)), shortest(readings.subtract(rule.language(), budget)));
    }

    /** All readings, with the text tests of the language anywhere in them. */
    static Language<Symbol> readingsFor(Language<Symbol> language, Budget budget) {
        return TextTests.align(READINGS, language, budget);
    }

    /** The strings in which one of the language's tests follows no symbol of a word. */
    private static Language<Symbol> withStrayTests(Language<Symbol> language, Budget budget) {
        Language<Symbol> tests = Language.union(
                TextTests.namedBy(language.classes()).stream()
                        .map(Language::symbol)
                        .toList(),
                budget);
        return Language.concatenate(
                List.of(OUTSIDE_WORDS, tests, Language.<Symbol>anySymbol().star(budget)), budget);
    }

    /** Spells a reading as a rule would, with {@code ?} for an unnamed symbol, or returns "nothing". */
    public static String spell(Optional<List<Symbol>> reading) {
        return reading.map(symbols -> symbols.stream()
                        .map(symbol -> symbol.equals(ANY_OTHER) ? "?" : symbol.toSource())
                        .collect(Collectors.joining(" ")))
                .orElse("nothing");
    }

    /** Searches breadth first, noting for each state the arc by which it was reached. */
    private static Optional<List<Symbol>> shortest(Language<Symbol> language) {
        Dfa dfa = language.dfa();
        int[] parents = new int[dfa.stateCount()];
        int[] labels = new int[dfa.stateCount()];
        Arrays.fill(parents, NO_STATE);
        IntArrayList reached = IntArrayList.of(START);
        for (int i = 0; i < reached.size(); i++) {
            int state = reached.getInt(i);
            if (dfa.isFinal(state)) {
                Deque<Symbol> string = new ArrayDeque<>();
                for (int at = state; at != START; at = parents[at]) {
                    string.push(language.classes().members(labels[at]).stream()
                            .findFirst()
                            .orElse(ANY_OTHER));
                }
                return Optional.of(List.copyOf(string));
            }
            for (int arc = dfa.firstArc(state); arc < dfa.endArc(state); arc++) {
                int target = dfa.target(arc);
                if (target != START && parents[target] == NO_STATE) {
                    parents[target] = state;
                    labels[target] = dfa.label(arc);
                    reached.add(target);
                }
            }
        }
        return Optional.empty();
    }
}
