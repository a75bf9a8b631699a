package org.fsig.parse.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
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
    /** The number of the class of {@code @}. */
    static final int PLAIN_BOUNDARY = Boundary.SAME_CLAUSE.ordinal();

    /** Roughly the ints that a class takes besides its labels and its moves. */
    private static final int INTS_PER_CLASS = 20;

    final MoveTable table = new MoveTable();

    private final Alphabet alphabet;
    private final RuleAutomaton[] rules;
    private final WordAutomaton[] automata;
    private final SegmentSpeller speller;
    private final int[] boundaryLabels = new int[WordAutomaton.BOUNDARIES];
    private final BitSet hardRules = new BitSet();
    private final BitSet freeRules = new BitSet();

    /** The labels of each class. */
    private TupleTable spellings = new TupleTable();

    private final List<LabelClass> classes = new ArrayList<>();
    private final RecentClasses recent = new RecentClasses();
    private GroupedMoves groups;

    /** The ints that the automata take, when they were last measured. */
    private long sizeOfAutomata;

    private int classesWhenMeasured;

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
        forgetClasses();
    }

    int ruleCount() {
        return rules.length;
    }

    /** The numbers of the hard rules. The caller must not change the set. */
    BitSet hardRules() {
        return hardRules;
    }

    /** The rules of cost 0, which cannot change what is best. The caller must not change the set. */
    BitSet freeRules() {
        return freeRules;
    }

    RuleAutomaton rule(int number) {
        return rules[number];
    }

    WordAutomaton automaton(int rule) {
        return automata[rule];
    }

    /** About how many ints the classes take. */
    long footprintOfClasses() {
        // A class has an int for each group of rules, and a bit for each rule and condition of the path check.
        long tables = INTS_PER_CLASS
                + rules.length / GroupedMoves.SIZE
                + (long) rules.length * PathCheck.CONDITIONS / Integer.SIZE;
        return 2 * spellings.footprint() + classes.size() * tables + speller.footprint() + groups.footprint();
    }

    /** About how many ints the moves take. They grow with the classes, so only new classes prompt a recount. */
    long footprintOfMoves() {
        if (classes.size() > classesWhenMeasured + classesWhenMeasured / 16) {
            classesWhenMeasured = classes.size();
            sizeOfAutomata = table.footprint();
            for (WordAutomaton automaton : automata) {
                sizeOfAutomata += automaton.footprint();
            }
        }
        return sizeOfAutomata;
    }

    void forgetClasses() {
        spellings = new TupleTable();
        classes.clear();
        speller.forget();
        recent.forget();
        groups = new GroupedMoves(automata);
        classesWhenMeasured = 0;
        for (int label : boundaryLabels) {
            // No word has a negative label, and two boundaries may share their own.
            spellings.intern(IntArrayList.of(-1 - classes.size()));
            classes.add(new LabelClass(classes.size(), new int[] {label}, groups.ofBoundary(classes.size())));
        }
    }

    /** Forgets the moves. The classes hold moves, so the caller must forget the classes too. */
    void forgetMoves() {
        table.clear();
        for (WordAutomaton automaton : automata) {
            automaton.forget();
        }
    }

    LabelClass plainBoundary() {
        return classes.get(PLAIN_BOUNDARY);
    }

    LabelClass[] classesOf(Segment[] path) {
        LabelClass[] result = new LabelClass[path.length];
        for (int i = 0; i < path.length; i++) {
            result[i] = classOf(path[i]);
        }
        return result;
    }

    LabelClass classOf(Segment segment) {
        if (segment instanceof Segment.OfBoundary between) {
            return classes.get(between.boundary().ordinal());
        }
        if (segment instanceof Segment.OfWord word && word.interned() != null && word.reading() != null) {
            LabelString labels = alphabet.labelsOf(word.interned());
            LabelClass known = recent.get(labels, word.reading().function());
            return known != null ? known : classOf(labels, word.reading().function());
        }
        return classOf(speller.labelsOf(segment));
    }

    private LabelClass classOf(LabelString start, @Nullable String function) {
        IntArrayList labels = start.toList();
        if (function != null) {
            alphabet.addLabels(Symbol.Kind.TAG, function, labels);
        }
        LabelClass labelClass = classOf(labels);
        recent.put(start, function, labelClass);
        return labelClass;
    }

    private LabelClass classOf(IntArrayList labels) {
        int number = spellings.intern(labels);
        if (number == classes.size()) {
            var word = new IntArrayList(labels);
            alphabet.endWord(word, 0);
            int[] copy = word.toIntArray();
            classes.add(new LabelClass(number, copy, groups.ofWord(copy)));
        }
        return classes.get(number);
    }

    int moveOf(int rule, LabelClass labelClass) {
        return groups.of(rule, labelClass.moves);
    }

    GroupedMoves groups() {
        return groups;
    }
}
