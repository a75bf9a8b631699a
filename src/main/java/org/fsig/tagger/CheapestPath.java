package org.fsig.tagger;

import java.util.List;
import org.fsig.document.Blank;
import org.fsig.document.Boundary;
import org.fsig.document.InternedReading;
import org.fsig.document.Reading;
import org.fsig.document.ReadingSource;
import org.fsig.document.Segment;
import org.fsig.document.Word;
import org.fsig.parse.search.BestFirstParser.Cheapest;
import org.jspecify.annotations.Nullable;

/**
 * Each word's cheapest reading and boundary. Most sentences break no rule with these, and so never need a lattice. Of
 * choices that cost the same the first wins, as in a lattice.
 */
final class CheapestPath implements ReadingSource.Choices {
    private static final Segment SENTENCE_BOUNDARY = new Segment.OfBoundary(Boundary.SENTENCE);
    private static final Segment PLAIN_BOUNDARY = new Segment.OfBoundary(Boundary.SAME_CLAUSE);
    private static final Word NO_WORD = new Word("", Blank.NONE);

    /** The boundaries and words in turn. */
    private final Segment[] segments;

    private double cost;

    // The word that is taking choices, its place among the segments, and its least costs so far.
    private Word word = NO_WORD;
    private int place;
    private float readingCost;
    private float boundaryCost;

    /** The source must offer each word a reading, and each word but the last a boundary. */
    static Cheapest of(List<Word> words, ReadingSource source) {
        var path = new CheapestPath(words, source);
        return new Cheapest(path.segments, path.cost);
    }

    private CheapestPath(List<Word> words, ReadingSource source) {
        segments = new Segment[2 * words.size() + 1];
        segments[0] = SENTENCE_BOUNDARY;
        for (int i = 0; i < segments.length / 2; i++) {
            word = words.get(i);
            place = 2 * i + 1;
            source.offer(ReadingSource.OWN_WORDS, i, word, this);
            cost += readingCost;
            cost += place + 2 < segments.length ? boundaryCost : 0;
        }
        segments[segments.length - 1] = SENTENCE_BOUNDARY;
    }

    @Override
    public void addReading(@Nullable Reading reading, float ofReading) {
        if (segments[place] == null || ofReading < readingCost) {
            segments[place] = new Segment.OfWord(word, reading);
            readingCost = ofReading;
        }
    }

    @Override
    public void addReading(InternedReading reading, @Nullable String function, float ofReading) {
        if (segments[place] == null || ofReading < readingCost) {
            segments[place] = new Segment.OfWord(word, reading.withFunction(function), reading);
            readingCost = ofReading;
        }
    }

    @Override
    public void addBoundary(Boundary boundary, float ofBoundary) {
        if (segments[place + 1] == null || ofBoundary < boundaryCost) {
            segments[place + 1] = boundary == Boundary.SAME_CLAUSE ? PLAIN_BOUNDARY : new Segment.OfBoundary(boundary);
            boundaryCost = ofBoundary;
        }
    }
}
