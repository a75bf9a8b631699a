package org.fsig.format;

import org.fsig.base.Characters;
import org.fsig.document.Document;
import org.fsig.document.Header;
import org.fsig.document.Sentence;
import org.fsig.format.common.Comments;
import org.fsig.format.common.SentenceReader;
import org.jspecify.annotations.Nullable;

/** Completes the header of each sentence of one input, from its comments and from the sentences before it. */
final class HeaderReader implements SentenceReader {
    private final SentenceReader sentences;
    private Document document;
    private long documents;
    private long number;
    private long numberInDocument;

    /** The line breaks since the last word. A blank line starts a paragraph. */
    private int lineBreaks;

    HeaderReader(SentenceReader sentences, Document.Content content) {
        this.sentences = sentences;
        document = new Document(content);
    }

    @Override
    public @Nullable Sentence read() {
        Sentence read = sentences.read();
        if (read == null) {
            return null;
        }
        lineBreaks += Characters.lineBreaks(read.before().space());
        if (read.words().isEmpty()) {
            return read;
        }
        Sentence sentence = read.before().markup().isEmpty() ? read : Comments.read(read);
        Header own = sentence.header();
        if (own.startsDocument() || documents == 0) {
            documents++;
            numberInDocument = 0;
            document = own.startsDocument() ? complete(own.document()) : document;
        }
        numberInDocument++;
        boolean isAnswer = document.content() == Document.Content.ANSWER;
        boolean startsParagraph = own.startsParagraph()
                || (numberInDocument == 1 ? document.content().isText() : lineBreaks > 1 && !isAnswer);
        lineBreaks = Characters.lineBreaks(sentence.spaceAfter());
        return sentence.readAs(new Header(
                document,
                own.startsDocument(),
                startsParagraph,
                own.id(),
                own.metadata(),
                isAnswer ? 0 : ++number,
                numberInDocument));
    }

    private Document complete(Document given) {
        return new Document(
                given.id() == null ? String.valueOf(documents) : given.id(),
                given.id() == null || given.isNumbered(),
                given.metadata(),
                given.content().isText() ? given.content() : document.content());
    }
}
