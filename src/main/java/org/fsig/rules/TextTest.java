package org.fsig.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.regex.PatternSyntaxException;
import org.fsig.document.Symbol;
import org.fsig.regex.Outline;
import org.fsig.regex.Regex;
import org.jspecify.annotations.Nullable;

/**
 * A condition on the text of a form, a lemma or a tag that no finite set of symbols can express cheaply: a regular
 * expression, a text in any case, or a word list.
 *
 * <p>Automata see a test as a hidden symbol that follows each symbol which passes it. That symbol spells out the whole
 * test, so a compiled rule needs nothing else. Safe to share among threads.
 */
public final class TextTest {
    private static final char REGEX = 'r';
    private static final char WORDS = 'w';
    private static final char CASELESS = 'c';
    private static final char VALUES = 'v';

    /** Tests by their symbols, since parsing a long word list takes time. */
    private static final Map<Symbol, TextTest> PARSED = Collections.synchronizedMap(new WeakHashMap<>());

    private final Symbol.Kind kind;
    private final char type;
    private final boolean anyCase;
    private final @Nullable Regex regex;
    private final Set<String> words;

    /** Parses a test from lines that hold its spelling, its kind and flags, and then the expression or the words. */
    private TextTest(List<String> lines) {
        String flags = lines.get(1);
        kind = Symbol.KINDS.get(flags.charAt(0) - '0');
        anyCase = flags.endsWith("i");
        type = flags.charAt(1);
        boolean isRegex = type == REGEX;
        regex = isRegex ? Regex.ofRule(lines.get(2), anyCase) : null;
        words = isRegex ? Set.of() : new HashSet<>(lines.subList(2, lines.size()));
    }

    /**
     * The symbol of the test that the whole text matches an expression in RE2 syntax.
     *
     * @throws PatternSyntaxException if the expression is wrong or too large
     */
    public static Symbol ofRegex(String written, Symbol.Kind kind, String regex, boolean anyCase) {
        Symbol test = spell(written, kind, REGEX, anyCase, List.of(regex));
        of(test);
        return test;
    }

    /** The symbol of the test that the text is one of the words. */
    public static Symbol ofWords(String written, Symbol.Kind kind, List<String> words, boolean anyCase) {
        List<String> entries = words.stream()
                .map(word -> Apostrophes.inRule(anyCase ? fold(word) : word))
                .toList();
        return spell(written, kind, WORDS, anyCase, entries);
    }

    /** The symbol of the test that a symbol is this one in any case. No symbol passes two different such tests. */
    public static Symbol ofCaseless(Symbol symbol) {
        String folded = Apostrophes.straightened(fold(symbol.text()));
        String written = symbol.kind() == Symbol.Kind.TAG ? "'" + folded + "'" : "" + new Symbol(symbol.kind(), folded);
        return spell(written + "i", symbol.kind(), CASELESS, true, List.of(folded));
    }

    /**
     * For a feature such as {@code PronType=Rel}, the symbol of the test that a tag has several values of that feature,
     * with these among them, as {@code PronType=Int,Rel} has.
     */
    public static Optional<Symbol> ofValues(Symbol feature) {
        if (feature.kind() != Symbol.Kind.TAG
                || feature.isHidden()
                || feature.text().indexOf('=') < 1) {
            return Optional.empty();
        }
        return Optional.of(spell(feature.text() + ",…", Symbol.Kind.TAG, VALUES, false, valuesOf(feature.text())));
    }

    /** Splits {@code PronType=Int,Rel} into {@code PronType=Int} and {@code PronType=Rel}. */
    public static List<String> valuesOf(String feature) {
        String name = feature.substring(0, feature.indexOf('=') + 1);
        List<String> values = new ArrayList<>();
        for (String value : feature.substring(name.length()).split(",", -1)) {
            values.add(name.concat(value));
        }
        return values;
    }

    private static Symbol spell(String written, Symbol.Kind kind, char type, boolean anyCase, List<String> content) {
        List<String> lines =
                new ArrayList<>(List.of(written, Symbol.KINDS.indexOf(kind) + (type + (anyCase ? "i" : ""))));
        lines.addAll(content);
        return Symbol.hidden(String.join("\n", lines));
    }

    /** Whether the symbol stands for a text test or a {@link WordCondition}. */
    public static boolean isTest(Symbol symbol) {
        return symbol.isHidden() && symbol.text().indexOf('\n', 1) > 0;
    }

    public static boolean isCaseless(Symbol symbol) {
        return isTest(symbol) && flagOf(symbol, 1) == CASELESS;
    }

    public static boolean isOfValues(Symbol symbol) {
        return isTest(symbol) && flagOf(symbol, 1) == VALUES;
    }

    /** The kind of a symbol; or for a test, the kind of the symbols that can pass it. */
    public static Symbol.Kind kindOf(Symbol symbol) {
        return isTest(symbol) ? Symbol.KINDS.get(flagOf(symbol, 0) - '0') : symbol.kind();
    }

    private static char flagOf(Symbol test, int index) {
        return test.text().charAt(test.text().indexOf('\n', 1) + 1 + index);
    }

    /** A test as a rule has it between braces. */
    static String spellingOf(Symbol test) {
        return test.text().substring(1, test.text().indexOf('\n', 1));
    }

    static TextTest of(Symbol symbol) {
        return PARSED.computeIfAbsent(
                symbol, test -> new TextTest(List.of(test.text().substring(1).split("\n", -1))));
    }

    /** The kind of symbol that the test applies to. */
    Symbol.Kind kind() {
        return kind;
    }

    /** Masks of which one has all the bits of the {@linkplain Outline#maskOf mask} of any text that passes. */
    long[] outlines() {
        return regex == null ? new long[] {-1} : regex.outlines();
    }

    /** For a word list or a caseless text, the words that pass, folded if any case will do. Empty for other tests. */
    Set<String> listedWords() {
        return type == VALUES ? Set.of() : words;
    }

    /** Tests a text. The caller {@linkplain #fold folds} it, once for all tests. */
    boolean passes(String text, String folded) {
        if (type == VALUES) {
            return text.indexOf(',') > 0 && valuesOf(text).containsAll(words);
        }
        if (regex != null) {
            return regex.matches(text);
        }
        String word = anyCase ? folded : text;
        return words.contains(word)
                || (word.indexOf(Apostrophes.CURLY) >= 0 && words.contains(Apostrophes.straightened(word)));
    }

    static String fold(String text) {
        return text.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }
}
