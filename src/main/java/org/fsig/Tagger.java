package org.fsig;

import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.document.Fields;
import org.fsig.format.Batches;
import org.fsig.format.common.DocumentOptions;
import org.fsig.format.common.ReadingOptions;
import org.fsig.run.BundledLanguage;
import org.fsig.run.Input;
import org.fsig.run.Pipeline;
import org.fsig.run.RunContext;
import org.fsig.run.Tagging;
import org.fsig.run.TaggingMode;
import org.fsig.tagger.Model;
import org.fsig.tagger.Tagged;
import org.fsig.tagger.links.Linking;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best analysis of each sentence under a model and rules, as {@code fsig tag} does. Every sentence gets one.
 * A tagger grows faster as it is used, so make one and keep it. It works on the thread that calls it.
 */
public final class Tagger {
    private static @Nullable Tagger english;

    final Pipeline pipeline;
    private final TaggingMode mode;
    private final Consumer<String> warnings;
    private final @Nullable Charset encoding;
    private final DocumentOptions documents;
    private final boolean confidence;
    private final org.fsig.tagger.Tagger engine;

    private Tagger(Pipeline pipeline) {
        this(
                pipeline.withLinking(Linking.MISSING),
                new TaggingMode.Best(),
                Runs.LOG,
                null,
                DocumentOptions.DEFAULT,
                false);
    }

    /** Loads all parts now, so that a bad file is reported here and not by the first sentence. */
    private Tagger(
            Pipeline pipeline,
            TaggingMode mode,
            Consumer<String> warnings,
            @Nullable Charset encoding,
            DocumentOptions documents,
            boolean confidence) {
        this.confidence = confidence;
        this.documents = documents;
        this.warnings = warnings;
        this.encoding = encoding;
        this.pipeline = pipeline;
        this.mode = mode;
        engine = ApiErrors.call(pipeline::tagger).with(pipeline.annotator(true, confidence));
    }

    /**
     * {@return the tagger of the bundled English model and rules} It is loaded once.
     *
     * @throws BadInputException if the jar of the English dictionary is not on the class path
     */
    public static synchronized Tagger english() {
        if (english == null) {
            english = new Tagger(BundledLanguage.pipeline());
        }
        return english;
    }

    /**
     * {@return the tagger of a model, with the rules that are stored in it}
     *
     * @param model a file from {@code fsig train}
     * @throws BadInputException if it cannot be read, or is no model
     */
    public static Tagger load(Path model) {
        return new Tagger(Pipeline.of(model, Runs.logged()));
    }

    /**
     * {@return the tagger of a model that comes from a stream}
     *
     * @param model the bytes of a file from {@code fsig train}; it is read to its end, and not closed
     * @throws BadInputException if it cannot be read, or is no model
     */
    public static Tagger read(InputStream model) {
        return new Tagger(Pipeline.of(() -> Model.read(Runs.logged().read(model, Runs.STREAM), Runs.STREAM)));
    }

    private Tagger with(Pipeline newPipeline, TaggingMode newMode) {
        return new Tagger(newPipeline, newMode, warnings, encoding, documents, confidence);
    }

    private RunContext newRun() {
        return new RunContext(warnings);
    }

    /** {@return the rules that this tagger applies} */
    public Rules rules() {
        return new Rules(pipeline.rules());
    }

    /**
     * {@return a tagger with the same model and words, and other rules}
     *
     * @param rules the rules that replace the present ones; to add to those, give {@code rules().and(more)}
     */
    public Tagger withRules(Rules rules) {
        return with(pipeline.withRules(rules.grammar), mode);
    }

    /**
     * {@return a tagger that also knows the words of a list}
     *
     * @param file a line for each reading, as for {@code fsig tag --lexicon}
     * @throws BadInputException if it cannot be read, or a line is malformed
     */
    public Tagger withLexicon(Path file) {
        return withWords(() -> newRun().open(file));
    }

