package org.fsig.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.fsig.automata.SymbolClasses;
import org.fsig.document.InternedReading;
import org.fsig.document.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Turns symbols into the labels that all automata of a {@link RuleSet} read: the class of the symbol, and then the
 * classes of the {@link TextTest}s that it passes. A word ends with the classes of the {@link WordCondition}s that it
 * meets. Safe to share among threads.
 */
public final class Alphabet {
    /** The limit on texts of one kind whose test results are cached. A full cache is emptied. */
    private static final int CACHED_TEXTS = 1 << 14;

    private static final int MAX_CACHED_TEXT_LENGTH = 256;

    /** The token that marks the {@link LabelString}s of this alphabet. */
    final Object identity = new Object();

    private final SymbolClasses<Symbol> classes;
    private final TextTests tests;
    private final ConditionTable conditions;
    private final AtomicLong textsTested = new AtomicLong();
    private final BitSet testLabels = new BitSet();

    private final Map<Symbol.Kind, Texts> kinds = new EnumMap<>(Symbol.Kind.class);
    private final Map<LabelString, LabelString> interned = new ConcurrentHashMap<>();

    Alphabet(List<SymbolClasses<Symbol>> partitions) {
        SymbolClasses<Symbol> named = SymbolClasses.refining(partitions);
        tests = new TextTests(named);
        List<SymbolClasses<Symbol>> withSought = new ArrayList<>(List.of(named));
        for (WordCondition condition : tests.conditions().values()) {
            condition.searches().forEach(sought -> withSought.add(SymbolClasses.single(sought)));
        }
        classes = SymbolClasses.refining(withSought).splitBy(symbol -> TextTest.isTest(symbol) ? 1 : 0);
        conditions = new ConditionTable(tests.conditions(), classes);
        for (Symbol.Kind kind : Symbol.Kind.values()) {
            kinds.put(kind, new Texts(new HashMap<>(), tests.anyFor(kind) ? new ConcurrentHashMap<>() : null));
        }
        for (int label = 0; label < classes.count(); label++) {
            for (Symbol symbol : classes.members(label)) {
                testLabels.set(label, TextTest.isTest(symbol));
                textsOf(symbol.kind()).named().put(symbol.text(), label);
            }
        }
    }

    /** The class of a symbol. Symbols that no rule tells apart share a class. */
    public int classOf(Symbol symbol) {
        return classes.classOf(symbol);
    }

    /** The labels of whole words and boundaries. */
    public int[] labelsOf(List<Symbol> symbols) {
        var labels = new IntArrayList(symbols.size());
        for (int i = 0, wordStart = 0; i < symbols.size(); i++) {
            Symbol symbol = symbols.get(i);
            addLabels(symbol.kind(), symbol.text(), labels);
            if (symbol.isBoundary()) {
                wordStart = labels.size();
            } else if (i + 1 == symbols.size() || symbols.get(i + 1).isBoundary()) {
                endWord(labels, wordStart);
            }
        }
        return labels.toIntArray();
    }

    /** Appends the labels of the conditions that a word meets. Its own labels run from the index to the end. */
    public void endWord(IntArrayList labels, int from) {
        conditions.addMet(labels, from);
    }

    /** The labels of a form and its reading, which remembers them for the next call. */
    public LabelString labelsOf(InternedReading reading) {
        return reading.labels() instanceof LabelString known && known.isOf(this) ? known : lookUp(reading);
    }

    private LabelString lookUp(InternedReading reading) {
        var spelt = new IntArrayList();
        reading.spell((kind, text) -> addLabels(kind, text, spelt));
        LabelString labels = intern(spelt);
        reading.remember(labels);
        return labels;
    }

    /** Appends the labels of one symbol. It takes no {@link Symbol}, so that tagging need not make one. */
    public void addLabels(Symbol.Kind kind, String text, IntArrayList labels) {
        Texts texts = textsOf(kind);
        Map<String, int[]> tested = texts.tested();
        if (tested != null) {
            int[] known = tested.get(text);
            labels.addElements(labels.size(), known != null ? known : test(kind, text, tested));
            return;
        }
        Integer named = texts.named().get(text);
        labels.add(
                named != null
                        ? named
                        : Symbol.isSurelyComposed(text) ? SymbolClasses.OTHER : classOf(new Symbol(kind, text)));
    }

    /** Returns one object for equal labels, until the table is full and starts afresh. */
    public LabelString intern(IntArrayList labels) {
        if (interned.size() >= CACHED_TEXTS) {
            interned.clear();
        }
        var string = new LabelString(identity, labels.toIntArray());
        LabelString earlier = interned.putIfAbsent(string, string);
        return earlier != null ? earlier : string;
    }

    /** How often a text was not in the cache, and had to be run through the tests. */
    long textsTested() {
        return textsTested.get();
    }

    private Texts textsOf(Symbol.Kind kind) {
        return Objects.requireNonNull(kinds.get(kind));
    }

    private int[] test(Symbol.Kind kind, String text, Map<String, int[]> cache) {
        textsTested.incrementAndGet();
        var symbol = new Symbol(kind, text);
        IntArrayList labels = IntArrayList.of(classOf(symbol));
        for (Symbol test : tests.passedBy(symbol)) {
            labels.add(classOf(test));
        }
        int[] result = labels.toIntArray();
        if (cache.size() >= CACHED_TEXTS) {
            cache.clear();
        }
        if (text.length() <= MAX_CACHED_TEXT_LENGTH) {
            cache.put(text, result);
        }
        return result;
    }

    /**
     * For each label, the class of one automaton that holds it; or the number of that automaton's classes, if the label
     * is a test of other rules, which it must skip.
     */
    int[] projectOnto(SymbolClasses<Symbol> own) {
        int[] projection = classes.projectOnto(own);
        for (int label = testLabels.nextSetBit(0); label >= 0; label = testLabels.nextSetBit(label + 1)) {
            if (projection[label] == SymbolClasses.OTHER) {
                projection[label] = own.count();
            }
        }
        return projection;
    }

    /** For one kind of symbol: the classes of the texts that rules name, and the cached labels of tested texts. */
    private record Texts(
            Map<String, Integer> named, @Nullable Map<String, int[]> tested) {}
}
