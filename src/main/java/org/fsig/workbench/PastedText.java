package org.fsig.workbench;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fsig.base.LimitException;
import org.fsig.base.LineReader;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.format.Format;
import org.fsig.format.common.ReadingOptions;
import org.fsig.run.Input;
import org.fsig.run.Pipeline;
import org.fsig.tagger.Weighting;
import org.fsig.tagger.morphology.Analyzer;
import org.jspecify.annotations.Nullable;

/**
 * The sentences of a request, with the format and the weights that were asked for or that suit them.
 *
 * @param pipeline the engine's pipeline with those weights
 */
record PastedText(List<Sentence> sentences, Format format, String weights, Pipeline pipeline) {
    /** The name of the weights when no model is used, and the rules choose among the readings of the input. */
    static final String NO_MODEL = "no-model";

    private static final int MAX_LENGTH = 20_000;
    private static final int MAX_SENTENCES = 20;
    private static final int MAX_WORDS = 200;

    static List<String> formats() {
        return Stream.of(Format.values()).map(Format::toString).toList();
    }

    /** The weights that a request may ask for, with those that the command line chose first. */
    static List<String> weightsOf(Engine engine) {
        Pipeline pipeline = engine.pipeline();
        if (!pipeline.hasWeights()) {
            return List.of(NO_MODEL);
        }
        Stream<Weighting> others = pipeline.model().dictionary() == null ? Stream.of() : Stream.of(Weighting.values());
        Stream<String> names = Stream.concat(Stream.of(pipeline.weighting()), others)
                .distinct()
                .map(kind -> kind.name().toLowerCase(Locale.ROOT));
        return Stream.concat(names, Stream.of(NO_MODEL)).toList();
    }

    static PastedText read(String text, Request request, Engine engine) {
        limit(text.length(), MAX_LENGTH, "characters of text");
        Format given = request.from() == null
                ? null
                : Format.valueOf(choice(request.from(), "from", formats()).toUpperCase(Locale.ROOT));
        try (LineReader lines = LineReader.of(unindented(text, given), "text")) {
            var input = new Input(lines, given, ReadingOptions.DEFAULT, engine.pipeline());
            List<Sentence> sentences = input.readAll();
            limit(sentences.size(), MAX_SENTENCES, "sentences");
            sentences.forEach(sentence -> limit(sentence.words().size(), MAX_WORDS, "words in a sentence"));
            sentences = sentences.stream().map(Sentence::forTagging).toList();
            List<String> offered = weightsOf(engine);
            String weights = request.weights() != null
                    ? choice(request.weights(), "weights", offered)
                    : engine.defaultModel() && isForeign(sentences, engine.pipeline()) ? NO_MODEL : offered.get(0);
            Pipeline pipeline = weights.equals(NO_MODEL)
                    ? engine.pipeline().withoutWeights()
                    : engine.pipeline().withWeighting(Weighting.valueOf(weights.toUpperCase(Locale.ROOT)));
            return new PastedText(sentences, input.format(), weights, pipeline);
        }
    }

    /** Takes off the indentation that a stream has in a mail or a manual. Its first line often lacks that. */
    private static String unindented(String text, @Nullable Format given) {
        String stream = text.replaceAll("(?m)^\\h+(?=\"<.*>\"|\\d[-.\\d]*\\t|# \\w+ = )", "");
        int indent = text.lines()
                .filter(line -> line.matches("\\h+\"<.*"))
                .mapToInt(line -> line.indexOf('"'))
                .min()
                .orElse(0);
        stream = indent == 0 ? stream : stream.replaceAll("(?m)^\\h{" + indent + "}(?=\\h+\")", "");
        try (LineReader lines = LineReader.of(stream, "text")) {
            return (given == null ? Input.hasStructure(lines) : !given.isRunningText()) ? stream : text;
        }
    }

    /** Whether the words come with readings, and the model's dictionary has the lemmas of too few of them. */
    private static boolean isForeign(List<Sentence> sentences, Pipeline pipeline) {
        List<Word> words = sentences.stream()
                .flatMap(sentence -> sentence.words().stream())
                .filter(word -> !word.readings().isEmpty() && word.form().matches(".*\\p{L}.*"))
                .toList();
        Analyzer dictionary = pipeline.model().analyzer();
        long listed = words.stream()
                .filter(word -> dictionary.listedLemmas(word.form()).stream()
                        .anyMatch(lemma ->
                                word.readings().stream().map(Reading::lemma).anyMatch(lemma::equalsIgnoreCase)))
                .count();
        return 2 * listed < words.size();
    }

    boolean usesModel() {
        return !weights.equals(NO_MODEL);
    }

    /** The readings that came with the text. */
    List<Reading> readings() {
        return sentences.stream()
                .flatMap(sentence -> sentence.words().stream())
                .flatMap(word -> word.readings().stream())
                .toList();
    }

    private static String choice(String value, String name, List<String> choices) {
        if (!choices.contains(value)) {
            throw new HttpError(HttpError.BAD_REQUEST, "\"" + name + "\" must be one of " + choices);
        }
        return value;
    }

    private static void limit(int count, int max, String what) {
        if (count > max) {
            throw new LimitException("the workbench takes at most " + max + " " + what + ", not " + count);
        }
    }
}
