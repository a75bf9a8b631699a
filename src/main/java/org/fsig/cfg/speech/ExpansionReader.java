package org.fsig.cfg.speech;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.fsig.base.LimitException;
import org.fsig.base.Place;
import org.fsig.cfg.speech.RuleExpansion.Alternatives;
import org.fsig.cfg.speech.RuleExpansion.Repeat;
import org.fsig.cfg.speech.RuleExpansion.Sequence;
import org.fsig.cfg.speech.RuleExpansion.Weighted;
import org.jspecify.annotations.Nullable;

/** The syntax that JSGF and ABNF share: weighted alternatives, sequences, groups and options. */
abstract class ExpansionReader {
    static final int MAX_NESTING_DEPTH = 100;
    static final Pattern NUMBER = Pattern.compile("(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?[fF]?");

    final SpeechText text;
    final SpeechGrammar grammar;
    private int depth;

    ExpansionReader(SpeechText text, SpeechGrammar grammar) {
        this.text = text;
        this.grammar = grammar;
    }

    /** A token or a rule reference, or null if none comes next. */
    abstract @Nullable RuleExpansion readAtom();

    /** The item under the operator that comes next, or null if none does. */
    abstract @Nullable RuleExpansion readSuffix(RuleExpansion item);

    /** Reads what follows the name of a rule. */
    final void readDefinition(String name, boolean isPublic, Place place) {
        text.require("=", "after the name of the rule");
        RuleExpansion expansion = readAlternatives();
        text.require(";", "at the end of the rule '" + name + "'");
        grammar.define(new SpeechGrammar.Definition(name, isPublic, expansion, place));
    }

    /** A number between slashes, or NaN if none comes next. */
    final double readWeight() {
        if (!text.skip("/")) {
            return Double.NaN;
        }
        double weight = Double.parseDouble(text.require(NUMBER, "a weight"));
        text.require("/", "after the weight");
        return weight;
    }

    private RuleExpansion readAlternatives() {
        List<Weighted> choices = new ArrayList<>();
        do {
            double weight = readWeight();
            choices.add(new Weighted(readSequence(), weight));
        } while (text.skip("|"));
        return new Alternatives(choices);
    }

    private RuleExpansion readSequence() {
        List<RuleExpansion> items = new ArrayList<>();
        for (RuleExpansion item = readItem(); item != null; item = readItem()) {
            items.add(item);
        }
        if (items.isEmpty()) {
            throw text.expected("a word, a rule or a group");
        }
        return new Sequence(items);
    }

    private @Nullable RuleExpansion readItem() {
        int outerDepth = depth;
        RuleExpansion item = null;
        for (RuleExpansion next = readGroupOrAtom(); next != null; next = readSuffix(item)) {
            item = next;
            descend();
        }
        depth = outerDepth;
        return item;
    }

    private @Nullable RuleExpansion readGroupOrAtom() {
        Place place = text.place();
        if (text.skip("(")) {
            return readGroup(")", place);
        }
        return text.skip("[") ? new Repeat(readGroup("]", place), 0, 1, Double.NaN, place) : readAtom();
    }

    private RuleExpansion readGroup(String close, Place opened) {
        descend();
        RuleExpansion content = text.sees(close) ? new Sequence(List.of()) : readAlternatives();
        text.require(close, "to close the bracket on line " + opened.line());
        return content;
    }

    private void descend() {
        if (++depth > MAX_NESTING_DEPTH) {
            throw new LimitException(text.place(), "the rule is nested more than " + MAX_NESTING_DEPTH + " deep");
        }
    }
}
