package org.fsig.tagger.neural;

import static org.fsig.tagger.neural.LinkWeights.ARC_DEPENDENT;
import static org.fsig.tagger.neural.LinkWeights.ARC_HEAD;
import static org.fsig.tagger.neural.LinkWeights.DISTANCE;
import static org.fsig.tagger.neural.LinkWeights.RELATION_DEPENDENT;
import static org.fsig.tagger.neural.LinkWeights.RELATION_HEAD;
import static org.fsig.tagger.neural.LinkWeights.SIZE;

import java.util.Arrays;
import java.util.List;
import org.fsig.tagger.neural.kernel.Kernel;
import org.fsig.tagger.neural.kernel.SparseVector;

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

    /** A column for each word: its vector as a head. */
    private final Matrix heads;

    private final SparseVector buffer = new SparseVector(SIZE);

    /** Takes the link network's outputs, one row for each word. */
    public LinkScores(LinkWeights weights, Kernel kernel, float[][] outputs) {
        this.weights = weights;
        this.kernel = kernel;
        this.outputs = outputs;
        heads = new Matrix(SIZE, Matrix.padded(outputs.length));
        for (int word = 0; word < outputs.length; word++) {
            for (int j = 0; j < SIZE; j++) {
                heads.rows[j][word] = outputs[word][ARC_HEAD + j];
            }
        }
    }

    /** The class of the distance: 0 for the root, odd for a head on the left and even for one on the right. */
    public static int distanceClass(int dependent, int head) {
        int size = CLASSES[Math.min(Math.abs(head - dependent), CLASSES.length - 1)];
        return head < dependent ? 2 * size - 1 : 2 * size;
    }

    public int length() {
        return outputs.length;
    }

    public List<String> relations() {
        return weights.relations;
    }

    /** The score of each word as the head. The array may be longer than the sentence. */
    public float[] ofHeads(int dependent) {
        float[] scores = new float[heads.width()];
        float[] own = outputs[dependent];
        buffer.copy(own, ARC_DEPENDENT, SIZE);
        buffer.addProduct(kernel, heads.rows, scores);
        scores[dependent] = 0;
        for (int head = 0; head < outputs.length; head++) {
            scores[head] += own[DISTANCE + distanceClass(dependent, head)];
        }
        return scores;
    }

    /** The score of each of the {@link #relations}. The array may be longer than that list. */
    public float[] ofRelations(int dependent, int head) {
        float[] scores = new float[weights.classifier.width()];
        buffer.gather(kernel, hiddenLayer(dependent, head), 0);
        buffer.addProduct(kernel, weights.classifier.rows, scores);
        return scores;
    }

    /** The rectified hidden layer from which the relation is classified. */
    public float[] hiddenLayer(int dependent, int head) {
        float[] hidden = weights.distances.rows[distanceClass(dependent, head)].clone();
        float[] own = outputs[dependent];
        float[] other = outputs[head];
        for (int j = 0; j < SIZE; j++) {
            float sum = hidden[j] + own[RELATION_DEPENDENT + j] + other[RELATION_HEAD + j];
            hidden[j] = 0.5f * (sum + Math.abs(sum));
        }
        return hidden;
    }
}
