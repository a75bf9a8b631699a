package org.fsig.tools.find;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.fsig.base.LimitException;
import org.fsig.document.Boundary;
import org.fsig.document.Link;
import org.fsig.document.Segment;
import org.fsig.document.Sentence;
import org.fsig.document.Symbol;
import org.fsig.document.Word;
import org.fsig.rules.compile.CompiledQuery;
import org.jspecify.annotations.Nullable;

/** A sentence that is being searched, with what has been worked out about it so far. Not thread-safe. */
final class Subject {
    private static final long MAX_STEPS = 20_000_000;

    private final Sentence sentence;
    private final List<Symbol> reading;

    /** For each word, the position of its first symbol; and last, the position after the final boundary. */
    private final int[] starts;

    private final Map<CompiledQuery, CompiledQuery.Scan> scans = new HashMap<>();
    private final Map<CompiledQuery, BitSet> ends = new HashMap<>();
    private final Map<CompiledQuery, IntList[]> followers = new HashMap<>();
    private final Map<CompiledQuery, IntList[]> forerunners = new HashMap<>();
    private IntList @Nullable [] dependents;
    private long steps;

    /** The first reading and boundary of each word count. */
    Subject(Sentence sentence) {
        this.sentence = sentence;
        List<Word> words = sentence.words();
        starts = new int[words.size() + 1];
        reading = new ArrayList<>(8 * words.size());
        reading.add(Boundary.SENTENCE.symbol());
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            starts[i] = reading.size();
            new Segment.OfWord(
                            word,
                            word.readings().isEmpty() ? null : word.readings().get(0))
                    .spell((kind, text) -> reading.add(new Symbol(kind, text)));
            reading.add((i + 1 < words.size() ? word.boundaries().get(0) : Boundary.SENTENCE).symbol());
        }
        starts[words.size()] = reading.size();
    }

    Sentence sentence() {
        return sentence;
    }

    List<Symbol> reading() {
        return reading;
    }

    int size() {
        return starts.length - 1;
    }

    /** Counts work towards the limit for one sentence. */
    void spend(long count) {
        steps += count;
        if (steps > MAX_STEPS) {
            throw new LimitException(
                    sentence.place(),
                    "the query has too many ways to bind its words in this sentence; join them by links, or "
                            + "narrow their patterns");
        }
    }

    CompiledQuery.Scan scan(CompiledQuery expression) {
        return scans.computeIfAbsent(expression, each -> each.scan(reading));
    }

    /** The positions at which a match of the expression ends. */
    BitSet ends(CompiledQuery expression) {
        return ends.computeIfAbsent(expression, each -> scan(each).allEnds());
    }

    /** The position before the word's first symbol. */
    int start(int word) {
        return starts[word];
    }

    /** The position after the word's last symbol. */
    int end(int word) {
        return starts[word + 1] - 1;
    }

    Link linkOf(int word) {
        return sentence.words().get(word).link();
    }

    /** The word's head, unless it is the root or has none. */
    IntList head(int word) {
        Link link = linkOf(word);
        return link.isWithin(size()) && link.head() != Link.ROOT ? IntList.of(link.head() - 1) : IntList.of();
    }

    IntList dependents(int word) {
        if (dependents == null) {
            dependents = inverse(this::head);
        }
        return dependents[word];
    }

    /** The later words such that all that lies between the word and them matches the expression, in order. */
    IntList followers(int word, CompiledQuery between) {
        IntList[] known = followers.computeIfAbsent(between, unused -> new IntList[size()]);
        if (known[word] == null) {
            var found = new IntArrayList();
            scan(between).forEachEnd(end(word), position -> {
                int follower = Arrays.binarySearch(starts, 0, size(), position);
                if (follower >= 0) {
                    found.add(follower);
                }
            });
            spend(2L * found.size());
            known[word] = found;
        }
        return known[word];
    }

    /** The words of which this word is one of the {@link #followers}. */
    IntList forerunners(int word, CompiledQuery between) {
        return forerunners.computeIfAbsent(between, unused -> inverse(each -> followers(each, between)))[word];
    }

    private IntList[] inverse(IntFunction<IntList> relation) {
        var inverse = new IntList[size()];
        Arrays.setAll(inverse, unused -> new IntArrayList());
        for (int word = 0; word < inverse.length; word++) {
            IntList targets = relation.apply(word);
            for (int i = 0; i < targets.size(); i++) {
                inverse[targets.getInt(i)].add(word);
            }
        }
        return inverse;
    }
}
