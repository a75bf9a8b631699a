package org.fsig.format.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fsig.base.Characters;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.document.Blank;
import org.fsig.document.Document;
import org.fsig.document.Header;
import org.fsig.document.Metadata;
import org.fsig.document.Sentence;
import org.fsig.document.TextSegmenter;
import org.fsig.document.Verbatim;
import org.fsig.document.Word;
import org.fsig.format.common.FlushMarks;
import org.fsig.format.common.Limits;
import org.fsig.format.common.Ranges;
import org.fsig.format.common.ReadingOptions;
import org.fsig.format.common.SentenceReader;
import org.fsig.format.text.TextReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads Markdown, a whole document at a time. NUL ends a document. All that is no prose counts as the space between
 * words, so offsets are those of the file, and its text can be put together again.
 */
public final class MarkdownReader implements SentenceReader {
    private static final int CHECK_INTERVAL = 1 << 16;

    private final LineReader in;
    private final ReadingOptions options;
    private final TextSegmenter segmenter;

    private String source = "";
    private Metadata metadata = Metadata.NONE;
    private String flushMark = "";
    private @Nullable SentenceReader sentences;
    private boolean startsParagraph;

    // Where the next piece of the document starts: in chars, in code points, and in lines.
    private int position;
    private long offset;
    private int line;

    public MarkdownReader(LineReader in, ReadingOptions options, TextSegmenter segmenter) {
        this.in = in;
        this.options = new ReadingOptions(null, ReadingOptions.LineBreaks.NEVER, options.tokenised());
        this.segmenter = segmenter;
    }

    @Override
    public @Nullable Sentence read() {
        if (sentences == null && in.peek() == LineReader.END) {
            return null;
        }
        sentences = sentences == null ? readDocument() : sentences;
        Sentence masked = Objects.requireNonNullElseGet(sentences.read(), () -> new Sentence(in.place(), List.of()));
        Blank before = Blank.of(take(masked.before().space().length()));
        var place = new Place(in.name(), line);
        long start = offset;
        List<Word> words = new ArrayList<>(masked.words());
        for (int i = 0, end; i < words.size(); i = end) {
            end = i + words.get(i).tokenLength();
            take(words.get(i).surface().length());
            Word last = words.get(end - 1);
            words.set(end - 1, last.withAfter(Blank.of(take(last.after().space().length()))));
        }
        Header header = Header.NONE
                .withDocument(new Document(null, false, metadata, Document.Content.TEXT), !metadata.isEmpty())
                .withParagraphStart(startsParagraph);
        metadata = Metadata.NONE;
        startsParagraph = options.endsParagraph(masked.spaceAfter());
        sentences = position < source.length() ? sentences : null;
        return new Sentence(place, before, words, sentences == null ? flushMark : "", Verbatim.NONE)
                .at(
                        start,
                        masked.alternatives().stream()
                                .map(other -> other.endingAs(words))
                                .toList())
                .readAs(header);
    }

    private SentenceReader readDocument() {
        var text = new StringBuilder();
        int c = in.read();
        Place start = in.place();
        for (; c > 0; c = in.read()) {
            if (text.append((char) c).length() % CHECK_INTERVAL == 0) {
                Limits.checkPage(2L * text.length(), in.line() - start.line(), start);
            }
        }
        source = text.toString();
        flushMark = c == 0 ? FlushMarks.NUL : "";
        position = 0;
        offset = 0;
        line = start.line();
        var prose = new MarkdownProse(source);
        metadata = Metadata.of(prose.metadata());
        return TextReader.ofPart(prose.masked(), line, in, options, segmenter);
    }

    /** Moves past so many chars of the source, and returns them. */
    private String take(int length) {
        String text = source.substring(position, position + length);
        position += length;
        offset += Ranges.codePoints(text);
        line += Characters.lineBreaks(text);
        return text;
    }
}
