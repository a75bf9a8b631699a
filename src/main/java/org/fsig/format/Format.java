package org.fsig.format;

import java.util.Locale;
import java.util.function.Supplier;
import org.fsig.base.Characters;
import org.fsig.base.LineReader;
import org.fsig.base.Utf8Builder;
import org.fsig.document.Document;
import org.fsig.document.Sentence;
import org.fsig.document.TextSegmenter;
import org.fsig.format.apertium.ApertiumReader;
import org.fsig.format.apertium.ApertiumWriter;
import org.fsig.format.apertium.LiteralApertiumReader;
import org.fsig.format.apertium.LiteralApertiumWriter;
import org.fsig.format.cg.CgReader;
import org.fsig.format.cg.CgWriter;
import org.fsig.format.cg.HfstCohorts;
import org.fsig.format.cg.LiteralCgReader;
import org.fsig.format.cg.LiteralCgWriter;
import org.fsig.format.common.Comments;
import org.fsig.format.common.DocumentOptions;
import org.fsig.format.common.FlushMarks;
import org.fsig.format.common.ReadingOptions;
import org.fsig.format.common.SentenceReader;
import org.fsig.format.common.SentenceWriter;
import org.fsig.format.conllu.ConlluReader;
import org.fsig.format.conllu.ConlluWriter;
import org.fsig.format.conllu.Subreadings;
import org.fsig.format.html.HtmlReader;
import org.fsig.format.html.HtmlWriter;
import org.fsig.format.jsonl.JsonlReader;
import org.fsig.format.jsonl.JsonlWriter;
import org.fsig.format.markdown.MarkdownReader;
import org.fsig.format.table.Cells;
import org.fsig.format.table.Table;
import org.fsig.format.table.TableReader;
import org.fsig.format.text.TextReader;
import org.jspecify.annotations.Nullable;

/** The formats of sentences. */
public enum Format {
    TEXT,
    CG,
    APERTIUM,
    CONLLU,
    JSONL,
    HTML,
    MARKDOWN,
    CSV,
    TSV;

    private final String word = name().toLowerCase(Locale.ROOT);

    /** The format that the name of the input, or else its first lines, show. It consumes nothing. */
    public static Format guess(LineReader input) {
        return FormatGuesser.guess(input.name(), input.lookAhead());
    }

    /** Returns the options, or throws {@link IllegalArgumentException} if no reader could follow them. */
    public static DocumentOptions checked(DocumentOptions options) {
        if (options.separator().chars().anyMatch(Characters::isSpace)) {
            throw new IllegalArgumentException("a record separator is a line without spaces, such as -----");
        }
        if (options.selector() != null) {
            HtmlReader.checkSelector(options.selector());
        }
        return options;
    }

    /** Whether the format is text in which the segmenter finds the words. It has no place for an analysis. */
    public boolean isRunningText() {
        return this == TEXT || this == HTML || this == MARKDOWN;
    }

    /** How the format writes the cells of a table, or null if it is no table. */
    public @Nullable Cells cells() {
        return this == CSV ? Cells.CSV : this == TSV ? Cells.TSV : null;
    }

    /** Whether the first sentence of an input shows all the names of its metadata. */
    public boolean hasFixedMetadata() {
        return isRunningText() || cells() != null;
    }

    /** Whether the reader takes each record whole, so that it can go on after one that passes a limit. */
    public boolean hasRecords() {
        return this == JSONL || cells() != null;
    }

    /** The extension of a file in this format, with its full stop. */
    public String extension() {
        return this == TEXT ? ".txt" : this == MARKDOWN ? ".md" : "." + word;
    }

    /** Whether the format has a syntax for dependency links. */
    public boolean holdsLinks() {
        return this != APERTIUM;
    }

