package org.fsig.tagger.morphology;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.document.Fields;
import org.fsig.document.Sentence;
import org.fsig.document.Word;

/**
 * Gives a tagged word the tag of the treebank's own scheme, its XPOS, so that the two never disagree. It is a decision
 * list: the most specific context of the word that has an entry decides. Immutable.
 */
public final class XposTable {
    /** For each of the {@link WordContexts}, the errors that an entry must mend in the treebank. */
    private static final int[] MIN_GAINS = {1, 1, 2, 3, 3, 1, 2, 2, 2, 3};

    private static final int NO_TAG = -1;
    private static final int FILTER_BITS = 16;

    private final List<String> tags;

    /** The fields of a word that has only its XPOS, by the tag's number. Words share them. */
    private final List<Map<String, String>> fields;

    /** The number of the tag, by the hash of a context. */
    private final Int2IntMap entries;

    /** A bit for the low bits of each entry's hash. Most contexts have no entry, and this stays in the cache. */
    private final long[] mayHaveEntry = new long[(1 << FILTER_BITS) / Long.SIZE];

    private XposTable(List<String> tags, Int2IntMap entries) {
        this.tags = tags;
        this.entries = entries;
        fields = tags.stream().map(tag -> Map.of(Fields.XPOS, tag)).toList();
        entries.keySet().forEach((int context) -> addToFilter(context));
    }

    private void addToFilter(int context) {
        mayHaveEntry[slotOf(context)] |= 1L << context;
    }

    private static int slotOf(int context) {
        return (context & ((1 << FILTER_BITS) - 1)) / Long.SIZE;
    }

    /** Adds an XPOS to each word that has a reading and no XPOS of its own. */
    public List<Word> addTo(List<Word> words) {
        Word[] tagged = new Word[words.size()];
        var contexts = new WordContexts(words);
        for (int i = 0; i < tagged.length; i++) {
            Word word = contexts.next();
            boolean isBare = word.fields().isEmpty();
            int tag = contexts.hasReading() && (isBare || !word.fields().containsKey(Fields.XPOS))
                    ? lookUp(contexts.hashes)
                    : NO_TAG;
            tagged[i] = tag == NO_TAG
                    ? word
                    : isBare ? word.withFields(fields.get(tag)) : word.with(Fields.XPOS, tags.get(tag));
        }
        return List.of(tagged);
    }

    private int lookUp(int[] contexts) {
        int tag = NO_TAG;
        for (int level = contexts.length - 1; level >= 0 && tag == NO_TAG; level--) {
            int context = contexts[level];
            if ((mayHaveEntry[slotOf(context)] >>> context & 1) != 0) {
                tag = entries.getOrDefault(context, NO_TAG);
            }
        }
        return tag;
    }

    /** Learns from the words that have an XPOS. The table is empty if none has. */
    public static XposTable learn(List<Sentence> treebank) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        List<Example> examples = new ArrayList<>();
        for (Sentence sentence : treebank) {
            var contexts = new WordContexts(sentence.words());
            for (int i = 0; i < sentence.words().size(); i++) {
                String tag = contexts.next().fields().get(Fields.XPOS);
                if (tag != null && contexts.hasReading()) {
                    int number = numbers.computeIfAbsent(tag, unused -> numbers.size());
                    examples.add(new Example(contexts.hashes.clone(), number));
                }
            }
        }
        var table = new XposTable(List.copyOf(numbers.keySet()), new Int2IntOpenHashMap());
        for (int level = 0; level < MIN_GAINS.length; level++) {
            table.addEntries(level, examples);
        }
        return table;
    }

    private void addEntries(int level, List<Example> examples) {
        Map<Integer, Map<Integer, Integer>> counts = new HashMap<>();
        Map<Integer, Integer> rightSoFar = new HashMap<>();
        for (Example example : examples) {
            int context = example.contexts()[level];
            counts.computeIfAbsent(context, unused -> new TreeMap<>()).merge(example.tag(), 1, Integer::sum);
            rightSoFar.merge(context, lookUp(example.contexts()) == example.tag() ? 1 : 0, Integer::sum);
        }
        counts.forEach((context, byTag) -> {
            Map.Entry<Integer, Integer> commonest = Collections.max(byTag.entrySet(), Map.Entry.comparingByValue());
            if (commonest.getValue() - rightSoFar.getOrDefault(context, 0) >= MIN_GAINS[level]) {
                entries.put(context.intValue(), commonest.getKey().intValue());
                addToFilter(context);
            }
        });
    }

    public void write(BinaryWriter out) {
        int[] contexts = entries.keySet().intStream().sorted().toArray();
        out.writeList(tags, out::writeString);
        out.writeInts(contexts);
        out.writeInts(IntStream.of(contexts).map(entries::get).toArray());
    }

    public static XposTable read(BinaryReader in) {
        return new XposTable(in.readList(in::readString), new Int2IntOpenHashMap(in.readInts(), in.readInts()));
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Example(int[] contexts, int tag) {}
}
