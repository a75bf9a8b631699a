package org.fsig.cfg.trees;

import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMaps;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Production;
import org.fsig.cfg.Reduction;

/** A reduced grammar with each rule once, after the shortcuts that change its rules. Symbols keep their numbers. */
public final class TreeGrammar {
    private final Set<Shortcut> shortcuts;
    private final boolean weighted;
    private final boolean ignoresCase;
    private final Cfg grammar;

    /** The first symbol that {@link StarredRules} added. All later symbols are stars too. */
    private final int firstStar;

    /** Terminals that were nonterminals. */
    private final BitSet preterminals = new BitSet();

    private final Map<String, Integer> preterminalsByName = new HashMap<>();

    private final Set<String> punctuationWords = new HashSet<>();

    /** The parent nonterminal of each copy of a word. */
    private final Map<Integer, String> categories = new HashMap<>();

    /** Maps the {@link #key} of a word to the terminals that it may be, each with its cost. */
    private final Map<String, Int2DoubleMap> lexicon = new HashMap<>();

    public TreeGrammar(Cfg written, Set<Shortcut> shortcuts) {
        this.shortcuts = Set.copyOf(shortcuts);
        weighted = written.isWeighted();
        ignoresCase = written.ignoresCase();
        Cfg changed = distinct(written);
        if (shortcuts.contains(Shortcut.NO_PUNCTUATION)) {
            var punctuation = new PunctuationSymbols(changed);
            punctuation.taggedWords().forEach(word -> punctuationWords.add(key(word)));
            changed = distinct(punctuation.remove());
        }
        if (shortcuts.contains(Shortcut.PRETERMINALS)) {
            changed = withoutLexicon(changed);
        }
        if (shortcuts.contains(Shortcut.WORDS_BY_CATEGORY)) {
            changed = withWordsCopied(changed);
        }
        firstStar = changed.symbolCount();
        grammar = shortcuts.contains(Shortcut.STARRED_RULES) ? StarredRules.collapse(changed, weighted) : changed;
        grammar.productions().stream()
                .flatMapToInt(rule -> rule.right().intStream())
                .filter(this::isWord)
                .forEach(word -> enter(grammar.name(word), word, 0));
    }

    /** Whether the grammar has probabilities, other than that every rule is certain. */
    static double cost(Production rule) {
        return 0 - Math.log(rule.probability());
    }

    /** Merges repeated rules and adds up their probabilities, so that a repeat makes no second tree. */
    private static Cfg distinct(Cfg given) {
        Map<IntList, Production> rules = new LinkedHashMap<>();
        for (Production rule : given.productions()) {
            var key = new IntArrayList(rule.right());
            key.add(rule.left());
            rules.merge(key, rule, (first, second) -> {
                double probability = Math.min(1, first.probability() + second.probability());
                return new Production(first.left(), first.right(), probability, first.line());
            });
        }
        Cfg.Builder builder = given.withSameSymbols();
        rules.values().stream().filter(rule -> rule.probability() > 0).forEach(builder::add);
        return Reduction.reduce(builder.build(given.start()));
    }

    /** Whether the symbol is a nonterminal, other than the start, whose every rule is one word. */
    static boolean isPreterminal(Cfg grammar, int symbol) {
        List<Production> rules = grammar.productionsOf(symbol);
        return symbol != grammar.start()
                && !rules.isEmpty()
                && rules.stream().allMatch(rule -> rule.length() == 1 && grammar.isTerminal(rule.symbol(0)));
    }

    private Cfg withoutLexicon(Cfg given) {
        var builder = new Cfg.Builder();
        for (int symbol = 0; symbol < given.symbolCount(); symbol++) {
            preterminals.set(symbol, isPreterminal(given, symbol));
            builder.addSymbol(given.name(symbol), given.isTerminal(symbol) || preterminals.get(symbol));
        }
        for (Production rule : given.productions()) {
            if (preterminals.get(rule.left())) {
                enter(given.name(rule.symbol(0)), rule.left(), cost(rule));
                preterminalsByName.put(given.name(rule.left()), rule.left());
            } else {
                builder.add(rule);
            }
        }
        return builder.build(given.start());
    }

    private Cfg withWordsCopied(Cfg given) {
        Cfg.Builder builder = given.withSameSymbols();
        for (Production rule : given.productions()) {
            if (rule.length() == 1 && given.isTerminal(rule.symbol(0)) && !preterminals.get(rule.symbol(0))) {
                int copy = builder.addSymbol(given.name(rule.symbol(0)), true);
                categories.put(copy, given.name(rule.left()));
                builder.add(new Production(rule.left(), IntList.of(copy), rule.probability(), rule.line()));
            } else {
                builder.add(rule);
            }
        }
        return builder.build(given.start());
    }

    private void enter(String word, int terminal, double cost) {
        lexicon.computeIfAbsent(key(word), unused -> new Int2DoubleLinkedOpenHashMap())
                .put(terminal, cost);
    }

    /** What is equal for two spellings of one word. */
    String key(String word) {
        return Cfg.key(word, ignoresCase);
    }

    public Cfg grammar() {
        return grammar;
    }

    public boolean isWeighted() {
        return weighted;
    }

    boolean has(Shortcut shortcut) {
        return shortcuts.contains(shortcut);
    }

    /** Whether the symbol is a terminal of the grammar as written. */
    boolean isWord(int symbol) {
        return grammar.isTerminal(symbol) && !preterminals.get(symbol);
    }

    /** Whether the symbol stands for a run of children, and is no node itself. */
    boolean isStar(int symbol) {
        return symbol >= firstStar;
    }

    /** Whether the word is to have no leaf. */
    boolean ignores(String word) {
        return has(Shortcut.NO_PUNCTUATION)
                && (PunctuationSymbols.isMark(word) || (punctuationWords.contains(key(word)) && !knows(word)));
    }

    /** The words that get a leaf. */
    List<String> withLeaves(List<String> words) {
        return words.stream().filter(word -> !ignores(word)).toList();
    }

    /** The name of the preterminal that a terminal is or belongs to; empty for a word that stands by itself. */
    String category(int terminal) {
        return preterminals.get(terminal) ? grammar.name(terminal) : categories.getOrDefault(terminal, "");
    }

    OptionalInt preterminal(String name) {
        return preterminalsByName.containsKey(name)
                ? OptionalInt.of(preterminalsByName.get(name))
                : OptionalInt.empty();
    }

    public boolean knows(String word) {
        return lexicon.containsKey(key(word));
    }

    /** The terminals that the word may be, each with its cost. */
    Int2DoubleMap leavesOf(String word) {
        return lexicon.getOrDefault(key(word), Int2DoubleMaps.EMPTY_MAP);
    }

    /** The paper's shortcuts, which let a low level cover a treebank, and one transformation that tagging needs. */
    public enum Shortcut {
        /** Preterminals are the leaves, and their words are looked up separately. */
        PRETERMINALS,

        /** A constituent that does not branch takes no level. */
        UNARY_CHAINS,
        NO_PUNCTUATION,
        STARRED_RULES,

        /** A word that is a rule's only child is a terminal of that rule alone, so that its tags can choose. */
        WORDS_BY_CATEGORY
    }
}
