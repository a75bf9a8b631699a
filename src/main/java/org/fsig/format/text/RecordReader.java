package org.fsig.format.text;

import java.util.List;
import java.util.function.Supplier;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.document.Blank;
import org.fsig.document.Document;
import org.fsig.document.Header;
import org.fsig.document.Metadata;
import org.fsig.document.Sentence;
import org.fsig.document.TextSegmenter;
import org.fsig.document.Verbatim;
import org.fsig.format.common.ReadingOptions;
import org.fsig.format.common.SentenceReader;
import org.jspecify.annotations.Nullable;

/** Reads an input whose records each hold a text, such as the rows of a table. Each record is a document. */
public final class RecordReader {
    private final LineReader input;
    private final ReadingOptions options;
    private final Supplier<? extends TextSegmenter> source;
    private @Nullable TextSegmenter segmenter;
    private @Nullable SentenceReader sentences;
    private @Nullable Document unannounced;

    /** The place of all sentences of a record whose line breaks are not those of the file. */
    private @Nullable Place fixedPlace;

    private String flushMark = "";
    private long count;

    /** The segmenter is asked for at the first record. */
    public RecordReader(LineReader input, ReadingOptions options, Supplier<? extends TextSegmenter> segmenter) {
        this.input = input;
        this.options = options;
        source = segmenter;
    }

    /**
     * Starts on a record.
     *
     * @param id empty if the record has none
     * @param mark the flush mark after the record, or else empty
     */
    public void start(String text, int line, String id, Metadata metadata, Document.Content content, String mark) {
        count++;
        segmenter = segmenter == null ? source.get() : segmenter;
        sentences = TextReader.ofPart(text.endsWith("\n") ? text : text + "\n", line, input, options, segmenter);
        fixedPlace = content == Document.Content.TEXT ? null : new Place(input.name(), line);
        unannounced = new Document(id.isEmpty() ? String.valueOf(count) : id, id.isEmpty(), metadata, content);
        flushMark = mark;
    }

    /** The next sentence of the record, or null at its end. */
    public @Nullable Sentence read() {
        SentenceReader rest = sentences;
        // After a failure, the rest of the record is dropped.
        sentences = null;
        Sentence sentence = rest == null ? null : rest.read();
        if (rest == null || sentence == null || sentence.words().isEmpty()) {
            String mark = flushMark;
            flushMark = "";
            return mark.isEmpty() ? null : new Sentence(input.place(), Blank.NONE, List.of(), mark, Verbatim.NONE);
        }
        sentences = rest;
        Document document = unannounced;
        unannounced = null;
        sentence = fixedPlace == null ? sentence : sentence.at(fixedPlace);
        return document == null ? sentence : sentence.readAs(Header.NONE.withDocument(document, true));
    }
}
