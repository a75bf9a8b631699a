package org.fsig.tagger.neural.kernel;

import java.util.Arrays;

/**
 * Turns the link network's outputs, a row for each word, into the scores of links; higher is better. An arc scores the
 * dot product of a vector of the dependent and one of the head, plus the dependent's output for that distance. A
 * relation is scored by a small feed-forward network over both words and the distance. A word that is its own head
 * stands for the root. {@code links.h} does the same in C. Safe to share among threads.
 */
public final class LinkLayer {
    /** The width of each of a word's four vectors. */
    public static final int SIZE = 64;

    /** The number of classes of the distance to a head. */
    public static final int DISTANCES = 32;

    // Where each part of a word's outputs starts.
    public static final int ARC_DEPENDENT = 0;
    public static final int ARC_HEAD = SIZE;
    public static final int RELATION_DEPENDENT = 2 * SIZE;
    public static final int RELATION_HEAD = 3 * SIZE;
    public static final int DISTANCE = 4 * SIZE;

    /** The number of a word's outputs. */
    public static final int OUTPUTS = DISTANCE + DISTANCES;

    /** All distances from this one on, to one side, are of one class. */
    static final int FAR = 49;

    /** The greatest distance of each nearer class. */
    private static final int[] CLASS_LIMITS = {1, 2, 3, 4, 5, 6, 7, 8, 10, 13, 17, 23, 32, FAR - 1};

    /** The class of each offset of a head, from minus {@link #FAR} to plus that. */
    private static final int[] CLASSES = new int[2 * FAR + 1];

    static {
        for (int distance = 1; distance <= FAR; distance++) {
            int found = Arrays.binarySearch(CLASS_LIMITS, distance);
            CLASSES[FAR + distance] = 2 * (found >= 0 ? found + 1 : -found);
            CLASSES[FAR - distance] = CLASSES[FAR + distance] - 1;
        }
    }

    final float[][] distances;
    final float[][] classifier;
    final int relations;

    /**
     * The matrices are not copied, so training can change them.
     *
     * @param distances a row for each class of distance, which is added to the hidden layer of the relation
     * @param classifier the weights from that hidden layer to the relations. Its rows may be longer
     */
    public LinkLayer(float[][] distances, float[][] classifier, int relations) {
        ByteNetwork.require(
                distances.length == DISTANCES
                        && Arrays.stream(distances).allMatch(row -> row.length == SIZE)
                        && classifier.length == SIZE
                        && relations >= 0
                        && Arrays.stream(classifier).allMatch(row -> row.length >= relations),
                "a matrix of the links has the wrong shape");
        this.distances = distances;
        this.classifier = classifier;
        this.relations = relations;
    }

    /** The class of the distance: 0 for the root, odd for a head on the left and even for one on the right. */
    public static int distanceClass(int dependent, int head) {
        return CLASSES[FAR + Math.max(-FAR, Math.min(FAR, head - dependent))];
    }

    /** The score of each arc of a sentence, by dependent and head. */
    public static float[][] scoreArcs(float[][] outputs) {
        int length = outputs.length;
        float[][] heads = new float[SIZE][];
        Arrays.setAll(heads, j -> new float[length]);
        float[][] scores = new float[length][];
        for (int word = 0; word < length; word++) {
            scores[word] = new float[length];
            float[] own = outputs[word];
            for (int j = 0; j < SIZE; j++) {
                heads[j][word] = own[ARC_HEAD + j];
            }
        }
        // A word's vector as a dependent is the start of its outputs.
        Kernel.PLAIN.addProducts(outputs, length, heads, SIZE, scores);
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

    /** The score of each relation of a link. */
    public float[] scoreRelations(float[][] outputs, int dependent, int head) {
        float[][] scores = {new float[relations]};
        Kernel.PLAIN.addProducts(new float[][] {hiddenLayer(outputs, dependent, head)}, 1, classifier, SIZE, scores);
        return scores[0];
    }

    /** The rectified hidden layer from which the relation is classified. */
    public float[] hiddenLayer(float[][] outputs, int dependent, int head) {
        float[] hidden = distances[distanceClass(dependent, head)].clone();
        float[] own = outputs[dependent];
        float[] other = outputs[head];
        for (int j = 0; j < SIZE; j++) {
            float sum = hidden[j] + own[RELATION_DEPENDENT + j] + other[RELATION_HEAD + j];
            hidden[j] = 0.5f * (sum + Math.abs(sum));
        }
        return hidden;
    }

    /** The plain kernel's {@link Kernel.LinkPass}. */
    LinkScores score(float[][] outputs, boolean[] isLeaf) {
        return LinkScores.of(scoreArcs(outputs), isLeaf, (word, head) -> scoreRelations(outputs, word, head));
    }
}
