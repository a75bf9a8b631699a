package org.fsig.document;

import java.util.List;
import org.fsig.document.Sentence.Alternative;
import org.jspecify.annotations.Nullable;

/**
 * Gives the words of a sentence their positions in a lattice. The positions inside an alternative come right after
 * the one at which it starts. The boundary after an alternative is that of the word it replaces.
 */
final class LatticeLayout implements ReadingSource.Choices {
    private final Sentence sentence;
    private final ReadingSource offer;
    private final Lattice.Builder lattice = new Lattice.Builder();

    // The word that is taking choices.
    private Word word = new Word("", Blank.NONE);
    private int from;
    private int to;
    private float surcharge;
    private boolean decidesBoundary;

    LatticeLayout(Sentence sentence, ReadingSource offer) {
        this.sentence = sentence;
        this.offer = offer;
    }

    Lattice build() {
        List<Word> words = sentence.words();
        int[] inner = new int[words.size()];
        sentence.alternatives()
                .forEach(other -> inner[other.from()] += other.words().size() - 1);
        int[] positions = new int[words.size() + 1];
        for (int i = 0; i < words.size(); i++) {
            positions[i + 1] = positions[i] + 1 + inner[i];
            aim(words.get(i), positions[i], positions[i + 1], 0, i + 1 < words.size());
            offer.offer(ReadingSource.OWN_WORDS, i, word, this);
        }
        int[] lastUsed = positions.clone();
        for (int number = 0; number < sentence.alternatives().size(); number++) {
            Alternative other = sentence.alternatives().get(number);
            int start = positions[other.from()];
            for (int i = 0; i < other.words().size(); i++) {
                boolean last = i + 1 == other.words().size();
                int end = last ? positions[other.to()] : ++lastUsed[other.from()];
                aim(other.words().get(i), start, end, i == 0 ? other.cost() : 0, !last);
                offer.offer(number, i, word, this);
                start = end;
            }
        }
        return lattice.build(positions[words.size()]);
    }

    private void aim(Word next, int start, int end, float cost, boolean withBoundary) {
        word = next;
        from = start;
        to = end;
        surcharge = cost;
        decidesBoundary = withBoundary;
    }

    @Override
    public void addReading(@Nullable Reading reading, float cost) {
        lattice.addWord(from, to, new Segment.OfWord(word, reading), cost + surcharge);
    }

    @Override
    public void addReading(InternedReading reading, @Nullable String function, float cost) {
        var segment = new Segment.OfWord(word, reading.withFunction(function), reading);
        lattice.addWord(from, to, segment, cost + surcharge);
    }

    @Override
    public void addBoundary(Boundary boundary, float cost) {
        if (decidesBoundary) {
            lattice.addBoundary(to, boundary, cost);
        }
    }
}
