package org.fsig.training.neural;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.tagger.morphology.TagSets;

/**
 * Learns which functions each tag set can have. A common tag set has those that the treebank gives it, apart from slips
 * of annotation. A rare one has also those that go with its part of speech and with each of its features, since its own
 * few examples cannot show them all.
 */
final class FunctionTable {
    /** A function that has a smaller share of a tag set's uses is taken for a slip, unless it has many uses. */
    private static final double MIN_SHARE = 0.002;

    private static final int MANY_USES = 15;

    /** A tag set or a feature with this many uses has shown its functions. */
    private static final int COMMON = 200;

    private final List<String> functions;

    /** How often each function had a tag set, or a part of speech together with one of its tags. */
    private final Map<List<String>, int[]> byTagSet = new HashMap<>();

    private final Map<List<String>, int[]> byTag = new HashMap<>();

    private FunctionTable(List<String> functions) {
        this.functions = functions;
    }

    /** Returns the numbers of each tag set's functions. */
    static List<BitSet> learn(List<Sentence> treebank, TagSets tagSets, List<String> functions) {
        var table = new FunctionTable(functions);
        treebank.forEach(sentence -> sentence.words().forEach(table::count));
        return IntStream.range(0, tagSets.count())
                .mapToObj(number -> table.functionsOf(tagSets.tags(number)))
                .toList();
    }

    private void count(Word word) {
        Reading gold = word.readings().get(0);
        if (gold.function() != null) {
            int function = functions.indexOf(gold.function());
            counts(byTagSet, gold.tags())[function]++;
            for (String tag : gold.tags()) {
                counts(byTag, List.of(gold.tags().get(0), tag))[function]++;
            }
        }
    }

    private int[] counts(Map<List<String>, int[]> table, List<String> key) {
        return table.computeIfAbsent(key, unused -> new int[functions.size()]);
    }

    private BitSet functionsOf(List<String> tags) {
        int[] own = counts(byTagSet, tags);
        BitSet allowed = attested(own);
        if (!isCommon(own)) {
            BitSet shared = attested(counts(byTag, List.of(tags.get(0), tags.get(0))));
            tags.stream()
                    .map(tag -> counts(byTag, List.of(tags.get(0), tag)))
                    .filter(FunctionTable::isCommon)
                    .forEach(counts -> shared.and(attested(counts)));
            allowed.or(shared);
        }
        if (allowed.isEmpty()) {
            // It was seen only in sentences with no tree, and its features disagree.
            allowed.or(attested(counts(byTag, List.of(tags.get(0), tags.get(0)))));
        }
        return allowed;
    }

    private static boolean isCommon(int[] counts) {
        return IntStream.of(counts).sum() >= COMMON;
    }

    private static BitSet attested(int[] counts) {
        double least = Math.min(MANY_USES, MIN_SHARE * IntStream.of(counts).sum());
        var attested = new BitSet();
        for (int function = 0; function < counts.length; function++) {
            attested.set(function, counts[function] > least);
        }
        return attested;
    }
}
