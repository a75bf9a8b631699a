package org.fsig.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fsig.morphology.Analyzer;
import org.fsig.ranking.Lessons.Lesson;
import org.fsig.sentence.Sentence;

/**
 * Trains the weights by minibatch gradient descent. A batch is always cut into the same shares, each with its own
 * random numbers, so the result depends on the seed and not on the number of cores.
 */
public final class WeightTrainer {
    private static final int EMBEDDING_SIZE = Integer.getInteger("emb", 96);
    private static final int HIDDEN_SIZE = Integer.getInteger("hid", 64);
    private static final int LAYERS = Integer.getInteger("layers", 2);
    private static final int SHARES = 2;
    private static final int BATCH_WORDS = Integer.getInteger("batch", 400);
    private static final float RATE = Float.parseFloat(System.getProperty("lr", "0.004"));
    private static final float EMBEDDING_RATE = Float.parseFloat(System.getProperty("elr", "1"));
    private static final float DECAY = Float.parseFloat(System.getProperty("decay", "0.03"));
    private static final int WARM_UP_BATCHES = 100;

    private final Random random;
    private final OutputLayer output;
    private final Lessons lessons;
    private final Parameters weights;
    private final Parameters transposed;
    private final Matrix embeddings;
    private final List<Adam> optimisers;
    private final Adam embeddingOptimiser;
    private final List<Learner> learners = new ArrayList<>();
    private int batches;

    private WeightTrainer(List<Sentence> treebank, Analyzer analyzer, long seed) {
        random = new Random(seed);
        output = OutputLayer.untrained(treebank, analyzer.tagSets());
        lessons = new Lessons(treebank, analyzer, output);
        int sideOutputs = IntStream.range(0, Lessons.SIDE_TASKS)
                .map(lessons::sideLabelCount)
                .sum();
        weights = new Parameters(
                Network.random(EMBEDDING_SIZE, HIDDEN_SIZE, LAYERS, output.size(), random),
                Matrix.random(2 * HIDDEN_SIZE, Matrix.padded(sideOutputs), 0.05, random),
                output.affinities,
                output.biases);
        transposed = weights.zeros(true);
        embeddings = Matrix.random(lessons.features.length, EMBEDDING_SIZE, 0.03, random);
        optimisers = weights.matrices().stream().map(Adam::new).toList();
        embeddingOptimiser = new Adam(embeddings);
        var course = new Learner.Course(output, analyzer.tagSets(), lessons);
        for (int share = 0; share < SHARES; share++) {
            learners.add(new Learner(weights, transposed, embeddings, course, random.nextLong()));
        }
    }

    /** Each word of the treebank has one reading; if it has a function, it has one boundary too. */
    public static Weights train(
            List<Sentence> treebank, Analyzer analyzer, int epochs, long seed, Consumer<String> progress) {
        var trainer = new WeightTrainer(treebank, analyzer, seed);
        trainer.run(epochs, progress);
        return new Weights(
                Embeddings.of(trainer.lessons.features, trainer.embeddings), trainer.weights.network(), trainer.output);
    }

    private void run(int epochs, Consumer<String> progress) {
        List<Lesson[]> sentences = new ArrayList<>();
        for (Lesson[] sentence : lessons.sentences) {
            for (int from = 0; from < sentence.length; from += Learner.LONGEST_SENTENCE) {
                int to = Math.min(sentence.length, from + Learner.LONGEST_SENTENCE);
                sentences.add(Arrays.copyOfRange(sentence, from, to));
            }
        }
        int words = sentences.stream().mapToInt(sentence -> sentence.length).sum();
        for (int number = 0; number < optimisers.size(); number++) {
            weights.matrices().get(number).transposeInto(transposed.matrices().get(number));
        }
        for (int epoch = 0; epoch < epochs; epoch++) {
            Collections.shuffle(sentences, random);
            double cost = 0;
            for (int from = 0, to = 0; from < sentences.size(); from = to) {
                for (int size = 0; to < sentences.size() && size < Math.min(BATCH_WORDS, words / 100 + 1); to++) {
                    size += sentences.get(to).length;
                }
                double done = (epoch + (double) from / sentences.size()) / epochs;
                double rate = RATE * (1 - done) * Math.min(1, (double) ++batches / WARM_UP_BATCHES);
                cost += learn(sentences.subList(from, to), (float) rate);
            }
            progress.accept(
                    String.format(Locale.ROOT, "epoch %d of %d: cost %.4f a word", epoch + 1, epochs, cost / words));
        }
    }

    private double learn(List<Lesson[]> batch, float rate) {
        List<List<Lesson[]>> shares = deal(batch);
        double[] costs = IntStream.range(0, SHARES)
                .parallel()
                .mapToDouble(share -> learners.get(share).learn(shares.get(share)))
                .toArray();
        IntStream.range(0, SHARES).parallel().forEach(share -> {
            updateDense(share, rate);
            updateEmbeddings(share, rate * EMBEDDING_RATE);
        });
        learners.forEach(learner -> learner.touched.clear());
        return Arrays.stream(costs).sum();
    }

    /** Gives each sentence, longest first, to the share with the fewest words. */
    private static List<List<Lesson[]>> deal(List<Lesson[]> batch) {
        List<List<Lesson[]>> shares = IntStream.range(0, SHARES)
                .<List<Lesson[]>>mapToObj(unused -> new ArrayList<>())
                .toList();
        int[] words = new int[SHARES];
        batch.stream().sorted((a, b) -> b.length - a.length).forEachOrdered(sentence -> {
            int lightest = 0;
            for (int share = 1; share < SHARES; share++) {
                lightest = words[share] < words[lightest] ? share : lightest;
            }
            shares.get(lightest).add(sentence);
            words[lightest] += sentence.length;
        });
        return shares;
    }

    private void updateDense(int share, float rate) {
        List<Matrix> matrices = weights.matrices();
        List<List<Matrix>> gradients =
                learners.stream().map(learner -> learner.gradient.matrices()).toList();
        for (int number = 0; number < matrices.size(); number++) {
            if (number / Network.MATRICES_OF_A_BLOCK % SHARES == share) {
                int index = number;
                List<Matrix> parts =
                        gradients.stream().map(all -> all.get(index)).toList();
                for (int row = 0; row < matrices.get(number).rows.length; row++) {
                    optimisers.get(number).update(row, pooled(parts, row), rate, DECAY);
                }
                matrices.get(number).transposeInto(transposed.matrices().get(number));
            }
        }
    }

    private void updateEmbeddings(int share, float rate) {
        List<Matrix> parts =
                learners.stream().map(learner -> learner.embeddingGradient).toList();
        learners.stream()
                .flatMapToInt(learner -> learner.touched.stream())
                .filter(row -> row % SHARES == share)
                .distinct()
                .forEach(row -> embeddingOptimiser.update(row, pooled(parts, row), rate, DECAY));
    }

    /** Moves the row of every gradient into that of the first. */
    private static float[] pooled(List<Matrix> gradients, int row) {
        float[] sum = gradients.get(0).rows[row];
        for (int other = 1; other < gradients.size(); other++) {
            Matrix.add(sum, gradients.get(other).rows[row]);
            Arrays.fill(gradients.get(other).rows[row], 0);
        }
        return sum;
    }
}
