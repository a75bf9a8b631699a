package org.fsig.cfg.constraints;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fsig.automata.SymbolClasses;
import org.fsig.document.Reading;
import org.fsig.document.Segment;
import org.fsig.document.Symbol;
import org.fsig.document.Word;
import org.fsig.rules.Alphabet;
import org.fsig.rules.RuleSet;
import org.fsig.rules.TextTest;
import org.fsig.rules.WordCondition;

/**
 * Decides what a word is to each rule. A grammar or a recogniser has <i>don't</i> as one word, and a model splits it
 * into <i>do</i> and <i>n't</i>. A rule that names the form sees one word, with the lemmas and tags of all its parts.
 * Any other rule sees the parts. Safe to share among threads.
 */
public final class WholeWords {
    private final Alphabet alphabet;

    /** For each label of the alphabet that stands for forms, the numbers of the rules that name them. */
    private final Int2ObjectMap<BitSet> namers = new Int2ObjectOpenHashMap<>();

    public WholeWords(RuleSet rules) {
        alphabet = rules.alphabet();
        for (int number = 0; number < rules.rules().size(); number++) {
            SymbolClasses<Symbol> classes = rules.rules().get(number).classes();
            for (int label = 0; label < classes.count(); label++) {
                for (Symbol symbol : classes.members(label)) {
                    note(symbol, number);
                }
            }
        }
    }

    private void note(Symbol symbol, int rule) {
        if (WordCondition.isCondition(symbol)) {
            WordCondition.of(symbol).searches().forEach(sought -> sought.forEach(each -> note(each, rule)));
        } else if (symbol.kind() == Symbol.Kind.FORM || TextTest.isTest(symbol)) {
            namers.computeIfAbsent(alphabet.classOf(symbol), unused -> new BitSet())
                    .set(rule);
        }
    }

    /** The runs of parts that some rule sees as one word, from left to right. No rule has two that overlap. */
    public List<Join> joinsIn(List<Word> parts) {
        List<Join> joins = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= parts.size(); to++) {
            if (to == parts.size() || !parts.get(to - 1).after().space().isEmpty()) {
                if (to - from > 1) {
                    addJoins(parts, from, to, joins);
                }
                from = to;
            }
        }
        return joins;
    }

    /** A word is looked up with the punctuation at its ends, and then without. Only the second meets text tests. */
    private void addJoins(List<Word> parts, int from, int to, List<Join> joins) {
        int first = from;
        int end = to;
        while (first < end && isPunctuation(parts.get(first))) {
            first++;
        }
        while (first < end && isPunctuation(parts.get(end - 1))) {
            end--;
        }
        String outerForm = textOf(parts.subList(from, to));
        BitSet outer = end - first < to - from ? namersOf(labelsOf(outerForm).subList(0, 1)) : new BitSet();
        if (!outer.isEmpty()) {
            joins.add(new Join(from, to, outerForm, outer));
        }
        if (end - first > 1) {
            String form = textOf(parts.subList(first, end));
            IntList labels = labelsOf(form);
            // A test that a part passes too, such as one for a capital letter, needs no whole word.
            parts.subList(first, end)
                    .forEach(part -> labels.subList(1, labels.size()).removeAll(labelsOf(part.form())));
            BitSet inner = namersOf(labels);
            inner.andNot(outer);
            if (!inner.isEmpty()) {
                joins.add(new Join(first, end, form, inner));
            }
        }
    }

    private static boolean isPunctuation(Word part) {
        return part.range() == null && part.form().codePoints().noneMatch(Character::isLetterOrDigit);
    }

    /** The parts as they were written. */
    public static String textOf(List<Word> parts) {
        var text = new StringBuilder();
        for (int i = 0; i < parts.size(); i += parts.get(i).tokenLength()) {
            text.append(parts.get(i).surface());
        }
        return text.toString();
    }

    /** The class of a form, and then those of the tests that it passes. */
    private IntList labelsOf(String form) {
        var labels = new IntArrayList();
        alphabet.addLabels(Symbol.Kind.FORM, form, labels);
        return labels;
    }

    private BitSet namersOf(IntList labels) {
        var rules = new BitSet();
        labels.intStream().filter(namers::containsKey).forEach(label -> rules.or(namers.get(label)));
        return rules;
    }

    /**
     * The parts from one index up to another, as one word.
     *
     * @param rules the numbers of the rules that see it so. It must not be changed
     */
    public record Join(int from, int to, String form, BitSet rules) {
        /** The whole word in the readings that its parts have. */
        public Segment.OfWord of(List<Segment.OfWord> parts) {
            Reading whole = null;
            for (Segment.OfWord part : parts) {
                for (Reading piece : part.reading() == null
                        ? List.<Reading>of()
                        : part.reading().parts()) {
                    whole = new Reading(piece.lemma(), piece.tags(), piece.function(), whole);
                }
            }
            return new Segment.OfWord(
                    new Word(form, parts.get(parts.size() - 1).word().after()), whole);
        }
    }
}
