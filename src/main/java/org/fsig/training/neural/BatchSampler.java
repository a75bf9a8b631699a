package org.fsig.training.neural;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** Draws the batches of each epoch: the whole treebank, and the next part of the extra data. */
final class BatchSampler {
    /** An epoch has at most this many extra words for each word of the treebank. */
    private static final int EXTRA_PER_GOLD_WORD = 3;

    private static final int BATCH_WORDS = 320;

    /** A small treebank gets smaller batches, so that an epoch still has this many. */
    private static final int MIN_BATCHES = 200;

    /** Sentences of about one length are batched together, which keeps them in step, but only within a random pool. */
    private static final int POOL = 160;

    private final List<Example> gold;
    private final List<Example> extra;
    private final Random random;
    private final int goldWords;
    private int nextExtra;

    BatchSampler(TrainingSet data, Random random) {
        gold = new ArrayList<>(data.gold);
        extra = new ArrayList<>(data.extra);
        this.random = random;
        goldWords = gold.stream().mapToInt(Example::length).sum();
    }

    List<Batch> nextEpoch() {
        List<Batch> batches = new ArrayList<>();
        Collections.shuffle(gold, random);
        addBatches(gold, false, batches);
        addBatches(nextExtraPart(), true, batches);
        Collections.shuffle(batches, random);
        return batches;
    }

    private List<Example> nextExtraPart() {
        List<Example> part = new ArrayList<>();
        for (long words = 0; words < (long) EXTRA_PER_GOLD_WORD * goldWords && part.size() < extra.size(); ) {
            if (nextExtra == 0) {
                Collections.shuffle(extra, random);
            }
            part.add(extra.get(nextExtra));
            words += extra.get(nextExtra).length();
            nextExtra = (nextExtra + 1) % extra.size();
        }
        return part;
    }

    private void addBatches(List<Example> shuffled, boolean isExtra, List<Batch> batches) {
        int wanted = Math.min(BATCH_WORDS, goldWords / MIN_BATCHES + 1);
        List<Example> batch = new ArrayList<>();
        int words = 0;
        for (int from = 0; from < shuffled.size(); from += POOL) {
            // Pools rise and fall in turn, so that a batch which spans two is still even.
            int direction = from / POOL % 2 == 0 ? 1 : -1;
            List<Example> pool = new ArrayList<>(shuffled.subList(from, Math.min(shuffled.size(), from + POOL)));
            pool.sort(Comparator.comparingInt(sentence -> direction * sentence.length()));
            for (Example sentence : pool) {
                batch.add(sentence);
                words += sentence.length();
                if (words >= wanted) {
                    batches.add(new Batch(batch, isExtra));
                    batch.clear();
                    words = 0;
                }
            }
        }
        if (words > 0) {
            batches.add(new Batch(batch, isExtra));
        }
    }
}
