package org.fsig.cfg;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.fsig.rules.Apostrophes;

/**
 * A frozen context-free grammar. Terminals and nonterminals are numbered together from 0, so that either can label an
 * arc. A terminal and a nonterminal of the same name are two symbols.
 */
public final class Cfg {
    public static final int NO_SYMBOL = -1;

    /** The terminal that matches any word that is no other terminal. It is the wildcard of AT&amp;T text. */
    public static final String OTHER_WORD = "@_IDENTITY_SYMBOL_@";

    private final List<String> names;
    private final BitSet isTerminal;
    private final Object2IntMap<String> terminals;
    private final List<Production> productions;
    private final List<List<Production>> byLeft;
    private final int start;
    private final boolean ignoresCase;

    private Cfg(Builder builder, int start) {
        this.start = start;
        ignoresCase = builder.ignoresCase;
        names = List.copyOf(builder.names);
        isTerminal = (BitSet) builder.isTerminal.clone();
        terminals = new Object2IntOpenHashMap<>(builder.terminals);
        productions = List.copyOf(builder.productions);
        List<List<Production>> groups = new ArrayList<>();
        names.forEach(name -> groups.add(new ArrayList<>()));
        productions.forEach(production -> groups.get(production.left()).add(production));
        byLeft = groups.stream().map(List::copyOf).toList();
    }

    public int start() {
        return start;
    }

    public int symbolCount() {
        return names.size();
    }

    public boolean isTerminal(int symbol) {
        return isTerminal.get(symbol);
    }

    public String name(int symbol) {
        return names.get(symbol);
    }

    /** The terminal that matches the word, or {@link #NO_SYMBOL}. Words are compared by their {@link #key}. */
    public int terminal(String word) {
        int terminal = terminals.getOrDefault(key(word, ignoresCase), NO_SYMBOL);
        return terminal != NO_SYMBOL ? terminal : terminals.getOrDefault(OTHER_WORD, NO_SYMBOL);
    }

    public boolean ignoresCase() {
        return ignoresCase;
    }

    /** A name in Unicode normal form C, and with straight apostrophes, so that the ways to type it compare equal. */
    public static String key(String name) {
        String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
        return composed.length() == 1 ? composed : composed.replace(Apostrophes.CURLY, Apostrophes.STRAIGHT);
    }

    /** Like {@link #key(String)}, and if asked in lower case. */
    public static String key(String name, boolean ignoringCase) {
        return ignoringCase && !name.equals(OTHER_WORD) ? key(name).toLowerCase(Locale.ROOT) : key(name);
    }

    /** The {@link #terminal} of each word. */
    public int[] terminals(List<String> words) {
        return words.stream().mapToInt(this::terminal).toArray();
    }

    /** The terminals that some rule has. */
    public IntStream usedTerminals() {
        return productions.stream()
                .flatMapToInt(rule -> rule.right().intStream())
                .filter(this::isTerminal)
                .distinct();
    }

    /** Whether some rule has a probability other than 1. */
    public boolean isWeighted() {
        return productions.stream().anyMatch(rule -> rule.probability() != 1);
    }

    /** All rules, in the order given. */
    public List<Production> productions() {
        return productions;
    }

    /** The rules with this left side: none for a terminal. */
    public List<Production> productionsOf(int symbol) {
        return byLeft.get(symbol);
    }

    /** A rule as a grammar file has it, without its probability. */
    public String spell(Production production) {
        var text = new StringBuilder(name(production.left())).append(" ->");
        for (int symbol : production.right()) {
            String quote = !isTerminal(symbol) ? "" : name(symbol).contains("'") ? "\"" : "'";
            text.append(' ').append(quote).append(name(symbol)).append(quote);
        }
        return text.toString();
    }

    /** A builder that has these symbols under the same numbers, and no rules. */
    public Builder withSameSymbols() {
        var builder = new Builder();
        builder.ignoresCase = ignoresCase;
        for (int symbol = 0; symbol < symbolCount(); symbol++) {
            builder.addSymbol(name(symbol), isTerminal(symbol));
        }
        return builder;
    }

    /** Numbers symbols in order of appearance. */
    public static final class Builder {
        private final List<String> names = new ArrayList<>();
        private final BitSet isTerminal = new BitSet();
        private final Object2IntMap<String> terminals = new Object2IntOpenHashMap<>();
        private final Object2IntMap<String> nonterminals = new Object2IntOpenHashMap<>();
        private final List<Production> productions = new ArrayList<>();
        private boolean ignoresCase;

        /** Makes words that differ only in case one terminal. It must come before the first terminal. */
        public void ignoreCase() {
            ignoresCase = true;
        }

        public int terminal(String name) {
            return intern(name, true);
        }

        public int nonterminal(String name) {
            return intern(name, false);
        }

        private int intern(String name, boolean terminal) {
            int known =
                    (terminal ? terminals : nonterminals).getOrDefault(key(name, terminal && ignoresCase), NO_SYMBOL);
            return known == NO_SYMBOL ? addSymbol(name, terminal) : known;
        }

        /** A new symbol, even if the name is taken. Look-ups by name keep finding the first. */
        public int addSymbol(String name, boolean terminal) {
            (terminal ? terminals : nonterminals).putIfAbsent(key(name, terminal && ignoresCase), names.size());
            isTerminal.set(names.size(), terminal);
            names.add(name);
            return names.size() - 1;
        }

        public Builder add(int left, IntList right) {
            return add(new Production(left, right));
        }

        public Builder add(Production production) {
            if (isTerminal.get(production.left())) {
                throw new IllegalArgumentException("the terminal " + names.get(production.left()) + " has a rule");
            }
            productions.add(production);
            return this;
        }

        public Cfg build(int start) {
            return new Cfg(this, start);
        }
    }
}
