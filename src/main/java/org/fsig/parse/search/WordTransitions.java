package org.fsig.parse.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fsig.automata.TupleTable;
import org.fsig.document.Boundary;
import org.fsig.document.Segment;
import org.fsig.document.Symbol;
import org.fsig.rules.Alphabet;
import org.fsig.rules.LabelString;
import org.fsig.rules.RuleAutomaton;
import org.fsig.rules.RuleSet;
import org.jspecify.annotations.Nullable;

/**
 * The rules of a grammar as {@link WordAutomaton}s, and the {@link LabelClass}s of the segments that they read. Not
 * thread-safe.
 */
@SuppressWarnings("EnumOrdinal") // The ordinals index tables in memory, and are never stored.
final class WordTransitions {
    /** The number of the kind of {@code @}. */
    static final int PLAIN_BOUNDARY = Boundary.SAME_CLAUSE.ordinal();

    /** Roughly the ints that a kind takes besides its labels and its tables of rules. */
    private static final int INTS_OF_A_KIND = 20;

    final MoveTable table = new MoveTable();

    private final Alphabet alphabet;
    private final RuleAutomaton[] rules;
    private final WordAutomaton[] automata;
    private final SegmentSpeller speller;
    private final int[] boundaryLabels = new int[WordAutomaton.BOUNDARIES];
    private final BitSet hardRules = new BitSet();
    private final BitSet freeRules = new BitSet();

    /** The labels of each kind. */
    private TupleTable spellings = new TupleTable();

    private final List<LabelClass> kinds = new ArrayList<>();
    private final RecentClasses recent = new RecentClasses();

    /** The ints that the automata take, when they were last measured. */
    private long sizeOfAutomata;

    private int kindsWhenMeasured;

    WordTransitions(RuleSet grammar) {
        alphabet = grammar.alphabet();
        speller = new SegmentSpeller(alphabet);
        for (Boundary boundary : Boundary.values()) {
            boundaryLabels[boundary.ordinal()] = grammar.alphabet().classOf(boundary.symbol());
        }
        rules = grammar.singles().toArray(RuleAutomaton[]::new);
        automata = new WordAutomaton[rules.length];
        for (int rule = 0; rule < rules.length; rule++) {
            automata[rule] = new WordAutomaton(rules[rule], boundaryLabels, table);
            hardRules.set(rule, rules[rule].rule().isHard());
            freeRules.set(rule, rules[rule].rule().cost() == 0);
        }
        forgetKinds();
    }

    int ruleCount() {
        return rules.length;
    }

    /** The caller must not change it. */
    BitSet hardRules() {
        return hardRules;
    }

    /** The rules of cost 0, which cannot change what is best. The caller must not change it. */
    BitSet freeRules() {
        return freeRules;
    }

    RuleAutomaton rule(int number) {
        return rules[number];
    }

    WordAutomaton automaton(int rule) {
        return automata[rule];
    }

    /** About how many ints its kinds take. */
    long footprintOfKinds() {
        // For each rule a kind has a char, and half a byte in the sets of the path check.
        long tables = INTS_OF_A_KIND + rules.length * 5L / 8;
        return 2 * spellings.footprint() + kinds.size() * tables + speller.footprint();
    }

    /** About how many ints the moves take. They grow with the kinds, so they are measured only when those have. */
    long footprintOfMoves() {
        if (kinds.size() > kindsWhenMeasured + kindsWhenMeasured / 16) {
            kindsWhenMeasured = kinds.size();
            sizeOfAutomata = table.footprint();
            for (WordAutomaton automaton : automata) {
                sizeOfAutomata += automaton.footprint();
            }
        }
        return sizeOfAutomata;
    }

    void forgetKinds() {
        spellings = new TupleTable();
        kinds.clear();
        speller.forget();
        recent.forget();
        kindsWhenMeasured = 0;
        for (int label : boundaryLabels) {
            // No word has a negative label, and two boundaries may share their own.
            spellings.intern(IntArrayList.of(-1 - kinds.size()));
            kinds.add(new LabelClass(kinds.size(), new int[] {label}, rules.length));
        }
    }

    /** The kinds hold moves, so they must be forgotten too. */
    void forgetMoves() {
        table.clear();
        for (WordAutomaton automaton : automata) {
            automaton.forget();
        }
    }

    LabelClass plainBoundary() {
        return kinds.get(PLAIN_BOUNDARY);
    }

    LabelClass kindOf(Segment segment) {
        if (segment instanceof Segment.OfBoundary between) {
            return kinds.get(between.boundary().ordinal());
        }
        if (segment instanceof Segment.OfWord word && word.interned() != null && word.reading() != null) {
            LabelString labels = alphabet.labelsOf(word.interned());
            LabelClass known = recent.get(labels, word.reading().function());
            return known != null ? known : kindOf(labels, word.reading().function());
        }
        return kindOf(speller.labelsOf(segment));
    }

    private LabelClass kindOf(LabelString start, @Nullable String function) {
        IntArrayList labels = start.toList();
        if (function != null) {
            alphabet.addLabels(Symbol.Kind.TAG, function, labels);
        }
        LabelClass kind = kindOf(labels);
        recent.put(start, function, kind);
        return kind;
    }

    private LabelClass kindOf(IntArrayList labels) {
        int number = spellings.intern(labels);
        if (number == kinds.size()) {
            kinds.add(new LabelClass(number, labels.toIntArray(), rules.length));
        }
        return kinds.get(number);
    }

    int moveOf(int rule, LabelClass kind) {
        int move = kind.moves[rule];
        return move != LabelClass.NO_MOVE ? move : learnMove(rule, kind);
    }

    private int learnMove(int rule, LabelClass kind) {
        int move = automata[rule].moveOf(kind);
        kind.moves[rule] = (char) Math.min(move, LabelClass.NO_MOVE);
        return move;
    }

    /** Works out a word's moves in several rules. They go in step, so that their fetches from memory overlap. */
    void learnMoves(LabelClass word, int[] ruleNumbers, int count) {
        int[] prefixes = new int[count];
        Arrays.fill(prefixes, WordAutomaton.EMPTY_PREFIX);
        for (int label : word.labels) {
            extend(prefixes, label, ruleNumbers);
        }
        for (int i = 0; i < count; i++) {
            int move = automata[ruleNumbers[i]].moveOfWord(prefixes[i]);
            word.moves[ruleNumbers[i]] = (char) Math.min(move, LabelClass.NO_MOVE);
        }
    }

    private void extend(int[] prefixes, int label, int[] ruleNumbers) {
        for (int i = 0; i < prefixes.length; i++) {
            prefixes[i] = automata[ruleNumbers[i]].prefixAfter(prefixes[i], label);
        }
    }
}
