package org.fsig.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.automata.Language;
import org.fsig.automata.SymbolClasses;
import org.fsig.document.Symbol;

/**
 * The {@link TextTest}s that some automata name. An automaton reads a symbol, and then the hidden symbols of each of
 * its own tests that the symbol passes. Safe to share among threads.
 */
public final class TextTests {
    private final List<Symbol> symbols = new ArrayList<>();
    private final List<TextTest> tests = new ArrayList<>();

    /** The outline of each test. One array turns most texts away before the test itself is fetched from memory. */
    private final LongArrayList outlines = new LongArrayList();

    private final SymbolClasses<Symbol> classes;

    /** The tests among the symbols that the classes list. */
    public TextTests(SymbolClasses<Symbol> classes) {
        this.classes = classes;
        for (int label = 0; label < classes.count(); label++) {
            for (Symbol symbol : classes.members(label)) {
                if (TextTest.isTest(symbol)) {
                    symbols.add(symbol);
                    tests.add(TextTest.of(symbol));
                    outlines.add(tests.get(tests.size() - 1).outline());
                }
            }
        }
    }

    /** The labels by which an automaton over the classes reads a string of symbols. */
    public int[] labelsOf(List<Symbol> string) {
        var labels = new IntArrayList();
        for (Symbol symbol : string) {
            labels.add(classes.classOf(symbol));
            passedBy(symbol).forEach(test -> labels.add(classes.classOf(test)));
        }
        return labels.toIntArray();
    }

    /**
     * Prepares a language to be combined with another: it comes to read the other's tests too, and to ignore them.
     * Without this it would take them for ordinary symbols that it does not name.
     */
    public static Language<Symbol> align(Language<Symbol> language, Language<Symbol> other, Budget budget) {
        List<Symbol> foreign = new TextTests(other.classes())
                .symbols.stream()
                        .filter(test -> language.classes().classOf(test) == SymbolClasses.OTHER)
                        .toList();
        return foreign.isEmpty() ? language : language.ignoring(foreign, budget);
    }

    /** The classes, split so that none holds both tests and other symbols. */
    public SymbolClasses<Symbol> separatedClasses() {
        return symbols.isEmpty() ? classes : SymbolClasses.refining(List.of(classes, SymbolClasses.single(symbols)));
    }

    /** Whether a class that {@link #separatedClasses} made is one of tests. */
    public static boolean isTestClass(SymbolClasses<Symbol> classes, int label) {
        return label != SymbolClasses.OTHER
                && TextTest.isTest(classes.members(label).get(0));
    }

    /** The hidden symbols of the tests. */
    public List<Symbol> symbols() {
        return List.copyOf(symbols);
    }

    boolean anyFor(Symbol.Kind kind) {
        return tests.stream().anyMatch(test -> test.kind() == kind);
    }

    /** The hidden symbols that follow a symbol. */
    public List<Symbol> passedBy(Symbol symbol) {
        if (tests.isEmpty() || symbol.isHidden() || symbol.isBoundary()) {
            return List.of();
        }
        String folded = TextTest.fold(symbol.text());
        boolean ascii = AsciiMatcher.isAscii(symbol.text());
        long outline = ascii ? AsciiMatcher.outlineOf(symbol.text()) : 0;
        List<Symbol> passed = new ArrayList<>();
        for (int i = 0; i < tests.size(); i++) {
            if ((outline & ~outlines.getLong(i)) == 0
                    && tests.get(i).kind() == symbol.kind()
                    && tests.get(i).passes(symbol.text(), folded, ascii)) {
                passed.add(symbols.get(i));
            }
        }
        return passed;
    }
}
