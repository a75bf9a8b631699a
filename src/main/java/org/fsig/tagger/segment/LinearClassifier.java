package org.fsig.tagger.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;

/** Logistic regression over hashed features, with weights in single bytes. */
final class LinearClassifier {
    /** A classifier whose weights are all zero. */
    static final LinearClassifier EMPTY = new LinearClassifier(new byte[1]);

    private static final int SLOTS = 1 << 18;
    private static final float UNIT = 1 / 24f;
    private static final int EPOCHS = 12;
    private static final double RATE = 0.25;

    /** The share of features that an update leaves out, so that general ones learn to decide without rare ones. */
    private static final double DROPOUT = 0.25;

    private final byte[] weights;

    private LinearClassifier(byte[] weights) {
        if (Integer.bitCount(weights.length) != 1) {
            throw new IllegalArgumentException("the number of weights is no power of two");
        }
        this.weights = weights;
    }

    /** Trains a yes-or-no classifier by AdaGrad. The seed is fixed, so the result is reproducible. */
    static LinearClassifier train(List<Example> examples) {
        double[] weights = new double[SLOTS];
        double[] squares = new double[SLOTS];
        List<Example> order = new ArrayList<>(examples);
        var random = new Random(1);
        int[] kept = new int[Byte.MAX_VALUE];
        for (int epoch = 0; epoch < EPOCHS; epoch++) {
            Collections.shuffle(order, random);
            for (Example example : order) {
                int count = 0;
                double score = example.question().prior();
                for (int feature : example.question().features()) {
                    if (random.nextDouble() >= DROPOUT) {
                        kept[count] = feature & (SLOTS - 1);
                        score += weights[kept[count++]];
                    }
                }
                double error = (example.answer() ? 1 : 0) - 1 / (1 + StrictMath.exp(-score));
                for (int i = 0; i < count; i++) {
                    update(weights, squares, kept[i], error);
                }
            }
        }
        return rounding(weights);
    }

    /** Trains by a softmax over each choice's options, so that the best option has the highest score. */
    static LinearClassifier trainOnChoices(List<Choice> choices) {
        double[] weights = new double[SLOTS];
        double[] squares = new double[SLOTS];
        List<Choice> order = new ArrayList<>(choices);
        var random = new Random(1);
        for (int epoch = 0; epoch < EPOCHS; epoch++) {
            Collections.shuffle(order, random);
            for (Choice choice : order) {
                List<int[]> options = choice.options();
                // The same templates are left out of every option, or their scores could not be compared.
                int[] kept = IntStream.range(0, options.get(0).length)
                        .filter(template -> random.nextDouble() >= DROPOUT)
                        .toArray();
                double[] odds = new double[options.size()];
                for (int i = 0; i < odds.length; i++) {
                    int[] features = options.get(i);
                    odds[i] = StrictMath.exp(Arrays.stream(kept)
                            .mapToDouble(template -> weights[features[template] & (SLOTS - 1)])
                            .sum());
                }
                double total = Arrays.stream(odds).sum();
                for (int i = 0; i < odds.length; i++) {
                    double error = (i == choice.answer() ? 1 : 0) - odds[i] / total;
                    for (int template : kept) {
                        update(weights, squares, options.get(i)[template] & (SLOTS - 1), error);
                    }
                }
            }
        }
        return rounding(weights);
    }

    private static void update(double[] weights, double[] squares, int slot, double error) {
        squares[slot] += error * error;
        weights[slot] += RATE * error / Math.sqrt(squares[slot] + 0.1);
    }

    private static LinearClassifier rounding(double[] weights) {
        byte[] rounded = new byte[SLOTS];
        for (int slot = 0; slot < SLOTS; slot++) {
            rounded[slot] = (byte) Math.max(-127, Math.min(127, Math.round(weights[slot] * (1 - DROPOUT) / UNIT)));
        }
        return new LinearClassifier(rounded);
    }

    /** The log odds of a yes. */
    float score(Question question) {
        return question.prior() + score(question.features());
    }

    float score(int[] features) {
        int sum = 0;
        for (int feature : features) {
            sum += weights[feature & (weights.length - 1)];
        }
        return sum * UNIT;
    }

    void write(BinaryWriter out) {
        out.writeBytes(weights);
    }

    static LinearClassifier read(BinaryReader in) {
        return new LinearClassifier(in.readBytes());
    }

    /** A yes-or-no decision. The prior is its log odds before any weights are added. */
    @SuppressWarnings("ArrayRecordComponent")
    record Question(int[] features, float prior) {}

    record Example(Question question, boolean answer) {}

    /** The features of each option, from the same templates in the same order, and the index of the right one. */
    record Choice(List<int[]> options, int answer) {}
}
