package org.fsig.training.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fsig.tagger.morphology.Analyzer;
import org.fsig.tagger.neural.BiLstm;
import org.fsig.tagger.neural.Embeddings;
import org.fsig.tagger.neural.LinkWeights;
import org.fsig.tagger.neural.Matrix;
import org.fsig.tagger.neural.Weights;
import org.fsig.tagger.neural.kernel.Kernel;

/**
 * Trains the weights with Adam. Each update sums the gradients of two batches, each from a worker with its own random
 * numbers, so the result depends on the seed and not on the number of cores.
 */
public final class WeightTrainer {
    private static final int EMBEDDING_SIZE = 96;
    private static final int HIDDEN_SIZE = 96;
    private static final int LAYERS = 2;
    private static final float STATE_THRESHOLD = 0.125f;
    private static final int WORKERS = 2;
    private static final float RATE = 0.003f;
    private static final float DECAY = 0.03f;
    private static final int WARM_UP_UPDATES = 100;

    private final Kernel kernel = Kernel.chosen();
    private final TrainingSet data;
    private final BatchSampler sampler;
    private final LinkWeights links;
    private final Parameters weights;
    private final Matrix embeddings;
    private final Adam embeddingOptimiser;
    private final List<GradientWorker> workers = new ArrayList<>();
    private final List<DenseWeights> dense = new ArrayList<>();
    private int updates;

    /** Starts from random weights. The analyser must have been trained on the data's treebank. */
    public WeightTrainer(TrainingData input, Analyzer analyzer, long seed) {
        var random = new Random(seed);
        data = new TrainingSet(input, analyzer);
        sampler = new BatchSampler(data, random);
        BiLstm network =
                BiLstm.random(EMBEDDING_SIZE, HIDDEN_SIZE, LAYERS, data.labels.output.size(), STATE_THRESHOLD, random);
        links = LinkWeights.random(network, data.labels.choices(), data.labels.relations, random);
        weights = new Parameters(
                Matrix.random(data.vectors.width(), EMBEDDING_SIZE, 0.5 / Math.sqrt(data.vectors.width()), random),
                network,
                Matrix.random(2 * HIDDEN_SIZE, Matrix.padded(data.auxiliary.outputs()), 0.05, random),
                data.labels.output.affinities,
                data.labels.output.biases,
                links.network,
                links.distances,
                links.classifier);
        Parameters transposed = weights.zeros(true);
        embeddings = Matrix.random(data.features.length, EMBEDDING_SIZE, 0.03, random);
        embeddingOptimiser = new Adam(embeddings);
        for (int worker = 0; worker < WORKERS; worker++) {
            workers.add(new GradientWorker(data, weights, transposed, links, embeddings, kernel, random.nextLong()));
        }
        for (Matrix matrix : weights.matrices()) {
            int number = dense.size();
            List<Matrix> gradients = workers.stream()
                    .map(worker -> worker.gradient.matrices().get(number))
                    .toList();
            dense.add(new DenseWeights(matrix, transposed.matrices().get(number), gradients, new Adam(matrix)));
        }
        dense.forEach(DenseWeights::transpose);
    }

    /**
     * Trains for one epoch, and returns the mean loss of a word. The learning rate falls linearly over all the epochs.
     *
     * @param epoch counts from 0
     */
    public double trainEpoch(int epoch, int epochs) {
        List<Batch> batches = sampler.nextEpoch();
        double loss = 0;
        for (int from = 0; from < batches.size(); from += WORKERS) {
            double done = (epoch + (double) from / batches.size()) / epochs;
            double rate = RATE * (1 - done) * Math.min(1, (double) ++updates / WARM_UP_UPDATES);
            loss += update(batches.subList(from, Math.min(batches.size(), from + WORKERS)), (float) rate);
        }
        return loss / batches.stream().mapToLong(Batch::words).sum();
    }

    /** The current weights. Their matrices are shared with the trainer, so further training changes them. */
    public Weights weights() {
        var projected = new Matrix(data.vectors.rows.length, EMBEDDING_SIZE);
        new Products(kernel).add(data.vectors.rows, weights.fromVectors(), projected.rows, projected.rows.length);
        return new Weights(
                Embeddings.of(data.features, embeddings),
                Embeddings.of(data.vectors.keys, projected),
                weights.network(),
                data.labels.restrictedOutput(),
                data.labels.relations.isEmpty() ? null : links);
    }

    private double update(List<Batch> batches, float rate) {
        double[] losses = IntStream.range(0, batches.size())
                .parallel()
                .mapToDouble(worker -> workers.get(worker).learn(batches.get(worker)))
                .toArray();
        dense.parallelStream().forEach(matrix -> matrix.update(rate));
        var touched = new BitSet();
        for (GradientWorker worker : workers) {
            touched.or(worker.touched);
            worker.touched.clear();
        }
        List<Matrix> gradients =
                workers.stream().map(worker -> worker.embeddingGradient).toList();
        touched.stream().parallel().forEach(row -> embeddingOptimiser.update(row, pooled(gradients, row), rate, DECAY));
        return Arrays.stream(losses).sum();
    }

    /** Sums a row of all the gradients into the first gradient, and zeroes the others. */
    private static float[] pooled(List<Matrix> gradients, int row) {
        float[] sum = gradients.get(0).rows[row];
        for (int other = 1; other < gradients.size(); other++) {
            Matrix.add(sum, gradients.get(other).rows[row]);
            Arrays.fill(gradients.get(other).rows[row], 0);
        }
        return sum;
    }

    /** A matrix with all that its training needs. There is a gradient from each worker. */
    private record DenseWeights(Matrix values, Matrix transposed, List<Matrix> gradients, Adam optimiser) {
        void update(float rate) {
            for (int row = 0; row < values.rows.length; row++) {
                optimiser.update(row, pooled(gradients, row), rate, DECAY);
            }
            transpose();
        }

        void transpose() {
            Matrix.transpose(values.rows, values.rows.length, transposed.rows);
        }
    }
}
