package org.fsig.format;

import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.fsig.base.LineReader;
import org.fsig.document.Document;
import org.fsig.document.Sentence;
import org.fsig.document.TextSegmenter;
import org.fsig.format.apertium.ApertiumReader;
import org.fsig.format.apertium.ApertiumWriter;
import org.fsig.format.apertium.LiteralApertiumReader;
import org.fsig.format.cg.CgReader;
import org.fsig.format.cg.CgWriter;
import org.fsig.format.cg.HfstCohorts;
import org.fsig.format.cg.LiteralCgReader;
import org.fsig.format.common.Comments;
import org.fsig.format.common.FlushMarks;
import org.fsig.format.common.ReadingOptions;
import org.fsig.format.common.SentenceReader;
import org.fsig.format.common.SentenceWriter;
import org.fsig.format.conllu.ConlluReader;
import org.fsig.format.conllu.ConlluSentences;
import org.fsig.format.conllu.ConlluWriter;
import org.fsig.format.conllu.Subreadings;
import org.fsig.format.html.HtmlReader;
import org.fsig.format.html.HtmlWriter;
import org.fsig.format.jsonl.JsonlReader;
import org.fsig.format.jsonl.JsonlWriter;
import org.fsig.format.text.TextReader;

/** The formats of sentences. */
public enum Format {
    TEXT,
    CG,
    APERTIUM,
    CONLLU,
    JSONL,
    HTML;

    private final String word = name().toLowerCase(Locale.ROOT);

    /** The format that the name of the input, or else its first lines, show. It consumes nothing. */
    public static Format guess(LineReader input) {
        return FormatGuesser.guess(input.name(), input.lookAhead());
    }

    /** Whether the segmenter finds its words and sentences. Such a format has no place for an analysis. */
    public boolean isRunningText() {
        return this == TEXT || this == HTML;
    }

    /** The extension of a file in this format, with its full stop. */
    public String extension() {
        return this == TEXT ? ".txt" : "." + word;
    }

    /** Whether the line breaks in a sentence's text are those of its file. */
    public boolean keepsLineBreaks() {
        return this == TEXT;
    }

    /** Whether the format has a syntax for dependency links. */
    public boolean holdsLinks() {
        return this != APERTIUM;
    }

    /** Whether output in this format has dependency links unless the user turns them off. */
    public boolean showsLinksByDefault() {
        return this == CONLLU || this == JSONL;
    }

    /** Whether the next tool copies what it cannot read into a translation, as Apertium's generator does. */
    public boolean feedsTranslation() {
        return this == APERTIUM;
    }

    /** Whether the format is a stream of cohorts, which has a {@link #literalReader}. */
    public boolean isCohortStream() {
        return this == CG || this == APERTIUM;
    }

    /** The stream of cohorts that the input looks most like. It consumes nothing. */
    public static Format guessCohortStream(LineReader input) {
        Format format = guess(input);
        return format.isCohortStream() ? format : input.lookAhead().contains("^") ? APERTIUM : CG;
    }

    /** The segmenter is asked for only if this is running text. */
    public SentenceReader reader(
            LineReader input, ReadingOptions options, Supplier<? extends TextSegmenter> segmenter) {
        SentenceReader sentences =
                switch (this) {
                    case TEXT -> new TextReader(input, options, segmenter.get());
                    case CG -> new HfstCohorts(new CgReader(input, options), options, input);
                    case APERTIUM -> new ApertiumReader(input, options);
                    case CONLLU -> new ConlluReader(input);
                    case JSONL -> new JsonlReader(input);
                    case HTML -> new HtmlReader(input, options, segmenter.get());
                };
        return new HeaderReader(
                sentences,
                isRunningText()
                        ? Document.Content.TEXT
                        : this == CONLLU ? Document.Content.ANSWER : Document.Content.CANDIDATES);
    }

    /** Prepares the inputs of one output in this format, each in its turn. The result is not thread-safe. */
    public UnaryOperator<SentenceReader> newOutput() {
        return this == CONLLU ? new ConlluSentences()::of : input -> input;
    }

    /**
     * Reads a CG or Apertium stream for a CG-3 grammar, which has its own idea of sentences and functions: each
     * "sentence" is one word or some text, and tags are kept as they are written.
     */
    public SentenceReader literalReader(LineReader input) {
        return this == APERTIUM ? new LiteralApertiumReader(input) : new LiteralCgReader(input);
    }

    /**
     * Appends a sentence, and echoes its flush mark. A sentence that was read in this format and not changed is given
     * back as it was. Safe to call from several threads.
     */
    public void write(Sentence sentence, StringBuilder out) {
        if (sentence.verbatim().isIn(word)) {
            out.append(sentence.verbatim().text());
        } else {
            writer().write(inOwnTerms(Comments.spell(sentence, this == CONLLU)), out);
        }
        String mark = sentence.flushMark();
        if (!mark.isEmpty()) {
            out.append(
                    mark.equals(FlushMarks.NUL) || this == APERTIUM
                            ? FlushMarks.NUL
                            : isRunningText() ? mark : mark + "\n");
        }
    }

    private Sentence inOwnTerms(Sentence sentence) {
        return this == CONLLU ? Subreadings.toRanges(sentence) : Subreadings.fromRanges(sentence);
    }

    private SentenceWriter writer() {
        return switch (this) {
            case TEXT ->
                (sentence, out) -> out.append(sentence.before().space()).append(sentence.text());
            case CG -> new CgWriter();
            case APERTIUM -> new ApertiumWriter();
            case CONLLU -> new ConlluWriter();
            case JSONL -> new JsonlWriter();
            case HTML -> new HtmlWriter();
        };
    }

    @Override
    public String toString() {
        return word;
    }
}
