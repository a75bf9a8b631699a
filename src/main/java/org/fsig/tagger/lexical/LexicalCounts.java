package org.fsig.tagger.lexical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.tagger.morphology.Analyzer;
import org.fsig.tagger.morphology.TagSets;
import org.fsig.tagger.segment.Forms;

/**
 * How often each form of a treebank had each tag set and function, and a fingerprint of each of its longer sentences.
 * It has only the words that the analyser's lexicon has. Immutable.
 */
public final class LexicalCounts {
    /** Shorter sentences, such as greetings, recur in any text, so they show nothing about where a text is from. */
    private static final int MIN_TELLING_LENGTH = 6;

    /** The function of a word whose sentence has no tree. */
    static final int NO_FUNCTION = -1;

    private final List<String> functions;
    private final SortedMap<String, List<Use>> forms;

    /** Sorted. */
    private final int[] fingerprints;

    private LexicalCounts(List<String> functions, SortedMap<String, List<Use>> forms, int[] fingerprints) {
        this.functions = functions;
        this.forms = forms;
        this.fingerprints = fingerprints;
    }

    /** Counts a treebank in which each word has one reading, with the tag sets of the analyser. */
    public static LexicalCounts count(List<Sentence> treebank, Analyzer analyzer) {
        List<String> functions = treebank.stream()
                .flatMap(sentence -> sentence.words().stream())
                .map(word -> word.readings().get(0).function())
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
        int[] fingerprints = treebank.stream()
                .filter(LexicalCounts::isTelling)
                .mapToInt(LexicalCounts::fingerprintOf)
                .distinct()
                .sorted()
                .toArray();
        return new LexicalCounts(functions, new TreeMap<>(), fingerprints).plus(treebank, analyzer, 1);
    }

    /** The counts as if these sentences, which were counted, had not been. */
    public LexicalCounts without(List<Sentence> part, Analyzer analyzer) {
        return plus(part, analyzer, -1);
    }

    private LexicalCounts plus(List<Sentence> sentences, Analyzer analyzer, int times) {
        Map<String, Map<Use, Integer>> changes = new HashMap<>();
        for (Sentence sentence : sentences) {
            for (Word word : sentence.words()) {
                String form = Forms.normalise(word.form());
                Reading gold = word.readings().get(0);
                int tagSet = analyzer.tagSets().numberOf(gold.tags());
                int function = gold.function() == null ? NO_FUNCTION : functions.indexOf(gold.function());
                if (tagSet != TagSets.UNKNOWN && analyzer.hasSeen(Forms.lower(form))) {
                    changes.computeIfAbsent(form, unused -> new LinkedHashMap<>())
                            .merge(new Use(tagSet, function, 0), times, Integer::sum);
                }
            }
        }
        SortedMap<String, List<Use>> sum = new TreeMap<>(forms);
        changes.forEach((form, counts) -> {
            forms.getOrDefault(form, List.of())
                    .forEach(use -> counts.merge(new Use(use.tagSet, use.function, 0), use.count, Integer::sum));
            List<Use> uses = new ArrayList<>();
            counts.forEach((use, count) -> uses.add(new Use(use.tagSet, use.function, count)));
            uses.removeIf(use -> use.count <= 0);
            sum.compute(form, (key, earlier) -> uses.isEmpty() ? null : List.copyOf(uses));
        });
        return new LexicalCounts(functions, sum, fingerprints);
    }

    /** Whether a sentence is long enough for {@link #hasCounted} to mean something. */
    public static boolean isTelling(Sentence sentence) {
        return sentence.words().size() >= MIN_TELLING_LENGTH;
    }

    /** Whether the treebank had a {@linkplain #isTelling telling} sentence with these words. */
    public boolean hasCounted(Sentence sentence) {
        return isTelling(sentence) && Arrays.binarySearch(fingerprints, fingerprintOf(sentence)) >= 0;
    }

    private static int fingerprintOf(Sentence sentence) {
        return String.join(" ", sentence.forms()).hashCode();
    }

    List<String> functions() {
        return functions;
    }

    /** The uses of each form, with its own capitals. The caller must not change the map. */
    SortedMap<String, List<Use>> forms() {
        return forms;
    }

    public void write(BinaryWriter out) {
        out.writeList(functions, out::writeString);
        out.writeMap(
                forms,
                uses -> out.writeList(uses, use -> {
                    out.writeInt(use.tagSet);
                    out.writeInt(use.function - NO_FUNCTION);
                    out.writeInt(use.count);
                }));
        out.writeInts(fingerprints);
    }

    public static LexicalCounts read(BinaryReader in) {
        List<String> functions = in.readList(in::readString);
        SortedMap<String, List<Use>> forms = new TreeMap<>(in.readMap(() -> in.readList(() -> new Use(
                in.readInt(), Objects.checkIndex(in.readInt(), functions.size() + 1) + NO_FUNCTION, in.readInt()))));
        return new LexicalCounts(functions, forms, in.readInts());
    }

    /** A tag set and a function by their numbers, and how often a form had the two. */
    record Use(int tagSet, int function, int count) {}
}