    /**
     * {@return a tagger that also knows the words of a list that comes from a stream}
     *
     * @param list as for {@link #withLexicon}; it is read to its end, and not closed
     * @throws BadInputException if it cannot be read, or a line is malformed
     */
    public Tagger withLexiconFrom(InputStream list) {
        return withWords(() -> newRun().open(newRun().read(list, Runs.STREAM), Runs.STREAM));
    }

    /**
     * {@return a tagger that also knows the abbreviations and other word lists of a file}
     *
     * @param file as for {@code fsig tag --word-lists}; a plain list of words is taken as abbreviations
     * @throws BadInputException if it cannot be read, or is malformed
     */
    public Tagger withWordLists(Path file) {
        return ApiErrors.call(() -> {
            try (LineReader lines = newRun().open(file)) {
                return with(pipeline.withWordLists(lines), mode);
            }
        });
    }

    /**
     * {@return a tagger that first narrows the readings with a CG-3 grammar} It runs after those that were added
     * before, as with {@code fsig tag --cg}.
     *
     * @param grammar the source, a {@code .cg3} or {@code .rlx} file
     * @throws BadInputException if it cannot be read, or has mistakes
     */
    public Tagger withCg(Path grammar) {
        return ApiErrors.call(() -> with(pipeline.withCg(grammar, newRun()), mode));
    }

    /**
     * {@return a tagger that first narrows the readings with a CG-3 grammar that is not on disk}
     *
     * @param grammar the name of its source
     * @param files gives the bytes of that file, and of each that it includes
     * @throws BadInputException if it has mistakes, or the function throws an {@link UncheckedIOException}
     */
    public Tagger withCg(Path grammar, Function<Path, byte[]> files) {
        return ApiErrors.call(() -> with(pipeline.withCg(grammar, file -> textOf(file, files), warnings), mode));
    }

    private String textOf(Path file, Function<Path, byte[]> files) {
        try (LineReader lines = newRun().open(files.apply(file), file.toString())) {
            return lines.readAll();
        } catch (UncheckedIOException e) {
            throw InputException.cannot("read", new Place(file.toString()), Objects.requireNonNull(e.getCause()));
        }
    }

    private Tagger withWords(Supplier<LineReader> list) {
        return ApiErrors.call(() -> {
            try (LineReader lines = list.get()) {
                return with(pipeline.withLexicon(lines), mode);
            }
        });
    }

    /**
     * {@return a tagger that also finds the next best analyses} They are each sentence's {@link Sentence#alternatives}.
     * This replaces {@link #withAmbiguity}.
     *
     * @param count the maximum number of analyses of a sentence, the best included, from 1 to 10,000
     */
    public Tagger withNbest(int count) {
        ApiErrors.requireAtLeast(1, count, "number of analyses");
        if (count > TaggingMode.MAX_ANALYSES) {
            throw new IllegalArgumentException(
                    "the number of analyses is " + count + ", and must be at most " + TaggingMode.MAX_ANALYSES);
        }
        return with(pipeline, new TaggingMode.Nbest(count));
    }

    /**
     * {@return a tagger that keeps close readings} They are each word's {@link Word#otherReadings}. This replaces
     * {@link #withNbest}.
     *
     * @param margin a reading is kept if an analysis with it costs at most this much more than the best; 0 or more
     */
    public Tagger withAmbiguity(double margin) {
        return with(pipeline, new TaggingMode.Ambiguous(ApiErrors.requireMargin(margin)));
    }

    /**
     * {@return a tagger whose readings get their costs in another way} Without the network there are no links, and a
     * model from before the counts of single words fails with {@link BadInputException} when it is used.
     *
     * @param weights {@link Weights#NETWORK} by default
     */
    public Tagger withWeights(Weights weights) {
        return with(pipeline.withWeighting(weights.implementation()), mode);
    }

    /**
     * {@return a tagger with another limit on the exact search} A sentence that outgrows it is finished by a beam
     * search, and is not {@linkplain Sentence#isProvenBest proven best}.
     *
     * @param stepsPerWord the limit, at least 1, as for {@code fsig tag --search-budget}
     */
    public Tagger withSearchBudget(long stepsPerWord) {
        ApiErrors.requireAtLeast(1, stepsPerWord, "search budget");
        return with(pipeline.withSearchBudget(stepsPerWord), mode);
    }

