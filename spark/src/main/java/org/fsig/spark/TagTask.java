package org.fsig.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Row;
import org.fsig.Sentence;

/**
 * Turns one of the {@link Documents} into all its rows, or into one error. It has no other effect, so Spark may repeat
 * it. A fault of the executor, such as a full disk, fails the task and is not blamed on the document.
 */
record TagTask<S>(ShippedTagger tagger, Encoding encoding, Layout<S> layout) implements FlatMapFunction<Row, Row> {
    @Override
    public Iterator<Row> call(Row document) {
        Object id = document.get(Documents.ID);
        try {
            return layout.rows(id, tag(document));
        } catch (BadDocumentException e) {
            return List.of(layout.error(id, String.valueOf(e.getMessage()))).iterator();
        }
    }

    private List<S> tag(Row document) {
        if (document.isNullAt(Documents.SIZE)) {
            throw new BadDocumentException("the text is null");
        }
        checkSize(document.getLong(Documents.SIZE));
        List<S> sentences = new ArrayList<>();
        encoding.tag(
                tagger.get(),
                String.valueOf(document.get(Documents.ID)),
                (byte[]) document.get(Documents.BYTES),
                (Sentence sentence) -> {
                    // A gzipped file shows its size only now.
                    checkSize(sentence.words().get(0).start());
                    sentences.add(layout.keep(sentence));
                });
        if (sentences.isEmpty()) {
            throw new BadDocumentException("the text has no words");
        }
        return sentences;
    }

    private static void checkSize(long size) {
        if (size > Documents.MAX_BYTES) {
            throw new BadDocumentException(
                    "the text is larger than " + (Documents.MAX_BYTES >> 20) + " MiB; split it into documents");
        }
    }
}
