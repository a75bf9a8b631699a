package org.fsig.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.fsig.automata.Budget;
import org.fsig.automata.Language;
import org.fsig.automata.SymbolClasses;
import org.fsig.base.Lazy;
import org.fsig.document.Symbol;
import org.fsig.regex.Outline;

/**
 * The {@link TextTest}s and {@link WordCondition}s that some automata name. An automaton reads a symbol, and then the
 * hidden symbols of each of its own text tests that the symbol passes. After the last symbol of a word come the hidden
 * symbols of the conditions that the word meets. Safe to share among threads.
 */
public final class TextTests {
    /** The text tests, with those that only conditions name. */
    private final List<Symbol> symbols;

    private final List<TextTest> tests = new ArrayList<>();

    /** For each kind of symbol, the tests that must be run on a text. The others are word lists, in the index. */
    private final Map<Symbol.Kind, Unindexed> unindexed = new EnumMap<>(Symbol.Kind.class);

    /** For each word, the numbers of the word lists that have it. */
    private final Lazy<Map<String, IntArrayList>> index = new Lazy<>(this::indexWords);

    private final Map<Symbol, WordCondition> conditions = new LinkedHashMap<>();
    private final SymbolClasses<Symbol> classes;

    /** The tests among the symbols that the classes list. */
    public TextTests(SymbolClasses<Symbol> classes) {
        this.classes = classes;
        Set<Symbol> all = new LinkedHashSet<>();
        for (Symbol symbol : namedBy(classes)) {
            if (WordCondition.isCondition(symbol)) {
                WordCondition condition = WordCondition.of(symbol);
                conditions.put(symbol, condition);
                condition.searches().forEach(all::addAll);
            } else {
                all.add(symbol);
            }
        }
        all.removeIf(symbol -> !TextTest.isTest(symbol));
        symbols = List.copyOf(all);
        symbols.forEach(symbol -> tests.add(TextTest.of(symbol)));
        for (Symbol.Kind kind : Symbol.Kind.values()) {
            unindexed.put(kind, unindexedFor(kind));
        }
    }

    private Unindexed unindexedFor(Symbol.Kind kind) {
        var numbers = new IntArrayList();
        var outlines = new LongArrayList();
        for (int number = 0; number < tests.size(); number++) {
            TextTest test = tests.get(number);
            if (test.kind() == kind && test.listedWords().isEmpty()) {
                for (long outline : test.outlines()) {
                    numbers.add(number);
                    outlines.add(outline);
                }
            }
        }
        return new Unindexed(numbers.toIntArray(), outlines.toLongArray());
    }

    private Map<String, IntArrayList> indexWords() {
        Map<String, IntArrayList> lists = new HashMap<>();
        for (int number = 0; number < tests.size(); number++) {
            for (String word : tests.get(number).listedWords()) {
                lists.computeIfAbsent(word, unused -> new IntArrayList(1)).add(number);
            }
        }
        return lists;
    }

    /** The hidden symbols of the text tests and the conditions that the classes list. */
    public static List<Symbol> namedBy(SymbolClasses<Symbol> classes) {
        List<Symbol> named = new ArrayList<>();
        for (int label = 0; label < classes.count(); label++) {
            for (Symbol symbol : classes.members(label)) {
                if (TextTest.isTest(symbol)) {
                    named.add(symbol);
                }
            }
        }
        return named;
    }

    /** The labels by which an automaton over the classes reads whole words and boundaries. */
    public int[] labelsOf(List<Symbol> string) {
        var labels = new IntArrayList();
        Set<Symbol> word = new HashSet<>();
        for (int i = 0; i < string.size(); i++) {
            Symbol symbol = string.get(i);
            List<Symbol> passed = new ArrayList<>(passedBy(symbol));
            if (!conditions.isEmpty() && !symbol.isBoundary()) {
                word.add(symbol);
                word.addAll(passed);
                if (i + 1 == string.size() || string.get(i + 1).isBoundary()) {
                    passed.addAll(metBy(word));
                    word.clear();
                }
            }
            passed.removeIf(test -> classes.classOf(test) == SymbolClasses.OTHER);
            labels.add(classes.classOf(symbol));
            passed.forEach(test -> labels.add(classes.classOf(test)));
        }
        return labels.toIntArray();
    }

    private List<Symbol> metBy(Set<Symbol> word) {
        return conditions.entrySet().stream()
                .filter(entry -> entry.getValue().holds(sought -> !Collections.disjoint(word, sought)))
                .map(Map.Entry::getKey)
                .toList();
    }

    Map<Symbol, WordCondition> conditions() {
        return conditions;
    }

    /**
     * Prepares a language to be combined with another: it comes to read the other's tests too, and to ignore them.
     * Without this it would take them for ordinary symbols that it does not name.
     */
    public static Language<Symbol> align(Language<Symbol> language, Language<Symbol> other, Budget budget) {
        List<Symbol> foreign = namedBy(other.classes());
        foreign.removeIf(test -> language.classes().classOf(test) != SymbolClasses.OTHER);
        return foreign.isEmpty() ? language : language.ignoring(foreign, budget);
    }

    boolean anyFor(Symbol.Kind kind) {
        return tests.stream().anyMatch(test -> test.kind() == kind);
    }

    /** The hidden symbols that follow a symbol. */
    List<Symbol> passedBy(Symbol symbol) {
        if (tests.isEmpty() || symbol.isHidden() || symbol.isBoundary()) {
            return List.of();
        }
        String folded = TextTest.fold(symbol.text());
        BitSet candidates = candidatesFor(symbol.kind(), symbol.text(), folded);
        List<Symbol> passed = new ArrayList<>();
        for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
            if (tests.get(i).kind() == symbol.kind() && tests.get(i).passes(symbol.text(), folded)) {
                passed.add(symbols.get(i));
            }
        }
        return passed;
    }

    /** The numbers of the tests that a text may pass. */
    private BitSet candidatesFor(Symbol.Kind kind, String text, String folded) {
        var candidates = new BitSet(tests.size());
        Objects.requireNonNull(unindexed.get(kind)).addFitting(Outline.maskOf(text), candidates);
        addListsWith(text, candidates);
        if (!folded.equals(text)) {
            addListsWith(folded, candidates);
        }
        return candidates;
    }

    private void addListsWith(String word, BitSet candidates) {
        IntArrayList lists = index.get().get(word);
        for (int i = 0; lists != null && i < lists.size(); i++) {
            candidates.set(lists.getInt(i));
        }
        if (word.indexOf(Apostrophes.CURLY) >= 0) {
            addListsWith(Apostrophes.straightened(word), candidates);
        }
    }

    /** Tests by their numbers, once with each of their outlines. These spare most texts the test itself. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Unindexed(int[] numbers, long[] outlines) {
        void addFitting(long mask, BitSet candidates) {
            long[] all = outlines;
            for (int i = 0; i < all.length; i++) {
                if ((mask & ~all[i]) == 0) {
                    candidates.set(numbers[i]);
                }
            }
        }
    }
}