    /**
     * {@return a tagger that does or does not give dependency links} They are each word's {@link Word#head} and {@link
     * Word#relation}.
     *
     * @param links true by default; without links, tagging is faster
     */
    public Tagger withLinks(boolean links) {
        return with(pipeline.withLinking(links ? Linking.MISSING : Linking.NONE), mode);
    }

    /**
     * {@return a tagger that does or does not give each word its confidence} It is {@link Word#confidence}.
     *
     * @param wanted false by default, which is faster
     * @throws IllegalStateException if the model has no calibration, since it was trained without {@code --dev}
     */
    public Tagger withConfidence(boolean wanted) {
        return new Tagger(pipeline, mode, warnings, encoding, documents, wanted);
    }

    /**
     * {@return a tagger with a cache of its own for word forms} The size changes the speed, and never the result. The
     * other {@code with} methods share the cache of the tagger that they are called on.
     *
     * @param bytes the approximate limit on the cache's memory, 0 or more; by default a sixteenth of the heap
     */
    public Tagger withCacheBytes(long bytes) {
        ApiErrors.requireAtLeast(0, bytes, "cache size");
        return with(pipeline.withCacheBytes(bytes), mode);
    }

    /**
     * {@return a tagger that hands over its warnings} By default they go to the {@link System.Logger} named
     * {@code org.fsig}. Call this first, since a grammar or a list that was added before keeps the earlier receiver.
     *
     * @param receiver takes each message about input that is usable but doubtful, on the thread that met it
     */
    public Tagger withWarnings(Consumer<String> receiver) {
        return new Tagger(pipeline, mode, receiver, encoding, documents, confidence);
    }

    /**
     * {@return a tagger that reads its input in one encoding} By default a stream is UTF-8, and a file has the encoding
     * that its bytes show. Lexicons and grammars are not affected.
     *
     * @param input the encoding of the files and streams that are tagged
     */
    public Tagger withEncoding(Charset input) {
        return new Tagger(pipeline, mode, warnings, input, documents, confidence);
    }

    /**
     * {@return a tagger that finds the documents of a table, or of JSON Lines, by other columns}
     *
     * @param text the column that has the text; by default {@code text}
     * @param id the column that names a document, or null for {@code id} if there is one, and else its number
     */
    public Tagger withColumns(String text, @Nullable String id) {
        return with(new DocumentOptions(text, id, documents.separator(), documents.selector()));
    }

    /**
     * {@return a tagger for which another line separates the documents of running text}
     *
     * @param line by default {@code %}; it has no spaces, and is empty for none
     */
    public Tagger withRecordSeparator(String line) {
        return with(new DocumentOptions(documents.textColumn(), documents.idColumn(), line, documents.selector()));
    }

    /**
     * {@return a tagger that reads only some elements of a page}
     *
     * @param selector in CSS, such as {@code main p}
     */
    public Tagger withSelector(String selector) {
        return with(new DocumentOptions(documents.textColumn(), documents.idColumn(), documents.separator(), selector));
    }

    private Tagger with(DocumentOptions options) {
        return new Tagger(pipeline, mode, warnings, encoding, org.fsig.format.Format.checked(options), confidence);
    }

    /**
     * Splits running text into sentences and words, and tags them.
     *
     * @param text any number of sentences; a blank line always ends one
     * @return the sentences in order; none if the text is blank
     * @throws LimitReachedException if a token is absurdly long
     */
    public List<Sentence> tag(String text) {
        List<Sentence> sentences = new ArrayList<>();
        // The reader skips a byte order mark, but offsets into the string must count it.
        var spans = new Spans(text.startsWith("\uFEFF") ? 1 : 0, true);
        tag(run -> run.open(text, "<text>"), Format.TEXT, spans, true, sentences::add);
        return List.copyOf(sentences);
    }

