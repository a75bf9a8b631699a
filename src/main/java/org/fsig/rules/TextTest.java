package org.fsig.rules;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.fsig.document.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A condition on the text of a form, a lemma or a tag that no finite set of symbols can express cheaply: a regular
 * expression, a text in any case, or a word list.
 *
 * <p>Automata see a test as a hidden symbol that follows each symbol which passes it. That symbol spells out the whole
 * test, so a compiled rule needs nothing else. Safe to share among threads.
 */
public final class TextTest {
    /** The limit on a regular expression's instructions, once its counted repetitions are written out. */
    private static final int MAX_REGEX_SIZE = 5000;

    private static final char REGEX = 'r';
    private static final char WORDS = 'w';
    private static final char CASELESS = 'c';
    private static final char VALUES = 'v';

    /** Tests by their symbols, since parsing a long word list takes time. */
    private static final Map<Symbol, TextTest> PARSED = Collections.synchronizedMap(new WeakHashMap<>());

    private final Symbol.Kind kind;
    private final char type;
    private final boolean anyCase;
    private final @Nullable String regex;
    private final @Nullable AsciiMatcher fastPath;

    /** The regular expression, compiled on first use. Two threads may both compile it, with the same result. */
    private volatile @Nullable Pattern pattern;

    private final Set<String> words;

    /** Parses a test from lines that hold its spelling, its kind and flags, and then the expression or the words. */
    private TextTest(List<String> lines) {
        String flags = lines.get(1);
        kind = Symbol.KINDS.get(flags.charAt(0) - '0');
        anyCase = flags.endsWith("i");
        type = flags.charAt(1);
        boolean isRegex = type == REGEX;
        regex = isRegex ? lines.get(2) : null;
        fastPath = isRegex ? AsciiMatcher.of(lines.get(2), anyCase) : null;
        words = isRegex ? Set.of() : new HashSet<>(lines.subList(2, lines.size()));
    }

    /**
     * The symbol of the test that the whole text matches an expression in RE2 syntax.
     *
     * @throws IllegalArgumentException if the expression is wrong or too large, with a message for the user
     */
    public static Symbol ofRegex(String written, Symbol.Kind kind, String regex, boolean anyCase) {
        compile(regex, anyCase);
        return spell(written, kind, REGEX, anyCase, List.of(regex));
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

    /** A mask that has all the bits of the {@linkplain AsciiMatcher#outlineOf outline} of any passing ASCII text. */
    long outline() {
        return fastPath == null ? -1 : fastPath.outline();
    }

    /** Tests a text. The caller {@linkplain #fold folds} it and checks for ASCII, once for all tests. */
    boolean passes(String text, String folded, boolean ascii) {
        if (type == VALUES) {
            return text.indexOf(',') > 0 && valuesOf(text).containsAll(words);
        }
        if (regex == null) {
            String word = anyCase ? folded : text;
            return words.contains(word) || (!ascii && words.contains(Apostrophes.straightened(word)));
        }
        if (fastPath != null && ascii) {
            return fastPath.matches(text);
        }
        Pattern compiled = pattern;
        if (compiled == null) {
            compiled = compile(regex, anyCase);
            pattern = compiled;
        }
        return compiled.matcher(text).matches();
    }

    static String fold(String text) {
        return text.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }

    private static Pattern compile(String regex, boolean anyCase) {
        if (sizeOf(regex) > MAX_REGEX_SIZE) {
            throw new IllegalArgumentException("it is too large; repeat less, or put its words in a list");
        }
        try {
            return Pattern.compile(regex, Pattern.DOTALL | (anyCase ? Pattern.CASE_INSENSITIVE : 0));
        } catch (PatternSyntaxException e) {
            boolean backtracks = regex.matches(".*(\\\\[1-9]|\\(\\?<?[=!]).*");
            throw new IllegalArgumentException(
                    e.getDescription() + (backtracks ? "; there are no back-references and no look-around" : ""), e);
        }
    }

    /** Estimates the compiled size, since RE2/J does not limit nested counts such as {@code (a{999}){999}}. */
    private static long sizeOf(String regex) {
        var outer = new IntArrayList();
        long size = 0;
        long last = 1;
        for (int i = 0; i < regex.length() && size <= MAX_REGEX_SIZE && outer.size() <= MAX_REGEX_SIZE; i++) {
            char c = regex.charAt(i);
            int close = c == '{' ? regex.indexOf('}', i) : -1;
            if (close > 0 && regex.substring(i + 1, close).matches("[0-9]{1,4}(,[0-9]{0,4})?")) {
                String[] counts = regex.substring(i + 1, close).split(",", 0);
                long times = Math.max(1, Integer.parseInt(counts[counts.length - 1]));
                size += last * (times - 1);
                last *= times;
                i = close;
            } else if (c == '(') {
                outer.push((int) size++);
            } else if (c == ')' && !outer.isEmpty()) {
                last = ++size - outer.popInt();
            } else {
                i = c == '[' ? endOfClass(regex, i) : c == '\\' ? i + 1 : i;
                size++;
                last = "*+?".indexOf(c) >= 0 ? last : 1;
            }
        }
        return size;
    }

    /** The index of the bracket that closes a character class. One that comes first in the class is a member. */
    private static int endOfClass(String regex, int start) {
        int i = start + (regex.startsWith("[^", start) ? 2 : 1);
        for (int first = i; i < regex.length() && (regex.charAt(i) != ']' || i == first); i++) {
            if (regex.startsWith("[:", i) && regex.indexOf(":]", i) > 0) {
                i = regex.indexOf(":]", i) + 1;
            } else if (regex.charAt(i) == '\\') {
                i++;
            }
        }
        return i;
    }
}
