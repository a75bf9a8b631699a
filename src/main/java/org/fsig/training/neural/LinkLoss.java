package org.fsig.training.neural;

import static org.fsig.tagger.neural.kernel.LinkLayer.ARC_DEPENDENT;
import static org.fsig.tagger.neural.kernel.LinkLayer.ARC_HEAD;
import static org.fsig.tagger.neural.kernel.LinkLayer.DISTANCE;
import static org.fsig.tagger.neural.kernel.LinkLayer.RELATION_DEPENDENT;
import static org.fsig.tagger.neural.kernel.LinkLayer.RELATION_HEAD;
import static org.fsig.tagger.neural.kernel.LinkLayer.SIZE;
import static org.fsig.training.neural.Example.NONE;

import org.fsig.tagger.neural.LinkWeights;
import org.fsig.tagger.neural.Softmax;
import org.fsig.tagger.neural.kernel.LinkLayer;
import org.fsig.training.neural.Example.Target;

/** The cross-entropy of each word's head, and of its relation to the right head. Not thread-safe. */
final class LinkLoss {
    private final LinkWeights weights;
    private final Parameters transposed;
    private final Parameters gradient;

    LinkLoss(LinkWeights weights, Parameters transposed, Parameters gradient) {
        this.weights = weights;
        this.transposed = transposed;
        this.gradient = gradient;
    }

    /** Adds the weighted gradient of a sentence's loss, and returns that loss. The arrays have its rows alone. */
    double add(Example sentence, float weight, float[][] outputs, float[][] ofOutputs) {
        float[][] arcs = LinkLayer.scoreArcs(outputs);
        double loss = 0;
        for (int word = 0; word < sentence.length(); word++) {
            Target target = sentence.targets().get(word);
            if (target.head() == NONE) {
                continue;
            }
            float[] heads = arcs[word];
            loss += Softmax.toGradient(heads, sentence.length(), target.head(), weight);
            backwardHeads(word, heads, outputs, ofOutputs);
            if (target.relation() != NONE) {
                float[] relations = weights.layer.scoreRelations(outputs, word, target.head());
                loss += Softmax.toGradient(relations, weights.relations.size(), target.relation(), weight);
                float[] hidden = weights.layer.hiddenLayer(outputs, word, target.head());
                backwardRelations(word, target.head(), hidden, relations, ofOutputs);
            }
        }
        return loss;
    }

    private static void backwardHeads(int word, float[] ofScores, float[][] outputs, float[][] ofOutputs) {
        for (int head = 0; head < outputs.length; head++) {
            ofOutputs[word][DISTANCE + LinkLayer.distanceClass(word, head)] += ofScores[head];
            if (head != word && ofScores[head] != 0) {
                addScaled(ofScores[head], outputs[head], ARC_HEAD, ofOutputs[word], ARC_DEPENDENT);
                addScaled(ofScores[head], outputs[word], ARC_DEPENDENT, ofOutputs[head], ARC_HEAD);
            }
        }
    }

    private void backwardRelations(int word, int head, float[] hidden, float[] ofScores, float[][] ofOutputs) {
        float[] ofHidden = new float[SIZE];
        for (int relation = 0; relation < weights.relations.size(); relation++) {
            if (ofScores[relation] != 0) {
                addScaled(ofScores[relation], transposed.classifier().rows[relation], 0, ofHidden, 0);
                for (int j = 0; j < SIZE; j++) {
                    gradient.classifier().rows[j][relation] += ofScores[relation] * hidden[j];
                }
            }
        }
        for (int j = 0; j < SIZE; j++) {
            ofHidden[j] = hidden[j] > 0 ? ofHidden[j] : 0;
        }
        addScaled(1, ofHidden, 0, ofOutputs[word], RELATION_DEPENDENT);
        addScaled(1, ofHidden, 0, ofOutputs[head], RELATION_HEAD);
        addScaled(1, ofHidden, 0, gradient.distances().rows[LinkLayer.distanceClass(word, head)], 0);
    }

    private static void addScaled(float factor, float[] source, int from, float[] target, int to) {
        for (int j = 0; j < SIZE; j++) {
            target[to + j] += factor * source[from + j];
        }
    }
}
