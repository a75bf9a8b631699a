package org.fsig.tagger.morphology;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.document.Fields;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.tagger.segment.Forms;

/**
 * Gives a tagged word the tag of the treebank's own scheme, its XPOS, so that the two never disagree. It is a decision
 * list: the most specific context of the word that has an entry decides. Immutable.
 */
public final class XposTable {
    /** For each of the {@link #contextsOf contexts}, the errors that an entry must mend in the treebank. */
    private static final int[] MIN_GAINS = {1, 1, 2, 3, 3, 1, 2, 2, 2, 3};

    private static final int NO_TAG = -1;
    private static final int FILTER_BITS = 16;

    private final List<String> tags;

    /** The fields of a word that has only its XPOS, by the tag's number. Words share them. */
    private final List<Map<String, String>> fields;

    /** The number of the tag, by the hash of a context. */
    private final Int2IntMap entries;

    /** A bit for the low bits of each entry's hash. Most contexts have no entry, and this stays in the cache. */
    private final BitSet mayHaveEntry = new BitSet(1 << FILTER_BITS);

    private XposTable(List<String> tags, Int2IntMap entries) {
        this.tags = tags;
        this.entries = entries;
        fields = tags.stream().map(tag -> Map.of(Fields.XPOS, tag)).toList();
        entries.keySet().forEach((int context) -> mayHaveEntry.set(bitOf(context)));
    }

    private static int bitOf(int context) {
        return context & ((1 << FILTER_BITS) - 1);
    }

    /** Adds an XPOS to each word that has a reading and no XPOS of its own. */
    public List<Word> addTo(List<Word> words) {
        List<Word> tagged = new ArrayList<>(words.size());
        forEachWord(words, (word, contexts) -> {
            int tag = word.fields().containsKey(Fields.XPOS) ? NO_TAG : lookUp(contexts);
            if (tag == NO_TAG) {
                tagged.add(word);
            } else {
                tagged.add(
                        word.fields().isEmpty()
                                ? word.withFields(fields.get(tag))
                                : word.with(Fields.XPOS, tags.get(tag)));
            }
        });
        return tagged;
    }

    private int lookUp(int[] contexts) {
        int tag = NO_TAG;
        for (int level = contexts.length - 1; level >= 0 && tag == NO_TAG; level--) {
            tag = mayHaveEntry.get(bitOf(contexts[level])) ? entries.getOrDefault(contexts[level], NO_TAG) : NO_TAG;
        }
        return tag;
    }

    private static void forEachWord(List<Word> words, BiConsumer<Word, int[]> action) {
        int quotes = 0;
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            // The spaces around a mark, and the quotation marks before it, tell an opening one from a closing one.
            int position = (i > 0 && words.get(i - 1).after().space().isEmpty() ? 1 : 0)
                    + (i + 1 == words.size() ? 2 : word.after().space().isEmpty() ? 4 : 0)
                    + (word.form().equals("\"") ? 8 * (quotes++ % 2) : 0);
            boolean isLast = i + 1 == words.size();
            // Capitals tell the adjective of a name, as in "New York", from any other.
            int capitals = !Forms.isCapitalised(word.form())
                    ? 0
                    : 1
                            + (i == 0 ? 1 : 0)
                            + (!isLast && Forms.isCapitalised(words.get(i + 1).form()) ? 2 : 0);
            int next = isLast ? 0 : partOfSpeech(words.get(i + 1));
            action.accept(word, word.readings().isEmpty() ? new int[0] : contextsOf(word, position, capitals, next));
        }
    }

    /** The hash of the word's part of speech, or 0 if it has none. */
    private static int partOfSpeech(Word word) {
        List<String> tags =
                word.readings().isEmpty() ? List.of() : word.readings().get(0).tags();
        return tags.isEmpty() ? 0 : tags.get(0).hashCode();
    }

    /** The hashes of ever more specific descriptions of a word. */
    private static int[] contextsOf(Word word, int position, int capitals, int nextPartOfSpeech) {
        Reading reading = word.readings().get(0);
        List<String> tags = reading.tags();
        int tagSet = 1;
        for (int i = 0, count = tags.size(); i < count; i++) {
            String tag = tags.get(i);
            tagSet = Reading.isSecondary(tag) ? tagSet : mix(tagSet, tag.hashCode());
        }
        String form = word.form();
        int function = reading.function() == null ? 0 : reading.function().hashCode();
        int ending = form.length() < 3 ? 0 : mix(form.charAt(form.length() - 2), form.charAt(form.length() - 1));
        int ofForm = mix(tagSet, Forms.isAddress(form) ? 1 : Analysis.keyOf(form));
        return new int[] {
            partOfSpeech(word),
            tagSet,
            mix(tagSet, function),
            mix(~tagSet, ending),
            mix(tagSet + 1, capitals),
            ofForm,
            mix(ofForm, function),
            mix(~ofForm, position),
            mix(ofForm + 1, capitals),
            mix(ofForm + 2, nextPartOfSpeech)
        };
    }

    private static int mix(int hash, int more) {
        return HashCommon.murmurHash3(hash) + more;
    }

    /** Learns from the words that have an XPOS. The table is empty if none has. */
    public static XposTable learn(List<Sentence> treebank) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        List<Example> examples = new ArrayList<>();
        for (Sentence sentence : treebank) {
            forEachWord(sentence.words(), (word, contexts) -> {
                String tag = word.fields().get(Fields.XPOS);
                if (tag != null && contexts.length > 0) {
                    examples.add(new Example(contexts, numbers.computeIfAbsent(tag, unused -> numbers.size())));
                }
            });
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
                mayHaveEntry.set(bitOf(context));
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
