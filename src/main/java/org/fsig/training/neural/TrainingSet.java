package org.fsig.training.neural;

import static org.fsig.training.neural.Example.NONE;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.fsig.document.Boundary;
import org.fsig.document.Link;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.tagger.morphology.Analysis;
import org.fsig.tagger.morphology.Analyzer;
import org.fsig.tagger.morphology.TagSets;
import org.fsig.training.neural.Example.Input;
import org.fsig.training.neural.Example.Target;
import org.fsig.training.treebank.Treebank;

/**
 * The training data as numbers. Each tenth of the treebank is analysed with the words of the other nine, so that
 * training meets unknown words as often as new text will.
 */
final class TrainingSet {
    /** A longer sentence is learnt in pieces. */
    static final int MAX_SENTENCE_LENGTH = 256;

    private static final int FOLDS = 10;
    private static final Reading UNKNOWN = new Reading("", List.of(), null);

    /** A feature gets an embedding if it occurs three times in the treebank; extra data counts a third as much. */
    private static final int GOLD_COUNT = 3;

    private static final int MIN_COUNT = 9;

    /** The limit on features, which bounds the size of the model. The commonest are kept. */
    private static final int MAX_FEATURES = 42_000;

    final List<Example> gold = new ArrayList<>();
    final List<Example> extra = new ArrayList<>();

    /** The hashes of the features that have embeddings, in rising order. */
    final int[] features;

    final Labels labels;
    final WordVectors vectors;
    final AuxiliaryTasks auxiliary;

    /** The amount added to each tag set's score in the extra data. See {@link PriorShift}. */
    final float[] shiftsOfExtra;

    private final IdentityHashMap<Analysis, Input> inputs = new IdentityHashMap<>();

    TrainingSet(TrainingData data, Analyzer analyzer) {
        List<Sentence> treebank = data.treebank().withUnknownWords();
        labels = new Labels(data.treebank(), analyzer.tagSets());
        vectors = data.vectors();
        auxiliary = new AuxiliaryTasks(data.treebank().withTrees());
        List<List<Analysis>> ofGold = analyseInFolds(treebank, analyzer);
        List<List<Analysis>> ofExtra = analyse(data.extra(), analyzer);
        features = commonFeatures(ofGold, ofExtra, treebank.size() < FOLDS ? 0 : MIN_COUNT);
        for (int i = 0; i < treebank.size(); i++) {
            addPieces(treebank.get(i), ofGold.get(i), gold);
        }
        for (int i = 0; i < ofExtra.size(); i++) {
            addPieces(data.extra().get(i), ofExtra.get(i), extra);
        }
        shiftsOfExtra = PriorShift.between(gold, extra, labels.tagSets);
        inputs.clear();
    }

    /** The index of a word's head, or -1 for the root. */
    static int headOf(Word word) {
        return Math.max(word.link().head(), Link.ROOT) - 1;
    }

    static String partOfSpeech(Word word) {
        return word.readings().get(0).tags().get(0);
    }

    private static List<List<Analysis>> analyseInFolds(List<Sentence> treebank, Analyzer analyzer) {
        List<List<Analysis>> analyses = new ArrayList<>();
        for (int fold = 0; fold < FOLDS; fold++) {
            int from = treebank.size() * fold / FOLDS;
            int to = treebank.size() * (fold + 1) / FOLDS;
            List<Sentence> others = new ArrayList<>(treebank);
            others.subList(from, to).clear();
            analyses.addAll(
                    analyse(treebank.subList(from, to), analyzer.knowingOnly(Treebank.withoutUnknownWords(others))));
        }
        return analyses;
    }

    private static List<List<Analysis>> analyse(List<Sentence> sentences, Analyzer analyzer) {
        Map<String, Analysis> known = new HashMap<>();
        return sentences.stream()
                .map(sentence -> sentence.forms().stream()
                        .map(form -> known.computeIfAbsent(form, analyzer::analyse))
                        .toList())
                .toList();
    }

    private static int[] commonFeatures(List<List<Analysis>> ofGold, List<List<Analysis>> ofExtra, int leastCount) {
        var counts = new Int2IntOpenHashMap();
        countFeatures(ofGold, GOLD_COUNT, counts);
        countFeatures(ofExtra, 1, counts);
        return counts.keySet()
                .intStream()
                .filter(hash -> counts.get(hash) >= leastCount)
                .sorted()
                .boxed()
                .sorted(Comparator.comparingInt(hash -> -counts.get(hash.intValue())))
                .limit(MAX_FEATURES)
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
    }

    private static void countFeatures(List<List<Analysis>> sentences, int weight, Int2IntOpenHashMap counts) {
        for (List<Analysis> sentence : sentences) {
            for (Analysis word : sentence) {
                for (int hash : word.features()) {
                    counts.addTo(hash, weight);
                }
            }
        }
    }

    private void addPieces(Sentence sentence, List<Analysis> analyses, List<Example> examples) {
        List<Word> words = sentence.words();
        boolean hasTree = Treebank.hasTree(sentence);
        boolean hasSyntax = Treebank.hasFunctions(sentence);
        int[][] sideLabels = auxiliary.numbersOf(words, hasTree);
        for (int from = 0; from < words.size(); from += MAX_SENTENCE_LENGTH) {
            int to = Math.min(words.size(), from + MAX_SENTENCE_LENGTH);
            List<Target> targets = new ArrayList<>();
            for (int i = from; i < to; i++) {
                Word word = words.get(i);
                Reading reading =
                        word.readings().isEmpty() ? UNKNOWN : word.readings().get(0);
                int head = headOf(word) < 0 ? i : headOf(word);
                int tagSet = labels.tagSets.numberOf(reading.tags());
                targets.add(new Target(
                        inputs.computeIfAbsent(analyses.get(i), this::inputOf),
                        tagSet == TagSets.UNKNOWN ? NONE : tagSet,
                        reading.function() == null ? NONE : labels.output.functions.indexOf(reading.function()),
                        hasSyntax && i + 1 < to
                                ? Boundary.INNER.indexOf(word.boundaries().get(0))
                                : NONE,
                        hasTree && head >= from && head < to ? head - from : NONE,
                        labels.relations.indexOf(word.link().relation()),
                        sideLabels[i]));
            }
            examples.add(new Example(words.subList(from, to), targets));
        }
    }

    private Input inputOf(Analysis analysis) {
        return new Input(
                Arrays.stream(analysis.features())
                        .map(hash -> Arrays.binarySearch(features, hash))
                        .filter(row -> row >= 0)
                        .toArray(),
                vectors.rowOf(analysis.key()),
                analysis.candidates().stream().toArray());
    }
}
