package org.fsig.training.neural;

import java.util.Comparator;
import java.util.List;

/** Sentences that go through the network in step. Their words are numbered end to end, longest sentence first. */
final class Batch {
    /** The most words in a batch. */
    static final int CAPACITY = 640;

    final List<Example> sentences;

    /** Whether the sentences come from the extra data and not from the treebank. */
    final boolean extra;

    /** By sentence, the number of its first word; and last, the number of words. */
    private final int[] starts;

    Batch(List<Example> sentences, boolean extra) {
        this.sentences = sentences.stream()
                .sorted(Comparator.comparingInt(sentence -> -sentence.length()))
                .toList();
        this.extra = extra;
        starts = new int[sentences.size() + 1];
        for (int i = 0; i < sentences.size(); i++) {
            starts[i + 1] = starts[i] + this.sentences.get(i).length();
        }
    }

    int words() {
        return starts[sentences.size()];
    }

    int start(int sentence) {
        return starts[sentence];
    }

    int length(int sentence) {
        return starts[sentence + 1] - starts[sentence];
    }

    /** The number of sentences, counted from the first, that have a word at this step. */
    int activeAt(int step) {
        int active = 0;
        while (active < sentences.size() && length(active) > step) {
            active++;
        }
        return active;
    }
}
