package org.fsig.tagger;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.fsig.document.Word;
import org.fsig.tagger.links.Linker;
import org.fsig.tagger.links.Linking;
import org.fsig.tagger.neural.Ranker;
import org.fsig.tagger.neural.Ranking;
import org.jspecify.annotations.Nullable;

/** Collects analyses, and gives links to those that are due them, many at a time. Not thread-safe. */
final class BatchLinking {
    /** The number of words that are linked at once. It bounds the memory that a long n-best list takes. */
    private static final int BATCH_WORDS = 1000;

    private final @Nullable Ranker ranker;
    private final Linking linking;
    private final List<List<Word>> analyses = new ArrayList<>();

    // The analyses that are waiting for links: their indexes, words and rankings.
    private final IntArrayList numbers = new IntArrayList();
    private final List<List<Word>> waiting = new ArrayList<>();
    private final List<Ranking> rankings = new ArrayList<>();
    private int words;

    BatchLinking(@Nullable Ranker ranker, Linking linking) {
        this.ranker = ranker;
        this.linking = linking;
    }

    /** Adds the words of one parse of the candidates. */
    void add(List<Word> chosen, Candidates candidates) {
        if (ranker != null && ranker.hasLinks() && candidates.areWeighted() && linking.appliesTo(chosen)) {
            numbers.add(analyses.size());
            waiting.add(chosen);
            rankings.add(candidates.rankingOf(chosen, ranker));
            words += chosen.size();
        }
        analyses.add(chosen);
        if (words >= BATCH_WORDS) {
            linkWaiting();
        }
    }

    /** The analyses in the order in which they were added. */
    List<List<Word>> finish() {
        linkWaiting();
        return analyses;
    }

    private void linkWaiting() {
        if (ranker != null && !waiting.isEmpty()) {
            List<List<Word>> linked = Linker.link(ranker.linkScorer(), waiting, rankings);
            for (int i = 0; i < linked.size(); i++) {
                analyses.set(numbers.getInt(i), linked.get(i));
            }
            numbers.clear();
            waiting.clear();
            rankings.clear();
            words = 0;
        }
    }
}
