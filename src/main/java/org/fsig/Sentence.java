package org.fsig;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fsig.base.Utf8Builder;
import org.fsig.document.Fields;
import org.fsig.format.Output;
import org.fsig.format.OutputStyle;
import org.fsig.format.table.Table;
import org.fsig.tagger.Tagged;

/** A sentence in its best analysis. */
public final class Sentence {
    private final org.fsig.document.Sentence sentence;

    private final List<Word> words;
    private final Additions additions;

    private final double cost;

    private final boolean isFirst;
    private final List<Sentence> alternatives;

    private Sentence(Tagged analysis, Additions additions, Spans spans, List<Sentence> alternatives) {

        this.additions = analysis.sentence().notes().lostTree()
                ? new Additions(true, additions.xpos(), additions.confidence())
                : additions;
        sentence = analysis.sentence();

        isFirst = spans.isAtStart();
        words = spans.place(sentence);

        cost = analysis.parse().cost();
        this.alternatives = alternatives;
    }

    /** The first analysis, with the others as its alternatives. The spans move past the sentence. */
    static Sentence of(List<Tagged> analyses, Additions additions, Spans spans) {
        List<Sentence> alternatives = new ArrayList<>();
        for (Tagged other : analyses.subList(1, analyses.size())) {
            alternatives.add(new Sentence(other, additions, spans.copy(), List.of()));
        }
        return new Sentence(analyses.get(0), additions, spans, List.copyOf(alternatives));
    }

    org.fsig.document.Sentence analysis() {
        return sentence;
    }

    /** {@return the text as it stood, from the first word to the last} */
    public String text() {
        return sentence.ownText();
    }

    /** {@return the id of its document} That is none if the document is a whole file, stream or string. */
    public Optional<String> documentId() {
        return Optional.ofNullable(sentence.header().document().id());
    }

    /** {@return whether the input gave its document no name, so that {@link #documentId} is a number in that input} */
    public boolean isDocumentNumbered() {
        return sentence.header().document().isNumbered();
    }

    /** {@return the id that the input gave it, such as CoNLL-U's {@code sent_id}} */
    public Optional<String> id() {
        return Optional.ofNullable(sentence.header().id());
    }

    /** {@return what the input says about its document and about itself, such as the other columns of a table} */
    public Map<String, String> metadata() {
        return sentence.header().allMetadata();
    }

    /** {@return whether it is the first sentence of its document} */
    public boolean startsDocument() {
        return sentence.header().numberInDocument() == 1;
    }

    /** {@return whether it is the first sentence of a paragraph} */
    public boolean startsParagraph() {
        return sentence.startsParagraph() || startsDocument();
    }

    /** {@return the words, of which there is at least one} */
    public List<Word> words() {
        return words;
    }

    /** {@return the names of the hard rules that had to go because no reading satisfied all; usually none} */
    public List<String> droppedRules() {
        return sentence.notes().droppedRules();
    }

    /** {@return false if the exact search outgrew its budget, so that a better analysis may exist} */
    public boolean isProvenBest() {
        return !sentence.notes().beamSearch();
    }

    /** {@return the cost of the readings, the boundaries and the soft rules that are broken} Lower is more likely. */
    public double cost() {
        return cost;
    }

    /** {@return the next best analyses of the same text, in order} None unless {@link Tagger#withNbest} asked. */
    public List<Sentence> alternatives() {
        return alternatives;
    }

    /**
     * {@return the sentence as {@code fsig tag} writes it} The sentences of a text can be put end to end. In a table,
     * the first has the header.
     *
     * @param format the format to write
     */
    public String format(Format format) {
        var out = new Utf8Builder();
        var target = format.implementation();
        var shown = target.showsLinksByDefault() ? sentence : additions.removeFrom(sentence);
        Table table = Output.of(target, false, additions.confidence()).table();
        if (table != null) {
            shown = table.align(shown.offset() < 0 ? shown.at(words.get(0).start(), List.of()) : shown);
            out.append(isFirst ? table.header() : "");
        }
        target.write(OutputStyle.usual(target).apply(shown), additions.confidence(), out);
        return out.toString();
    }

    /** {@return the words with their parts of speech and functions, for people to read} */
    @Override
    public String toString() {
        return words.toString();
    }

    /** What the tagger added. Only some formats show links and XPOS. */
    record Additions(boolean links, boolean xpos, boolean confidence) {
        org.fsig.document.Sentence removeFrom(org.fsig.document.Sentence tagged) {
            var bare = links ? tagged.withoutLinks() : tagged;
            return xpos
                    ? bare.withWords(bare.words().stream()
                            .map(word -> word.without(Fields.XPOS))
                            .toList())
                    : bare;
        }
    }
}
