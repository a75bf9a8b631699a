package org.fsig.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Row;
import org.fsig.Sentence;

/**
 * Turns one of the {@link Documents} into all its rows, or into one error. It has no other effect, so Spark may repeat
 * it. A fault of the executor, such as a full disk, fails the task and is not blamed on the document.
 */
record TagTask<S>(ShippedTagger tagger, Encoding encoding, Columns columns, Layout<S> layout)
        implements FlatMapFunction<Row, Row> {
    @Override
    public Iterator<Row> call(Row document) {
        var origin = new Origin(document.get(Documents.ID), Documents.columnsOf(document));
        try {
            return layout.rows(origin, tag(origin, document));
        } catch (BadDocumentException e) {
            return List.of(layout.error(origin, String.valueOf(e.getMessage()))).iterator();
        }
    }

    private List<S> tag(Origin origin, Row document) {
        if (document.isNullAt(Documents.SIZE)) {
            throw new BadDocumentException("the text is null");
        }
        checkSize(document.getLong(Documents.SIZE));
        List<S> sentences = new ArrayList<>();
        var size = new AtomicLong();
        encoding.tag(
                columns.applyTo(tagger.get()),
                String.valueOf(document.get(Documents.ID)),
                (byte[]) document.get(Documents.BYTES),
                (Sentence sentence) -> {
                    // A gzipped file shows its size only now.
                    size.addAndGet(sentence.text().length());
                    checkSize(Math.max(size.get(), sentence.words().get(0).start()));
                    sentences.add(layout.keep(origin, sentences.size() + 1, sentence));
                });
        if (sentences.isEmpty()) {
            throw new BadDocumentException("the text has no words");
        }
        return sentences;
    }

    private static void checkSize(long size) {
        if (size > Documents.MAX_BYTES) {
            throw new BadDocumentException(Documents.TOO_LARGE);
        }
    }
}
