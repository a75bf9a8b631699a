package org.fsig.tools.find;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fsig.document.Sentence;
import org.fsig.document.TextPositions;
import org.fsig.rules.compile.CompiledQuery.Span;

/**
 * One match in an analysed sentence. Words are counted from 0.
 *
 * @param spans the runs of words that matched, in order; at least one, which is empty if just a boundary matched
 * @param named the word that each name stands for
 */
public record Hit(Sentence sentence, List<Span> spans, Map<String, Integer> named) {
    /** The order of the matches of one sentence. It ranks two matches alike only if they are the same. */
    static final Comparator<Hit> ORDER =
            Comparator.comparingInt(Hit::from).thenComparingInt(Hit::to).thenComparing(Hit::identity, Arrays::compare);

    static List<Hit> of(Sentence sentence, List<Span> spans) {
        return spans.stream()
                .map(span -> new Hit(sentence, List.of(span), Map.of()))
                .toList();
    }

    private int[] identity() {
        return IntStream.concat(words(), named.values().stream().mapToInt(word -> word))
                .toArray();
    }

    public int from() {
        return spans.get(0).from();
    }

    /** The number after that of the last word. */
    public int to() {
        return spans.get(spans.size() - 1).to();
    }

    /** The words that matched, in order. */
    public IntStream words() {
        return spans.stream().flatMapToInt(span -> IntStream.range(span.from(), span.to()));
    }

    /** The index in the sentence's text at which the first token of the match starts. */
    public int start(TextPositions positions) {
        return positions.tokenStart(from());
    }

    public int end(TextPositions positions) {
        return from() == to() ? start(positions) : positions.tokenEnd(to() - 1);
    }
}
