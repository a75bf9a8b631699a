package org.fsig.spark;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.fsig.Rules;
import org.fsig.Tagger;

/**
 * A {@link Tagger} for the executors of a Spark cluster. Its files are read and checked here, on the driver, and each
 * executor loads them once. It is immutable and safe to share among threads.
 *
 * <pre>{@code
 * Dataset<Row> words = SparkTagger.english().tag(spark.read().parquet("documents"));
 * }</pre>
 */
public final class SparkTagger {
    /** What the recipe gives. Making it on the driver shows mistakes before any task starts. */
    private final Tagger checked;

    private final Recipe recipe;

    private SparkTagger(Tagger checked, Recipe recipe) {
        this.checked = checked;
        this.recipe = recipe;
    }

    /** {@return the tagger of the bundled English model and rules} */
    public static SparkTagger english() {
        return new SparkTagger(Tagger.english(), Recipe.ENGLISH);
    }

    /**
     * {@return the tagger of a model, with the rules that it was trained under}
     *
     * @param model a file from {@code fsig train}, on the driver's disk
     * @throws org.fsig.BadInputException if it cannot be read, or is no model
     */
    public static SparkTagger load(Path model) {
        return new SparkTagger(Tagger.load(model), Recipe.ENGLISH.plus(Recipe.Kind.MODEL, model));
    }

    /** {@return the rules that it applies} */
    public Rules rules() {
        return checked.rules();
    }

    /**
     * {@return a tagger with the same model and words, and other rules}
     *
     * @param rules they replace the present ones; to add to those, give {@code rules().and(more)}
     */
    public SparkTagger withRules(Rules rules) {
        return new SparkTagger(checked.withRules(rules), recipe.plus(rules));
    }

    /**
     * {@return a tagger that also knows the words of a list}
     *
     * @param file a line for each reading, as for {@code fsig tag --lexicon}, on the driver's disk
     * @throws org.fsig.BadInputException if it cannot be read, or a line is malformed
     */
    public SparkTagger withLexicon(Path file) {
        return new SparkTagger(checked.withLexicon(file), recipe.plus(Recipe.Kind.LEXICON, file));
    }

    /**
     * {@return a tagger that first narrows the readings with a CG-3 grammar} It runs after those that were added
     * before.
     *
     * @param grammar its source, on the driver's disk. The files that it includes are sent along
     * @throws org.fsig.BadInputException if it cannot be read, or has mistakes
     */
    public SparkTagger withCg(Path grammar) {
        Map<Path, byte[]> files = new LinkedHashMap<>();
        Tagger narrowing = checked.withCg(grammar, file -> files.computeIfAbsent(file, Recipe::read));
        return new SparkTagger(narrowing, recipe.plusCg(files));
    }

    /**
     * Tags documents, lazily and with no shuffle.
     *
     * <p>A word's row has its document's {@code id}; {@code sentence} and {@code word}, which count from 1; {@code
     * form}, {@code lemma}, {@code part_of_speech}, {@code tags}, {@code function} and {@code boundary}, as in {@link
     * org.fsig.Word}; {@code token_start} and {@code token_end}, in code points from 0; its sentence's {@code
     * dropped_rules} and {@code proven_best}; its {@code head} and {@code relation}, if the model has links;
     * its own {@code word_start} and {@code word_end}; {@code starts_paragraph}; and the {@code record_id}, {@code
     * sent_id} and {@code metadata} that a file gives it. A document that cannot be tagged has one row, with only
     * {@code id} and {@code error}.
     *
     * @param documents it has a column {@code id} of any type, and a column {@code text}: a string, or the bytes of a
     *     file as {@code fsig tag} reads them
     * @return a row for each word
     * @throws IllegalArgumentException if a column is missing, or the text is of another type
     */
    public Dataset<Row> tag(Dataset<?> documents) {
        return tag(Documents.of(documents, "id", "text", List.of()), new WordRows());
    }

    Dataset<Row> tag(Documents documents, Layout<?> layout) {
        Dataset<Row> rows = documents.rows();
        var context = JavaSparkContext.fromSparkContext(rows.sparkSession().sparkContext());
        FlatMapFunction<Row, Row> task =
                new TagTask<>(ShippedTagger.of(recipe, context), documents.encoding(), documents.columns(), layout);
        return rows.flatMap(task, Encoders.row(layout.schema(documents.idType())));
    }
}
