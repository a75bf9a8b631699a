package org.fsig.tagger.neural;

import static org.fsig.tagger.neural.LinkWeights.ARC_HEAD;
import static org.fsig.tagger.neural.LinkWeights.DISTANCE;
import static org.fsig.tagger.neural.LinkWeights.RELATION_DEPENDENT;
import static org.fsig.tagger.neural.LinkWeights.RELATION_HEAD;
import static org.fsig.tagger.neural.LinkWeights.SIZE;

import java.util.Arrays;
import org.fsig.tagger.neural.kernel.Kernel;

/**
 * The scores of one sentence's links; higher is better. An arc scores the dot product of a vector of the dependent and
 * one of the head, plus the dependent's output for that distance. A relation is scored by a small feed-forward network
 * over both words and the distance. A word that is its own head stands for the root. Not thread-safe.
 */
public final class LinkScores {
    /** The greatest distance of each class, on either side. One more class holds the rest. */
    private static final int[] CLASS_LIMITS = {1, 2, 3, 4, 5, 6, 7, 8, 10, 13, 17, 23, 32, 48};

    private static final int[] CLASSES = new int[CLASS_LIMITS[CLASS_LIMITS.length - 1] + 2];

    static {
        for (int distance = 1; distance < CLASSES.length; distance++) {
            int found = Arrays.binarySearch(CLASS_LIMITS, distance);
            CLASSES[distance] = found >= 0 ? found + 1 : -found;
        }
    }

    private final LinkWeights weights;
    private final Kernel kernel;
    private final float[][] outputs;

    /** The score of each arc by dependent and head, once any has been asked for. */
    private float[][] arcs = {};

    /** Takes the link network's outputs, one row for each word. */
    public LinkScores(LinkWeights weights, Kernel kernel, float[][] outputs) {
        this.weights = weights;
        this.kernel = kernel;
        this.outputs = outputs;
    }

    /** The class of the distance: 0 for the root, odd for a head on the left and even for one on the right. */
    public static int distanceClass(int dependent, int head) {
        int size = CLASSES[Math.min(Math.abs(head - dependent), CLASSES.length - 1)];
        return head < dependent ? 2 * size - 1 : 2 * size;
    }

    public int length() {
        return outputs.length;
    }

    /** The score of each word as the head. Every call for one dependent returns the same array. */
    public float[] ofHeads(int dependent) {
        if (arcs.length == 0) {
            arcs = scoreArcs();
        }
        return arcs[dependent];
    }

    private float[][] scoreArcs() {
        int length = outputs.length;
        float[][] heads = new float[SIZE][];
        for (int j = 0; j < SIZE; j++) {
            heads[j] = new float[length];
        }
        float[][] scores = new float[length][];
        for (int word = 0; word < length; word++) {
            scores[word] = new float[length];
            float[] own = outputs[word];
            for (int j = 0; j < SIZE; j++) {
                heads[j][word] = own[ARC_HEAD + j];
            }
        }
        // A word's vector as a dependent is the start of its outputs.
        kernel.addProducts(outputs, length, heads, SIZE, scores);
        for (int word = 0; word < length; word++) {
            scores[word][word] = 0;
            addDistances(word, outputs[word], scores[word]);
        }
        return scores;
    }

    private static void addDistances(int dependent, float[] own, float[] scores) {
        for (int head = 0; head < scores.length; head++) {
            scores[head] += own[DISTANCE + distanceClass(dependent, head)];
        }
    }

    /** The score of each of the {@linkplain LinkWeights#relations relations}. The array may be longer. */
    public float[] ofRelations(int dependent, int head) {
        return classify(new float[][] {hiddenLayer(dependent, head)})[0];
    }

    /** The {@linkplain #ofRelations(int, int) relations' scores} of every word, given each word's head. */
    public float[][] ofRelations(int[] heads) {
        float[][] hidden = new float[heads.length][];
        Arrays.setAll(hidden, word -> hiddenLayer(word, heads[word]));
        return classify(hidden);
    }

    private float[][] classify(float[][] hidden) {
        float[][] scores = new float[hidden.length][];
        Arrays.setAll(scores, word -> new float[weights.classifier.width()]);
        kernel.addProducts(hidden, hidden.length, weights.classifier.rows, SIZE, scores);
        return scores;
    }

    /** The rectified hidden layer from which the relation is classified. */
    public float[] hiddenLayer(int dependent, int head) {
        float[] hidden = weights.distances.rows[distanceClass(dependent, head)].clone();
        float[] own = outputs[dependent];
        float[] other = outputs[head];
        for (int j = 0; j < SIZE; j++) {
            float sum = hidden[j] + own[RELATION_DEPENDENT + j] + other[RELATION_HEAD + j];
            // Java 17's quick compiler has an instruction for the magnitude of a double, but not for that of a float.
            hidden[j] = 0.5f * (sum + (float) Math.abs((double) sum));
        }
        return hidden;
    }
}
