package org.fsig;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.fsig.format.conllu.ConlluSentences;
import org.fsig.rules.Rule;
import org.fsig.run.TaggingMode;
import org.fsig.tagger.links.Linker;

/** A sentence in its best analysis. */
public final class Sentence {
    private final org.fsig.document.Sentence sentence;

    /** The same for CoNLL-U, which needs a sentence's id. */
    private final Supplier<org.fsig.document.Sentence> withId;

    private final Map<String, String> notes;
    private final List<Word> words;
    private final List<String> droppedRules;
    private final boolean linksAdded;
    private final boolean proven;
    private final double cost;
    private final List<Sentence> alternatives;

    private Sentence(
            TaggingMode.Output analysis,
            long number,
            int rank,
            boolean linksAdded,
            Spans spans,
            List<Sentence> alternatives) {
        this.linksAdded = linksAdded;
        sentence = analysis.sentence();
        withId = () -> number == 0 ? sentence : ConlluSentences.withId(sentence, number, rank);
        notes = analysis.notes();
        words = spans.place(sentence.words());
        droppedRules = analysis.parse().dropped().stream().map(Rule::name).toList();
        proven = analysis.parse().proven();
        cost = analysis.parse().cost();
        this.alternatives = alternatives;
    }

    /**
     * The first analysis, with the others as its alternatives. The spans move past the sentence.
     *
     * @param number its place in the input, from 1; or 0 if it is to get no id
     */
    static Sentence of(List<TaggingMode.Output> analyses, long number, boolean linksAdded, Spans spans) {
        List<Sentence> alternatives = new ArrayList<>();
        for (TaggingMode.Output other : analyses.subList(1, analyses.size())) {
            alternatives.add(new Sentence(other, number, alternatives.size() + 2, linksAdded, spans.copy(), List.of()));
        }
        return new Sentence(analyses.get(0), number, 1, linksAdded, spans, List.copyOf(alternatives));
    }

    org.fsig.document.Sentence analysis() {
        return sentence;
    }

    /** {@return the text as it stood, from the first word to the last} */
    public String text() {
        return sentence.text().strip();
    }

    /** {@return the words, of which there is at least one} */
    public List<Word> words() {
        return words;
    }

    /** {@return the names of the hard rules that had to go because no reading satisfied all; usually none} */
    public List<String> droppedRules() {
        return droppedRules;
    }

    /** {@return false if the exact search outgrew its budget, so that a better analysis may exist} */
    public boolean isProvenBest() {
        return proven;
    }

    /** {@return the cost of its readings, its boundaries and the soft rules that it breaks} Lower is more likely. */
    public double cost() {
        return cost;
    }

    /** {@return the next best analyses of the same text, in order} None unless {@link Tagger#withNbest} asked. */
    public List<Sentence> alternatives() {
        return alternatives;
    }

    /**
     * {@return the sentence as {@code fsig tag} writes it} Those of a text can be put end to end.
     *
     * @param format how to write it
     */
    public String format(Format format) {
        var out = new StringBuilder();
        boolean hidesLinks = linksAdded && format != Format.JSONL;
        var shown = format == Format.CONLLU ? withId.get() : hidesLinks ? Linker.withoutLinks(sentence) : sentence;
        format.implementation().write(shown, notes, out);
        return out.toString();
    }

    /** {@return the words with their parts of speech and functions, for people to read} */
    @Override
    public String toString() {
        return words.toString();
    }
}
