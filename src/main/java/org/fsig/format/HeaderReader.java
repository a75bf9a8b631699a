package org.fsig.format;

import org.fsig.document.Document;
import org.fsig.document.Header;
import org.fsig.document.Sentence;
import org.fsig.format.common.Comments;
import org.fsig.format.common.SentenceReader;
import org.jspecify.annotations.Nullable;

/** Gives each sentence of one input its header. */
final class HeaderReader implements SentenceReader {
    private final SentenceReader sentences;
    private Header previous;

    HeaderReader(SentenceReader sentences, Document.Content content) {
        this.sentences = sentences;
        previous = new Header(new Document(content), false, false, null, 0);
    }

    @Override
    public @Nullable Sentence read() {
        Sentence sentence = sentences.read();
        if (sentence != null && !sentence.words().isEmpty()) {
            sentence = Comments.read(sentence, previous);
            previous = sentence.header();
        }
        return sentence;
    }
}
