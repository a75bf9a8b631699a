package org.fsig.format;

import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.fsig.base.LineReader;
import org.fsig.document.Sentence;
import org.fsig.document.TextSegmenter;
import org.fsig.format.apertium.ApertiumReader;
import org.fsig.format.apertium.ApertiumWriter;
import org.fsig.format.apertium.LiteralApertiumReader;
import org.fsig.format.cg.CgReader;
import org.fsig.format.cg.CgWriter;
import org.fsig.format.cg.HfstCohorts;
import org.fsig.format.cg.LiteralCgReader;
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

    /** The segmenter is asked for only if this is running text. */
    public SentenceReader reader(
            LineReader input, ReadingOptions options, Supplier<? extends TextSegmenter> segmenter) {
        return switch (this) {
            case TEXT -> new TextReader(input, options, segmenter.get());
            case CG -> new HfstCohorts(new CgReader(input, options), options, input);
            case APERTIUM -> new ApertiumReader(input, options);
            case CONLLU -> new ConlluReader(input);
            case JSONL -> new JsonlReader(input);
            case HTML -> new HtmlReader(input, options, segmenter.get());
        };
    }

    /**
     * Reads a CG or Apertium stream for a CG-3 grammar, which has its own idea of sentences and functions: each
     * "sentence" is one word or some text, and tags are kept as they are written.
     */
    public SentenceReader literalReader(LineReader input) {
        return this == APERTIUM ? new LiteralApertiumReader(input) : new LiteralCgReader(input);
    }

    /**
     * Appends a sentence, and echoes its flush mark. One that was read in this format and not changed is given back
     * as it was. The notes are what fsig has to say about it. Safe to call from several threads.
     */
    public void write(Sentence sentence, Map<String, String> notes, StringBuilder out) {
        write(writer(), sentence, notes, out);
    }

    /** As {@link #write}, except that CG gets link tags only for a sentence that was read from CG. */
    public void writeAddingNoLinkTags(Format source, Sentence sentence, Map<String, String> notes, StringBuilder out) {
        write(this == CG && source != CG ? new CgWriter(false) : writer(), sentence, notes, out);
    }

    private void write(SentenceWriter chosen, Sentence sentence, Map<String, String> notes, StringBuilder out) {
        if (sentence.verbatim().isIn(word) && notes.isEmpty()) {
            out.append(sentence.verbatim().text());
        } else {
            chosen.write(inOwnTerms(sentence), notes, out);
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
                (sentence, notes, out) -> out.append(sentence.before().space()).append(sentence.text());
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
