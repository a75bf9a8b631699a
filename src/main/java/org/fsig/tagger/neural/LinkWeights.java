package org.fsig.tagger.neural;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntConsumer;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.document.Boundary;
import org.fsig.document.Reading;
import org.fsig.document.Word;

/**
 * The weights of dependency links. One more bidirectional LSTM reads the top layer of the tagger's network together
 * with the part of speech, function and boundaries that were chosen for each word. It is trained on the gold choices,
 * so it learns which trees go with them, and follows them when a rule overrides the weights. {@link LinkScores} says
 * what its outputs mean.
 */
public final class LinkWeights {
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

    private static final int HIDDEN = 64;

    /** The input of a chosen label. It is larger than any state, so that its weights are learnt quickly. */
    public static final float CHOSEN = 2;

    public final BiLstm network;
    public final List<String> relations;

    /** A row for each class of distance, which is added to the hidden layer of the relation. */
    public final Matrix distances;

    /** The weights from the relation's hidden layer to the relations. */
    public final Matrix classifier;

    /**
     * The parts of speech and functions. A word's inputs are the states, these, and the boundaries after and before.
     */
    private final List<String> labels;

    private final Map<String, Integer> labelNumbers = new HashMap<>();

    public LinkWeights(
            List<String> labels, List<String> relations, BiLstm network, Matrix distances, Matrix classifier) {
        this.labels = labels;
        this.relations = relations;
        this.network = network;
        this.distances = distances;
        this.classifier = classifier;
        labels.forEach(label -> labelNumbers.put(label, labelNumbers.size()));
    }

    /** The width of a word's input, for links on top of the given network. */
    public static int inputsAbove(BiLstm below, List<String> labels) {
        return Matrix.padded(2 * below.hidden() + labels.size() + 2 * OutputLayer.BOUNDARIES);
    }

    /** Untrained weights, on top of the given network. */
    public static LinkWeights random(BiLstm below, List<String> labels, List<String> relations, Random random) {
        int inputs = inputsAbove(below, labels);
        return new LinkWeights(
                labels,
                relations,
                BiLstm.random(inputs, HIDDEN, 1, DISTANCE + DISTANCES, below.threshold(), random),
                new Matrix(DISTANCES, SIZE),
                Matrix.random(SIZE, Matrix.padded(relations.size()), 0.1, random));
    }

    /** Gives the places of a word's choices in its input vector, after the states. Unknown labels are left out. */
    public void forEachChoice(List<Word> words, int index, int states, IntConsumer input) {
        Word word = words.get(index);
        if (!word.readings().isEmpty()) {
            Reading reading = word.readings().get(0);
            if (!reading.tags().isEmpty()) {
                mark(reading.tags().get(0), states, input);
            }
            if (reading.function() != null) {
                mark(reading.function(), states, input);
            }
        }
        int boundaries = states + labels.size();
        if (index + 1 < words.size()) {
            input.accept(boundaries + boundaryAfter(word));
        }
        if (index > 0) {
            input.accept(boundaries + OutputLayer.BOUNDARIES + boundaryAfter(words.get(index - 1)));
        }
    }

    private void mark(String label, int states, IntConsumer input) {
        Integer number = labelNumbers.get(label);
        if (number != null) {
            input.accept(states + number);
        }
    }

    private static int boundaryAfter(Word word) {
        return Math.max(0, Boundary.INNER.indexOf(word.boundaries().get(0)));
    }

    void write(BinaryWriter out) {
        out.writeList(labels, out::writeString);
        out.writeList(relations, out::writeString);
        network.write(out);
        distances.write(out);
        classifier.write(out);
    }

    static LinkWeights read(BinaryReader in) {
        return new LinkWeights(
                in.readList(in::readString),
                in.readList(in::readString),
                BiLstm.read(in),
                Matrix.read(in),
                Matrix.read(in));
    }
}