    /**
     * Tags a file as {@code fsig tag} does: of any length, in constant memory, and in the format that its name or its
     * first lines show. Offsets count the running text, without any markup.
     *
     * @param file it may be gzipped, and its encoding is guessed
     * @param action takes each sentence in order
     * @throws BadInputException if the file cannot be read or is malformed
     * @throws LimitReachedException if a token is absurdly long
     */
    public void tag(Path file, Consumer<? super Sentence> action) {
        // A named pipe may not go on until it has had an answer.
        tag(run -> run.open(file), null, new Spans(0, false), newRun().isFile(file), action);
    }

    /**
     * Tags a file that is not on the local disk, as {@link #tag(Path, Consumer)} would.
     *
     * @param name the file's name, which may show its format
     * @param content the file's bytes
     * @param action takes each sentence in order
     * @throws BadInputException if the file is malformed
     * @throws LimitReachedException if a token is absurdly long
     */
    public void tag(String name, byte[] content, Consumer<? super Sentence> action) {
        tag(run -> run.open(content, name), null, new Spans(0, false), true, action);
    }

    /**
     * Tags a stream in any format, of any length, in constant memory. Words that come with readings keep the best of
     * them, except in CoNLL-U, where only the words are used. Offsets count the running text, without any markup.
     *
     * @param input UTF-8, unless {@link #withEncoding} says otherwise. It may be gzipped, and is not closed
     * @param format the format of the input
     * @param action takes each sentence in order, as soon as it is tagged
     * @throws BadInputException if the stream cannot be read or is malformed
     * @throws LimitReachedException if a token or a sentence is absurdly long
     */
    public void tag(InputStream input, Format format, Consumer<? super Sentence> action) {
        tag(run -> run.open(input, Runs.STREAM), format, new Spans(0, false), false, action);
    }

    /** Sentences are faster to tag together, so it reads ahead where that cannot block. */
    private void tag(
            Function<RunContext, LineReader> source,
            @Nullable Format format,
            Spans spans,
            boolean readsAhead,
            Consumer<? super Sentence> action) {
        RunContext run = newRun().inEncoding(encoding);
        var tagging = new Tagging(engine, mode, run);
        int ahead = readsAhead ? tagging.batchWords(Runtime.getRuntime().availableProcessors()) : 0;
        ApiErrors.run(() -> {
            try (LineReader lines = source.apply(run)) {
                var input = new Input(
                        lines,
                        format == null ? null : format.implementation(),
                        ReadingOptions.DEFAULT.with(documents),
                        pipeline);
                var batches = new Batches(input);
                for (var batch = batches.next(ahead); !batch.isEmpty(); batch = batches.next(ahead)) {
                    tagging.tagEach(batch, (sentence, analyses) -> {
                        spans.moveTo(sentence);
                        if (!analyses.isEmpty()) {
                            action.accept(toSentence(sentence, analyses, spans));
                        }
                        spans.skip(input.format().isRunningText() ? sentence.flushMark() : "");
                    });
                }
            }
        });
        tagging.finish(false);
    }

    /**
     * Tags one sentence that is already split into words.
     *
     * @param words at least one, and none empty; split as the model's treebank does, as in {@code do} and {@code n't}
     * @return the sentence with just these words, and a space between each two
     * @throws IllegalArgumentException if there is no word, or an empty one
     */
    public Sentence tagWords(List<String> words) {
        if (words.isEmpty() || words.stream().anyMatch(String::isEmpty)) {
            throw new IllegalArgumentException("a sentence needs words, and a word needs characters: " + words);
        }
        var sentence = org.fsig.document.Sentence.ofForms(new Place("<words>"), words);
        return toSentence(sentence, mode.outputs(engine, sentence), new Spans(0, false));
    }

    private Sentence toSentence(org.fsig.document.Sentence input, List<Tagged> outputs, Spans spans) {
        boolean addsLinks = engine.linking().appliesTo(input.words());
        boolean addsXpos =
                input.words().stream().noneMatch(word -> word.fields().containsKey(Fields.XPOS));
        return Sentence.of(outputs, new Sentence.Additions(addsLinks, addsXpos, confidence), spans);
    }
}
