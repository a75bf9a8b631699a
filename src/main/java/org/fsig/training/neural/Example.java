package org.fsig.training.neural;

import java.util.List;
import org.fsig.document.Word;

/** A training sentence: its annotated words, and the same as numbers. */
record Example(List<Word> words, List<Target> targets) {
    /** The number of a label that the word lacks, or that the treebank does not know. */
    static final int NONE = -1;

    int length() {
        return targets.size();
    }

    /**
     * The network's input for a form.
     *
     * @param features the rows of its embeddings
     * @param vector the row of its pretrained vector
     * @param candidates the tag sets that the analyser offers
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Input(int[] features, int vector, int[] candidates) {}

    /**
     * A word and its right answers.
     *
     * @param head an index in the sentence; the root is its own head
     * @param sideLabels one for each of the {@link AuxiliaryTasks}
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Target(Input input, int tagSet, int function, int boundary, int head, int relation, int[] sideLabels) {}
}
