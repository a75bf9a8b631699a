package org.fsig.format;

import java.util.function.UnaryOperator;
import org.fsig.document.Blank;
import org.fsig.document.Document;
import org.fsig.document.Header;
import org.fsig.document.Sentence;
import org.fsig.document.Verbatim;
import org.fsig.format.common.PeekingReader;
import org.fsig.format.common.RunningOffsets;
import org.fsig.format.common.SentenceReader;
import org.fsig.format.conllu.TrailingMarkup;
import org.fsig.format.table.Cells;
import org.fsig.format.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * What one output remembers from sentence to sentence, and from input to input. Its sentences pass through here in
 * order, before any work on them, and after that each can be written alone. Not thread-safe.
 */
public final class Output {
    private final @Nullable Format format;
    private final @Nullable Table table;
    private final boolean namesDocuments;
    private final Paragraphs paragraphs;
    private long count;

    private Output(@Nullable Format format, @Nullable Table table, boolean namesDocuments) {
        this.format = format;
        this.table = table;
        this.namesDocuments = namesDocuments;
        paragraphs = new Paragraphs(format == Format.HTML);
    }

    /** An output of sentences. If it has several inputs, each becomes a document with the name of its file. */
    public static Output of(Format format, boolean hasSeveralInputs, boolean withConfidence) {
        Cells cells = format.cells();
        return new Output(
                format,
                cells == null ? null : Table.ofWords(cells, withConfidence),
                hasSeveralInputs && !format.isRunningText() && !format.feedsTranslation());
    }

    /** An output that reports on sentences, in a table or not. */
    public static Output ofReport(@Nullable Table table, boolean hasSeveralInputs) {
        return new Output(null, table, hasSeveralInputs);
    }

    /** The table whose header goes before the rows, or null if the output is no table. */
    public @Nullable Table table() {
        return table;
    }

    /** Whether a record that could not be read is written as it stood. */
    public boolean passesOn() {
        return format != null && table == null && !format.isRunningText();
    }

    /** The sentences of the next input. */
    public SentenceReader prepare(SentenceReader input) {
        SentenceReader reader = namesDocuments ? map(input, Output::withDocumentName) : input;
        if (format == Format.CONLLU) {
            return map(new TrailingMarkup(namesDocuments ? endingInSpace(reader) : reader), this::numbered);
        }
        if (format != null && table == null) {
            return format.isRunningText() ? paragraphs.of(reader) : reader;
        }
        return table == null ? new RunningOffsets(reader) : map(new RunningOffsets(reader), table::align);
    }

    private static SentenceReader map(SentenceReader input, UnaryOperator<Sentence> change) {
        return () -> {
            Sentence sentence = input.read();
            return sentence == null || sentence.words().isEmpty() ? sentence : change.apply(sentence);
        };
    }

    /** CoNLL-U forbids a new document after a word that no space follows, as the last of a file may be. */
    private static SentenceReader endingInSpace(SentenceReader input) {
        var sentences = new PeekingReader(input);
        return map(sentences, sentence -> {
            Blank last = sentence.words().get(sentence.words().size() - 1).after();
            return last.space().isEmpty() && sentence.flushMark().isEmpty() && sentences.peek(0) == null
                    ? sentence.withLastBlank(new Blank("\n", last.markup(), Verbatim.NONE))
                    : sentence;
        });
    }

    private Sentence numbered(Sentence sentence) {
        return sentence.header().number() == 0
                ? sentence
                : sentence.withHeader(sentence.header().withNumber(++count));
    }

    private static Sentence withDocumentName(Sentence sentence) {
        Header header = sentence.header();
        Document document = header.document();
        if (document.id() != null && !document.isNumbered()) {
            return sentence;
        }
        String name = sentence.place().file() + (document.id() == null ? "" : "#" + document.id());
        return sentence.withHeader(header.withDocument(document.withId(name), header.numberInDocument() == 1));
    }
}
