package org.fsig.tools.filter;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fsig.base.Place;
import org.fsig.document.Lattice;
import org.fsig.document.Segment;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.parse.search.BestFirstParser;
import org.fsig.parse.search.Searcher;
import org.fsig.rules.RuleSet;

/** Says how the words of a hypothesis may plausibly be read. Safe to share among threads. */
public interface Readings {
    /** The words that a tagger makes of one word, with no readings yet. The next word is empty at the end. */
    List<Word> partsOf(String word, String next);

    /** The readings and boundaries that cost at most the allowance more than the best for their word. */
    Lattice of(Sentence sentence, float allowance);

    /** Whether a network weighs the readings. If not, all are plausible. */
    boolean areWeighted();

    /** A searcher that suits the costs of these readings. */
    default Searcher searcherFor(RuleSet rules) {
        return new BestFirstParser(rules, BestFirstParser.DEFAULT_BUDGET);
    }

    /** Splits the words of a hypothesis into their parts. */
    default Parts split(List<String> words) {
        List<Word> parts = new ArrayList<>();
        IntArrayList positions = IntArrayList.of(0);
        for (int i = 0; i < words.size(); i++) {
            parts.addAll(partsOf(words.get(i), i + 1 < words.size() ? words.get(i + 1) : ""));
            positions.add(parts.size());
        }
        return new Parts(new Sentence(new Place("<hypothesis>"), parts), positions);
    }

    /** Gives words their readings, and the boundaries that may follow. After the last word, any may. */
    default List<Word> analyse(List<Word> words, float allowance) {
        Lattice chain = of(new Sentence(new Place("<hypothesis>"), words), allowance);
        List<Word> analysed = new ArrayList<>();
        for (int position = 0; position < chain.wordCount(); position++) {
            List<Segment.OfWord> readings = segmentsFrom(chain, Lattice.wordNode(position), Segment.OfWord.class);
            Word word = readings.get(0).word();
            analysed.add(word.withAnalysis(
                    readings.stream()
                            .map(Segment.OfWord::reading)
                            .filter(Objects::nonNull)
                            .toList(),
                    position + 1 == chain.wordCount()
                            ? word.boundaries()
                            : segmentsFrom(chain, Lattice.boundaryNode(position + 1), Segment.OfBoundary.class).stream()
                                    .map(Segment.OfBoundary::boundary)
                                    .toList()));
        }
        return analysed;
    }

    private static <T> List<T> segmentsFrom(Lattice lattice, int node, Class<T> kind) {
        return IntStream.range(lattice.firstArc(node), lattice.endArc(node))
                .mapToObj(arc -> kind.cast(lattice.segment(arc)))
                .toList();
    }

    /**
     * A hypothesis as a sentence.
     *
     * @param positions where each word of the hypothesis begins in the sentence, and where the last ends
     */
    record Parts(Sentence sentence, IntList positions) {}
}