    /** Whether output in this format has dependency links unless the user turns them off. */
    public boolean showsLinksByDefault() {
        return this == CONLLU || this == JSONL || cells() != null;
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

    /** The segmenter is asked for only if the input holds running text. */
    public SentenceReader reader(
            LineReader input, ReadingOptions options, Supplier<? extends TextSegmenter> segmenter) {
        SentenceReader sentences =
                switch (this) {
                    case TEXT -> new TextReader(input, options, segmenter.get());
                    case CG -> new HfstCohorts(new CgReader(input, options), options, input);
                    case APERTIUM -> new ApertiumReader(input, options);
                    case CONLLU -> new ConlluReader(input);
                    case JSONL -> new JsonlReader(input, options, segmenter);
                    case HTML -> new HtmlReader(input, options, segmenter.get());
                    case MARKDOWN -> new MarkdownReader(input, options, segmenter.get());
                    case CSV, TSV -> new TableReader(input, options, segmenter);
                };
        return new HeaderReader(
                sentences,
                switch (this) {
                    case TEXT, MARKDOWN, CSV, TSV -> Document.Content.TEXT;
                    case HTML -> Document.Content.EXTRACTED_TEXT;
                    case CONLLU -> Document.Content.ANSWER;
                    case CG, APERTIUM, JSONL -> Document.Content.CANDIDATES;
                });
    }

    /**
     * Reads a CG or Apertium stream for a CG-3 grammar, which has its own idea of sentences and functions: each
     * "sentence" is one word or some text, and tags are kept as they are written.
     */
    public SentenceReader literalReader(LineReader input) {
        return this == APERTIUM ? new LiteralApertiumReader(input) : new LiteralCgReader(input);
    }

    /**
     * Writes what the {@link #literalReader} has read, as CG-3 does.
     *
     * @param breaks whether a blank line follows each window of a CG stream
     * @param generating whether an Apertium stream becomes bare text
     */
    public SentenceWriter literalWriter(boolean breaks, boolean generating) {
        return this == APERTIUM ? new LiteralApertiumWriter(generating) : new LiteralCgWriter(breaks);
    }

    /**
     * Appends a sentence, and echoes its flush mark. A sentence that was read in this format and not changed is given
     * back as it was. Safe to call from several threads.
     */
    public void write(Sentence sentence, Utf8Builder out) {
        write(sentence, false, out);
    }

    /** As {@link #write(Sentence, Utf8Builder)}, saying whether a table has a column for the confidence. */
    public void write(Sentence sentence, boolean withConfidence, Utf8Builder out) {
        if (sentence.verbatim().isIn(word)) {
            out.append(sentence.verbatim().text());
        } else {
            writer(withConfidence).write(inOwnTerms(Comments.withRank(sentence)), out);
        }
        String mark = sentence.flushMark();
        if (!mark.isEmpty() && cells() == null) {
            out.append(
                    mark.equals(FlushMarks.NUL) || this == APERTIUM
                            ? FlushMarks.NUL
                            : isRunningText() ? mark : mark + "\n");
        }
    }

    private Sentence inOwnTerms(Sentence sentence) {
        return switch (this) {
            case CONLLU -> Comments.spell(sentence, true);
            case CSV, TSV -> Subreadings.toRanges(sentence);
            case CG -> Subreadings.fromRanges(Comments.spell(sentence, false));
            case APERTIUM ->
                Subreadings.fromRanges(
                        ApertiumWriter.showsHeaders(sentence) ? Comments.spell(sentence, false) : sentence);
            case TEXT, MARKDOWN, HTML, JSONL -> Subreadings.fromRanges(sentence);
        };
    }

    private SentenceWriter writer(boolean withConfidence) {
        return switch (this) {
            case TEXT, MARKDOWN ->
                (sentence, out) -> out.append(sentence.before().space()).append(sentence.text());
            case CG -> new CgWriter();
            case APERTIUM -> new ApertiumWriter();
            case CONLLU -> new ConlluWriter();
            case JSONL -> new JsonlWriter();
            case HTML -> new HtmlWriter();
            case CSV -> (sentence, out) -> Table.writeWords(sentence, Cells.CSV, withConfidence, out);
            case TSV -> (sentence, out) -> Table.writeWords(sentence, Cells.TSV, withConfidence, out);
        };
    }

    @Override
    public String toString() {
        return word;
    }
}
