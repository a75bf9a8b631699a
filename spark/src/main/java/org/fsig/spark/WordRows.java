package org.fsig.spark;

import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.fsig.Sentence;
import org.fsig.Word;
import org.jspecify.annotations.Nullable;

/** A row for each word, as {@link SparkTagger#tag} describes it. */
final class WordRows implements Layout<WordRows.Analysis> {
    private static final String METADATA = "metadata";
    private static final StructType AFTER_THE_ID = new StructType()
            .add("sentence", IntegerType)
            .add("word", IntegerType)
            .add("form", StringType)
            .add("lemma", StringType)
            .add("part_of_speech", StringType)
            .add("tags", createArrayType(StringType))
            .add("function", StringType)
            .add("boundary", StringType)
            .add("token_start", IntegerType)
            .add("token_end", IntegerType)
            .add("dropped_rules", createArrayType(StringType))
            .add("proven_best", BooleanType)
            .add(ERROR, StringType)
            .add("head", IntegerType)
            .add("relation", StringType)
            .add("word_start", IntegerType)
            .add("word_end", IntegerType)
            .add("starts_paragraph", BooleanType)
            .add("record_id", StringType)
            .add("sent_id", StringType)
            .add(METADATA, StringType);

    private static final ObjectMapper JSON = new ObjectMapper();

    /** The metadata is a JSON object, since Spark can neither compare nor group rows that hold a map. */
    record Analysis(
            List<Word> words,
            List<String> droppedRules,
            boolean provenBest,
            boolean startsDocument,
            boolean startsParagraph,
            @Nullable String recordId,
            @Nullable String id,
            @Nullable String metadata) {}

    @Override
    public StructType schema(DataType id) {
        StructType schema = new StructType().add("id", id);
        for (var field : AFTER_THE_ID.fields()) {
            schema = schema.add(field);
        }
        return schema;
    }

    @Override
    public Analysis keep(Origin origin, int number, Sentence sentence) {
        return new Analysis(
                sentence.words(),
                sentence.droppedRules(),
                sentence.isProvenBest(),
                sentence.startsDocument(),
                sentence.startsParagraph(),
                sentence.documentId().orElse(null),
                sentence.id().orElse(null),
                json(origin.metadataOf(sentence)));
    }

    private static @Nullable String json(Map<String, String> metadata) {
        return metadata.isEmpty() ? null : JSON.valueToTree(metadata).toString();
    }

    @Override
    public Iterator<Row> rows(Origin origin, List<Analysis> sentences) {
        var offsets = new CodePointOffsets();
        // Rows are larger than words, so they are made a sentence at a time.
        return IntStream.range(0, sentences.size())
                .boxed()
                .flatMap(index -> rows(origin.id(), index + 1, sentences.get(index), offsets).stream())
                .iterator();
    }

    private static List<Row> rows(@Nullable Object id, int number, Analysis sentence, CodePointOffsets offsets) {
        List<Word> words = sentence.words();
        List<Row> rows = new ArrayList<>(words.size());
        if (sentence.startsDocument()) {
            offsets.startDocument(words.get(0));
        }
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            offsets.moveTo(words, i);
            rows.add(RowFactory.create(
                    id,
                    number,
                    i + 1,
                    word.form(),
                    word.lemma(),
                    word.partOfSpeech(),
                    word.tags().toArray(),
                    word.function().orElse(null),
                    word.boundary(),
                    offsets.start(),
                    offsets.end(),
                    sentence.droppedRules().toArray(),
                    sentence.provenBest(),
                    null,
                    word.head().isPresent() ? Integer.valueOf(word.head().getAsInt()) : null,
                    word.relation().orElse(null),
                    offsets.ownStart(),
                    offsets.ownEnd(),
                    sentence.startsParagraph() && i == 0,
                    sentence.recordId(),
                    sentence.id(),
                    sentence.metadata()));
        }
        return rows;
    }

    @Override
    public Row error(Origin origin, String message) {
        Object[] values = new Object[1 + AFTER_THE_ID.size()];
        values[0] = origin.id();
        values[1 + AFTER_THE_ID.fieldIndex(METADATA)] = json(origin.columns());
        values[1 + AFTER_THE_ID.fieldIndex(ERROR)] = message;
        return RowFactory.create(values);
    }
}
