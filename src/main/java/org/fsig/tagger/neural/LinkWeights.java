package org.fsig.tagger.neural;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.document.Boundary;
import org.fsig.document.Reading;
import org.fsig.document.Word;
import org.fsig.tagger.neural.kernel.LinkLayer;
import org.jspecify.annotations.Nullable;

/**
 * The weights of dependency links. One more bidirectional LSTM reads the top layer of the tagger's network together
 * with the part of speech, function and boundaries that were chosen for each word. It is trained on the gold choices,
 * so it learns which trees go with them, and follows them when a rule overrides the weights. {@link LinkLayer} says
 * what its outputs mean.
 */
public final class LinkWeights {
    /** The choices of a word: its part of speech, its function, and the boundaries after and before it. */
    public static final int CHOICES = 4;

    /** The place of a choice that a word lacks, or whose label is unknown. */
    public static final int NO_PLACE = -1;

    private static final int HIDDEN = 64;

    /** The input of a chosen label. It is larger than any state, so that its weights are learnt quickly. */
    public static final float CHOSEN = 2;

    public final BiLstm network;
    public final List<String> relations;

    public final LinkLayer layer;

    // The matrices of that layer.
    public final Matrix distances;
    public final Matrix classifier;

    /**
     * The parts of speech and functions. A word's inputs are the states, these, and the boundaries after and before.
     */
    private final List<String> labels;

    private final Map<String, Integer> labelNumbers = new HashMap<>();

    /** Throws {@link IllegalArgumentException} if the network and the matrices do not fit a {@link LinkLayer}. */
    public LinkWeights(
            List<String> labels, List<String> relations, BiLstm network, Matrix distances, Matrix classifier) {
        if (network.blocks().get(2 * network.layers()).bias().width() != LinkLayer.OUTPUTS) {
            throw new IllegalArgumentException("the network's outputs are not those of links");
        }
        this.labels = labels;
        this.relations = relations;
        this.network = network;
        this.distances = distances;
        this.classifier = classifier;
        layer = new LinkLayer(distances.rows, classifier.rows, relations.size());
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
                BiLstm.random(inputs, HIDDEN, 1, LinkLayer.OUTPUTS, below.threshold(), random),
                new Matrix(LinkLayer.DISTANCES, LinkLayer.SIZE),
                Matrix.random(LinkLayer.SIZE, Matrix.padded(relations.size()), 0.1, random));
    }

    /** For each word in turn, the places of its {@link #CHOICES} among the inputs that follow the states. */
    public int[] placesOfChoices(List<Word> words) {
        int length = words.size();
        int[] places = new int[CHOICES * length];
        Arrays.fill(places, NO_PLACE);
        int boundaries = labels.size();
        for (int i = 0, at = 0; i < length; i++, at += CHOICES) {
            Word word = words.get(i);
            if (!word.readings().isEmpty()) {
                Reading reading = word.readings().get(0);
                places[at] =
                        placeOf(reading.tags().isEmpty() ? null : reading.tags().get(0));
                places[at + 1] = placeOf(reading.function());
            }
            if (i + 1 < length) {
                int boundary =
                        Math.max(0, Boundary.INNER.indexOf(word.boundaries().get(0)));
                places[at + 2] = boundaries + boundary;
                places[at + CHOICES + 3] = boundaries + OutputLayer.BOUNDARIES + boundary;
            }
        }
        return places;
    }

    private int placeOf(@Nullable String label) {
        Integer number = labelNumbers.get(label);
        return number == null ? NO_PLACE : number;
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
